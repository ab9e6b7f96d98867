using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Binding;

/// <summary>Checks that the parts of a 'combine' fit its rule.</summary>
internal sealed class CombineCheck(Element step, Combination combination, DiagnosticBag diagnostics)
{
    private readonly List<Element> parts = [.. step.Supports.Where(support => support.Carries)];

    private List<Measure> Measures => [.. parts.Select(part => part.Facts.Bound!.Value.Measure).Distinct().Order()];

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

    private string? Fault()
    {
        if (parts.Find(part => part.Kind != ElementKind.Claim) is { } other)
        {
            return $"joins claims with a bound, but '{other.Name}' is {other.Kind.WithArticle()}. "
                + "Put it under a claim that states its bound.";
        }

        var measures = Measures;
        var found = $"the parts of '{step.Name}' are about {Phrase.List(measures.Select(measure => measure.Word()))}";
        var rates = parts.Count(part => !part.Facts.Bound!.Value.OnDemand);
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
                $"works on pfd, but {found}. Use a Markov model for rates.",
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
