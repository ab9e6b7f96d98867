using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Analysis.Planning;

/// <summary>Finds what can be improved in an element.</summary>
internal static class Levers
{
    public static IEnumerable<Lever> Of(Element element, Evaluation evaluation) =>
        element.Kind.IsStep() ? OfStep(element)
        : element.Kind == ElementKind.Defeater ? OfDefeater(element, evaluation)
        : element.Kind.IsExplanation() ? []
        : OfEvidence(element, evaluation);

    private static string Percent(Doubt doubt) => Show.StatedConfidence(doubt.Value);

    private static IEnumerable<Lever> OfStep(Element step)
    {
        if (step.Facts.Reasoning is { Value: > 0 } reasoning)
        {
            yield return new DoubtLever(
                step,
                reasoning,
                (facts, doubt) => facts with { Reasoning = doubt },
                doubt =>
                    new(
                        step,
                        "reasoning",
                        $"raise the reasoning of {step} to {Percent(doubt)}",
                        $"reasoning {Percent(doubt)}",
                        doubt.Confidence
                    )
            )
            {
                At = step.PlaceOf(Topic.Reasoning),
            };
        }

        if (!step.Supports.Any(support => support.Carries || step.Facts.Bound is null))
        {
            yield return new DoubtLever(
                step,
                Doubt.Total,
                (facts, doubt) => facts with { Undeveloped = false, Supposed = doubt },
                doubt =>
                    new(
                        step,
                        "develop",
                        $"support {step} with evidence{(step.Facts.Bound is null ? "" : " about its bound")} at a confidence of {Percent(doubt)}",
                        Value: doubt.Confidence
                    ),
                isOneTerm: false
            )
            {
                At = step.PlaceOf(Topic.Undeveloped),
            };
        }
        else if (step.Facts.Undeveloped)
        {
            yield return new SwitchLever(
                step,
                facts => facts with { Undeveloped = false },
                new(step, "develop", $"finish the argument of {step}, with no further doubt")
            )
            {
                At = step.PlaceOf(Topic.Undeveloped),
            };
        }
    }

    private static IEnumerable<Lever> OfDefeater(Element defeater, Evaluation evaluation)
    {
        // A rebuttal costs its own doubt, just as a likelihood of that size would.
        if (
            !defeater.Linked(LinkKind.RebuttedBy).Any()
            && evaluation[defeater].Standings[0].Doubt.Value > 0
            && defeater.Facts.Stated is not { Value: 0 }
        )
        {
            yield return new DoubtLever(
                defeater,
                defeater.Facts.Stated ?? Doubt.Total,
                (facts, doubt) => facts with { Stated = doubt },
                doubt =>
                    new(defeater, "rebut", $"rebut {defeater} with evidence at a confidence of {Percent(doubt)}", Value: doubt.Confidence)
            )
            {
                At = defeater.PlaceOf(Topic.Likelihood),
            };
        }
    }

    private static IEnumerable<Lever> OfEvidence(Element element, Evaluation evaluation)
    {
        var (facts, asks) = (element.Facts, evaluation[element].Standings.Length);
        var observedAt = element.PlaceOf(Topic.Observation);

        // A judgement that is made stronger once the record is known would count that record twice, or outvote it.
        var knowsRecord = facts.Model?.Seen is not null || evaluation.Argument.Peers.HasAny(element);
        if (facts.Sources.Where(source => source.State != SourceState.Good).ToList() is [var first, ..] lapsed)
        {
            yield return new SwitchLever(
                element,
                other => other with { Sources = [] },
                new(
                    element,
                    "restore",
                    $"restore {element}: {Phrase.List(lapsed.Select(source => source.Finding))}. {first.Remedy.TrimEnd('.')}"
                )
            )
            {
                At = first.At,
            };
        }

        if (facts.Conditions is { AreAllGiven: false } conditions)
        {
            // The assumption that would argue them joins the sides, as a reasoning term does.
            yield return new DoubtLever(
                element,
                Doubt.Total,
                (other, doubt) => other with { Conditions = null, Reasoning = doubt },
                doubt =>
                    new(
                        element,
                        "conditions",
                        $"argue the conditions of {element} ({string.Join(", ", conditions.Missing)}) at a confidence of {Percent(doubt)}",
                        Value: doubt.Confidence
                    ),
                isOneTerm: false
            )
            {
                At = observedAt,
            };
        }

        if (evaluation.ModelOf(element)?.Seen is { } seen)
        {
            yield return new TestingLever(element, seen) { At = observedAt };
        }

        switch (facts.Model)
        {
            case ComplianceModel compliance when compliance.Checklist.AllItems.Any(item => item.IsMissing):
                yield return new ChecklistLever(element, compliance) { At = element.PlaceOf<ComplianceSyntax>() };
                break;
            case null or MarkovModel when facts.Stated is not { Value: 0 } && !(knowsRecord && facts.Stated is not null):
                yield return new DoubtLever(
                    element,
                    facts.Stated ?? Doubt.Total,
                    (other, doubt) => other with { Stated = doubt },
                    doubt =>
                        new(
                            element,
                            "confidence",
                            $"{(facts.Stated is null ? "assess" : "raise")} the {element.Kind.Word()} {element} {(facts.Stated is null ? "at" : "to")} {Percent(doubt)}",
                            $"confidence {Percent(doubt)}",
                            doubt.Confidence
                        ),
                    asks == 1
                )
                {
                    At = element.PlaceOf(Topic.Confidence),
                };
                break;
            case BeliefModel { Points: [.., var weakest] } belief when weakest.Confidence.Complement > 0 && !knowsRecord:
                yield return new DoubtLever(
                    element,
                    weakest.Confidence.Doubt,
                    (other, doubt) => other with { Model = ((BeliefModel)other.Model!).Surer(doubt) },
                    doubt =>
                        new(
                            element,
                            "belief",
                            $"raise the belief of {element} in {(weakest.Bound == 0 ? "perfection" : $"its bound of {Show.Stated(weakest.Bound)}")} to {Percent(doubt)}",
                            Value: doubt.Confidence
                        ),
                    isOneTerm: false
                )
                {
                    At = belief.WeakestAt,
                };
                break;
        }
    }
}
