using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation.Rules;
using SafetyCaseDsl.Propagation.Rules.Combining;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation.Warnings;

/// <summary>
/// Tells an author who multiplied the parts why the derived bound is weaker than that, or is not believed.
/// </summary>
internal static class CombineFindings
{
    public static IEnumerable<Diagnostic> Of(Element step, Combination how, Outcome outcome) =>
        outcome
            .Standings.Select(standing => standing.Answer)
            .OfType<Answer>()
            .Select(answer =>
                OfRefutation(step, answer) ?? OfLayers(step, how.Layering, answer) ?? OfAgeing(step, how, answer)
            )
            .OfType<Diagnostic>();

    // A claim that is contradicted has its own warning.
    private static Diagnostic? OfRefutation(Element step, Answer answer) =>
        answer is { Combined.Refutation: { } refutation, Contradiction: null }
            ? Problem.PartsRefuted(step.PlaceOf(Topic.Combine), step.Name, refutation.Explain())
            : null;

    private static Diagnostic? OfAgeing(Element step, Combination how, Answer answer)
    {
        var (derived, ask) = (answer.Combined!.Derived, Discount.PassedDown(answer.Ask, step.Facts));
        if (derived.Meets(ask))
        {
            return null;
        }

        var ifSteady = derived with
        {
            Value = Combine.DerivedBound(
                how,
                [.. answer.Combined.Parts.Select(part => part with { Degree = Degree.OfSteady })]
            ),
        };
        return ifSteady.Meets(ask)
            ? Problem.PartsAge(
                step.PlaceOf(Topic.Combine),
                step.Name,
                derived.Write(digits: 3),
                ifSteady.Write(digits: 3)
            )
            : null;
    }

    private static Diagnostic? OfLayers(Element step, Layering? layering, Answer answer)
    {
        if (layering is null)
        {
            return null;
        }

        var layers = Part.Pfds(answer.Combined!.Parts);
        var factor = Demand.Factor(layering, layers);
        var ifApart = Demand.Factor(new Layering(HasReason: true, layering.FollowsOthers, null, null), layers);
        if (Numbers.AtMost(factor, ifApart))
        {
            return null;
        }

        var argue = $"Argue it with 'combine demand because …' for a factor of {Show.Up(ifApart)}";
        var why = layering switch
        {
            { SharedWithRate: { } claim } =>
                $"the rate already rests on '{claim}', which cannot be credited twice. Give each layer its own claim",
            { SharedByLayers: { } claim } =>
                $"two of them rest on '{claim}', so they are not independent. Give each layer its own claim",
            { FollowsOthers: true } =>
                $"nothing says that they are independent of the layers beneath the rate. {argue}",
            _ => $"nothing says that they are independent, so only the best counts. {argue}",
        };
        return Problem.LayersUncredited(step.PlaceOf(Topic.Combine), step.Name, Show.Up(factor), why);
    }
}
