using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Propagation.Rules.Combining;

namespace SafetyCaseDsl.Reports.Pages.Sheets;

/// <summary>A claim with a pfd or pfh that rests on proof-tested hardware, and how its figure is made.</summary>
/// <param name="Claim">Its bound is the target.</param>
/// <param name="Figure">What its parts come to.</param>
/// <param name="Parts">Each at the bound that it counts with.</param>
/// <param name="How">Null if there is one part and no 'combine'.</param>
internal sealed record SafetyFunction(
    Element Claim,
    Bound Figure,
    IReadOnlyList<(Element Element, Bound Bound)> Parts,
    Combination? How
)
{
    public Bound Target => Claim.Facts.Bound!.Value;

    /// <summary>Whether the figure is the sum of the parts, so that each has a share.</summary>
    public bool AddsUp => How is null or { Rule: CombineRule.Series };

    public static List<SafetyFunction> AllIn(Evaluation evaluation, HardwareBeneath hardware) =>
        [
            .. evaluation
                .Argument.Elements.Where(claim => claim.Facts.Bound is { Measure: Measure.Pfd or Measure.Pfh })
                .Where(claim => claim.Kind == ElementKind.Claim && hardware.IsBeneath(claim))
                .Select(claim => Of(claim, evaluation, hardware))
                .OfType<SafetyFunction>(),
        ];

    private static SafetyFunction? Of(Element claim, Evaluation evaluation, HardwareBeneath hardware)
    {
        var target = claim.Facts.Bound!.Value;
        var (step, ask) = (claim, claim.Facts.Bound);
        while (evaluation.StandingOf(step, ask).Answer is { } answer)
        {
            if (step != claim && step.Kind is ElementKind.Claim or ElementKind.Evidence)
            {
                var own = step.Facts.Model?.ShownFor(answer.Ask) ?? answer.Ask;
                return new SafetyFunction(claim, target with { Value = own.Value }, [(step, own)], null);
            }

            if (answer.Combined is { } combined)
            {
                var parts = combined.Parts.OrderBy(part => part.Claim.Index).Select(part => (part.Claim, part.Bound));
                var figure = target with { Value = combined.Derived.Value };
                return new SafetyFunction(claim, figure, [.. parts], step.Facts.Combination);
            }

            // Of several legs that rest on hardware, the one in use is shown.
            var next = HardwareBeneath
                .Carriers(step)
                .Where(hardware.IsBeneath)
                .OrderBy(support => support.Kind == ElementKind.Leg && !evaluation.Uses(step, support))
                .First();
            (step, ask) = (next, OwnBound.OrPassedDown(ask, step.Facts, next.Facts));
        }

        return null;
    }
}
