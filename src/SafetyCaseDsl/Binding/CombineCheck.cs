using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Binding;

/// <summary>Checks that the parts of a 'combine' fit its rule.</summary>
/// <param name="step">Whose parts they are.</param>
/// <param name="combination">The rule.</param>
/// <param name="asked">The measure that the step is asked for, if any.</param>
/// <param name="diagnostics">Takes the error.</param>
internal sealed class CombineCheck(Element step, Combination combination, Measure? asked, DiagnosticBag diagnostics)
{
    private readonly List<Element> parts = [.. step.Supports.Where(support => support.Carries)];

    private List<Measure> Measures => [.. parts.Select(MeasureOf).Distinct().Order()];

    // Where nothing is asked, evidence with several measures goes by the claims beside it.
    private Measure Wanted =>
        combination.WantedOfParts(
            asked ?? parts.Find(part => part.Kind == ElementKind.Claim)?.Facts.Bound?.Measure ?? Measure.Pfd
        );

    /// <summary>The measure in which a claim, or evidence that can be a part, takes part.</summary>
    public static Measure MeasureOf(Element part, Measure wanted) =>
        part.Facts.Bound?.Measure ?? part.Facts.Model!.MeasureFor(wanted)!.Value;

    /// <summary>The measure of the bound that it derives; null if an error was reported.</summary>
    public Measure? Derived()
    {
        if (Fault() is { } fault)
        {
            diagnostics.Add(Problem.WrongParts(step.PlaceOf(Topic.Combine), combination.ToString(), fault));
            return null;
        }

        return combination.Rule switch
        {
            CombineRule.Risk => Measures[0].IsOverDistance() ? Measure.RiskPerKm : Measure.Risk,
            CombineRule.Demand => Measures[1],
            _ => Measures[0],
        };
    }

    private Measure MeasureOf(Element part) => MeasureOf(part, Wanted);

    private string? Fault()
    {
        if (parts.Find(part => part.Facts.Model is { CanBePart: false }) is { } unbounded)
        {
            return "takes evidence only with a calculated figure, or with one belief and no observation, so "
                + $"'{unbounded.Name}' has no bound of its own. Put it under a claim that states its bound.";
        }

        if (parts.Find(part => part.Kind is not (ElementKind.Claim or ElementKind.Evidence)) is { } other)
        {
            return $"joins claims with a bound, but '{other.Name}' is {other.Kind.WithArticle()}. "
                + "Put it under a claim that states its bound.";
        }

        var measures = Measures;
        var found = $"the parts of '{step.Name}' are about {Phrase.List(measures.Select(measure => measure.Word()))}";
        var rates = parts.Count(part => MeasureOf(part) != Measure.Pfd);
        var areFrequencies = measures.TrueForAll(measure =>
            measure is Measure.Pfh or Measure.Rate or Measure.RatePerKm
        );
        return combination.Rule switch
        {
            _ when parts.Count == 0 => $"needs parts, but no claim with a bound supports '{step.Name}'. Add them.",
            _ when measures.Contains(Measure.Mtbhe) =>
                "cannot take an mtbhe as a part, since mean times do not add. Claim a rate for that part.",
            _ when measures.Exists(one => measures.Exists(other => one.MixesDistanceAndTime(other))) =>
                $"cannot mix distance with time, but {found}. State all over distance, or all over time.",
            CombineRule.Series when measures.Count > 1 && !areFrequencies =>
                $"adds bounds of one measure, but {found}. Use one measure, or 'combine demand'.",
            CombineRule.Vote when measures is not [Measure.Pfd] =>
                $"works on pfd, but {found}. Use 'channels' or a Markov model for rates.",
            CombineRule.Vote when parts.Count != combination.Channels =>
                $"needs {combination.Channels} distinct parts, but '{step.Name}' has {parts.Count}. "
                    + "Give each channel its own claim with a bound.",
            CombineRule.Demand
                when rates != 1 || measures is not [Measure.Pfd, Measure.Rate or Measure.Pfh or Measure.RatePerKm] =>
                $"needs one rate and at least one pfd, but {found}, and there are {parts.Count}. "
                    + "Give it one rate, and a pfd for each layer.",
            CombineRule.Risk when !areFrequencies =>
                $"needs rates, but {found}. Turn a pfd into a rate with 'combine demand'.",
            CombineRule.Risk when parts.Find(part => part.Facts.Severity is null) is { } harmless =>
                $"needs the severity of each part, and '{harmless.Name}' has none. Add one, as in 'severity 0.5'.",
            _ => null,
        };
    }
}
