using SafetyCaseDsl.Model;
using SafetyCaseDsl.Model.Levers;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Analysis.Planning;

/// <summary>Finds what can be improved in an element. A model of evidence offers its own levers.</summary>
internal static class LeverFinder
{
    public static IEnumerable<Lever> Of(Element element, Evaluation evaluation) =>
        element.Kind switch
        {
            ElementKind.Claim or ElementKind.Strategy or ElementKind.Leg => OfStep(element),

            // Its own confidence no longer counts. What discharges it has levers of its own.
            ElementKind.Assumption when element.Facts.IsDischarged => [],
            ElementKind.Evidence or ElementKind.Assumption => OfEvidence(element, evaluation),
            ElementKind.Defeater when CanBeRebutted(element, evaluation) => [Rebut(element)],
            _ => [],
        };

    private static string Percent(Doubt doubt) => Show.StatedConfidence(doubt.Value);

    private static IEnumerable<Lever> OfStep(Element step)
    {
        if (step.Facts.Reasoning is { Value: > 0 } reasoning)
        {
            yield return RaiseReasoning(step, reasoning);
        }

        var hasWhatItNeeds = step.Supports.Any(support => support.Carries || step.Facts.Bound is null);
        if (!hasWhatItNeeds)
        {
            yield return Support(step);
        }
        else if (step.Facts.Undeveloped)
        {
            var change = new Change(step, "develop", $"finish the argument of {step}, with no further doubt");
            yield return new SwitchLever(step, facts => facts with { Undeveloped = false }, change)
            {
                At = step.PlaceOf(Topic.Undeveloped),
            };
        }
    }

    private static List<Lever> OfEvidence(Element element, Evaluation evaluation)
    {
        var facts = element.Facts;
        var levers = new List<Lever>();
        if (facts.Sources.Where(source => source.State != SourceState.Good).ToList() is [_, ..] lapsed)
        {
            levers.Add(Restore(element, lapsed));
        }

        if (facts.Conditions is { AreAllGiven: false } conditions)
        {
            levers.Add(ArgueConditions(element, conditions));
        }

        // A judgement that is made stronger once the record is known would count that record twice, or outvote it.
        var mayStrengthen = facts.Model?.Seen is null && !evaluation.Argument.Peers.HasAny(element);
        levers.AddRange(evaluation.ModelOf(element)?.Levers(element, mayStrengthen) ?? []);
        var takesConfidence = facts.Model is null or { TakesConfidence: true };
        if (takesConfidence && (facts.Stated is not { } stated || (mayStrengthen && stated.Value > 0)))
        {
            levers.Add(RaiseConfidence(element, isOneTerm: evaluation[element].Standings.Length == 1));
        }

        return levers;
    }

    private static bool CanBeRebutted(Element defeater, Evaluation evaluation) =>
        !defeater.Linked(LinkKind.RebuttedBy).Any()
        && evaluation[defeater].Standings[0].Doubt.Value > 0
        && defeater.Facts.Stated is not { Value: 0 };

    private static DoubtLever RaiseReasoning(Element step, Doubt now)
    {
        Change Describe(Doubt doubt) =>
            new(
                step,
                "reasoning",
                $"raise the reasoning of {step} to {Percent(doubt)}",
                $"reasoning {Percent(doubt)}",
                doubt.Confidence
            );

        return new DoubtLever(step, now, (facts, doubt) => facts with { Reasoning = doubt }, Describe)
        {
            At = step.PlaceOf(Topic.Reasoning),
        };
    }

    private static DoubtLever Support(Element step)
    {
        var evidence = step.Facts.Bound is null ? "evidence" : "evidence about its bound";
        static Facts Apply(Facts facts, Doubt doubt) => facts with { Undeveloped = false, Supposed = doubt };
        Change Describe(Doubt doubt) =>
            new(
                step,
                "develop",
                $"support {step} with {evidence} at a confidence of {Percent(doubt)}",
                Value: doubt.Confidence
            );

        return new DoubtLever(step, Doubt.Total, Apply, Describe, isOneTerm: false)
        {
            At = step.PlaceOf(Topic.Undeveloped),
        };
    }

    private static DoubtLever Rebut(Element defeater)
    {
        // A rebuttal costs its own doubt, just as a likelihood of that size would.
        static Facts Apply(Facts facts, Doubt doubt) => facts with { Stated = doubt };
        Change Describe(Doubt doubt) =>
            new(
                defeater,
                "rebut",
                $"rebut {defeater} with evidence at a confidence of {Percent(doubt)}",
                Value: doubt.Confidence
            );

        return new DoubtLever(defeater, defeater.Facts.StatedOrTotal, Apply, Describe)
        {
            At = defeater.PlaceOf(Topic.Likelihood),
        };
    }

    private static SwitchLever Restore(Element evidence, List<EvidenceSource> lapsed)
    {
        var findings = Phrase.List(lapsed.Select(source => source.Finding));
        var change = new Change(
            evidence,
            "restore",
            $"restore {evidence}: {findings}. {lapsed[0].Remedy.TrimEnd('.')}"
        );
        return new SwitchLever(evidence, facts => facts with { Sources = [] }, change) { At = lapsed[0].At };
    }

    private static DoubtLever ArgueConditions(Element evidence, Conditions conditions)
    {
        // The assumption that would argue them joins the sides, as a reasoning term does.
        static Facts Apply(Facts facts, Doubt doubt) => facts with { Conditions = null, Reasoning = doubt };
        var argue = $"argue the conditions of {evidence} ({string.Join(", ", conditions.Missing)})";
        Change Describe(Doubt doubt) =>
            new(evidence, "conditions", $"{argue} at a confidence of {Percent(doubt)}", Value: doubt.Confidence);

        return new DoubtLever(evidence, Doubt.Total, Apply, Describe, isOneTerm: false)
        {
            At = evidence.PlaceOf(Topic.Observation),
        };
    }

    private static DoubtLever RaiseConfidence(Element element, bool isOneTerm)
    {
        var what = $"the {element.Kind.Word()} {element}";
        var advice = element.Facts.Stated is null ? $"assess {what} at" : $"raise {what} to";
        static Facts Apply(Facts facts, Doubt doubt) => facts with { Stated = doubt };
        Change Describe(Doubt doubt) =>
            new(element, "confidence", $"{advice} {Percent(doubt)}", $"confidence {Percent(doubt)}", doubt.Confidence);

        return new DoubtLever(element, element.Facts.StatedOrTotal, Apply, Describe, isOneTerm)
        {
            At = element.PlaceOf(Topic.Confidence),
        };
    }
}
