using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation.Bookkeeping;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation.Rules;

/// <summary>
/// 'slim … because R' on a step: its evidence is cumulative. Absence can be outweighed. A defeater, a defeat, a
/// doubtful assumption and a failed test cannot.
/// </summary>
internal static class WeighedStep
{
    /// <summary>
    /// Beside its own sides: all that cannot be outweighed beneath it, and the term that SLIM leaves.
    /// </summary>
    public static Ledgers Of(Subject step, SlimLine slim) =>
        NotOutweighedBeneath(step)
        + step.Term(TermKind.Weighed, Volumes.Slim(slim.Lower, slim.Upper, ExpectedVolume(step)));

    public static Weighing WeighingOf(Subject subject)
    {
        var notOutweighed = Sides.ButUndeveloped(subject) + NotOutweighedBeneath(subject);
        if (subject.Element.Kind.IsStep())
        {
            // An assessor's doubt in a step is an objection to it, and no absence of evidence.
            notOutweighed += Floor.Under(subject, notOutweighed);
        }

        return new Weighing(ExpectedVolume(subject), subject.Best(notOutweighed))
        {
            Plain = subject.Facts.Slim is null ? null : Plain(subject),
        };
    }

    /// <summary>What a step takes the mean of: each support that is not needed, and for its legs the fullest.</summary>
    public static List<(Element Support, double Weight, double Volume)> PartsOf(
        Element step,
        Func<Element, Outcome> outcomeOf
    )
    {
        var weighed = step.Supports.Where(support => !SlimLine.IsNeeded(support)).ToList();
        var parts = weighed
            .Where(support => support.Kind != ElementKind.Leg)
            .Select(support => (support, support.Facts.Weight, VolumeOf(support)))
            .ToList();
        if (weighed.Where(support => support.Kind == ElementKind.Leg).MaxBy(VolumeOf) is { } fullestLeg)
        {
            parts.Add((fullestLeg, Volumes.UsualWeight, VolumeOf(fullestLeg)));
        }

        return parts;

        double VolumeOf(Element support) => outcomeOf(support).Weighing!.ExpectedVolume;
    }

    private static Ledger Plain(Subject step)
    {
        var ledgers = Sides.Of(step) + Supports.AllOf(step);
        return step.Best(ledgers + Floor.Under(step, ledgers))[0];
    }

    /// <summary>A needed support in full. Of any other, in every leg, its sides and so on down.</summary>
    private static Ledgers NotOutweighedBeneath(Subject step)
    {
        var all = Ledgers.None;
        foreach (var link in step.Links.Where(link => link.Kind == LinkKind.SupportedBy))
        {
            all += SlimLine.IsNeeded(link.Target)
                ? step.LedgersOf(link.Target)
                : Ledgers.Of(step.OutcomeOf(link.Target).Weighing!.NotOutweighed);
        }

        return all;
    }

    /// <summary>u: at most the mean of the volume that is truly sound, under any dependence.</summary>
    private static double ExpectedVolume(Subject subject)
    {
        var facts = subject.Facts;
        if (subject.Element.Kind == ElementKind.Evidence)
        {
            return Floor.UnderOwn(facts, OwnDoubt.Size(facts)).Confidence;
        }

        if (facts.Undeveloped)
        {
            return 0;
        }

        if (!subject.Element.Supports.Any())
        {
            return facts.Supposed?.Confidence ?? 0;
        }

        var parts = PartsOf(subject.Element, subject.OutcomeOf).ConvertAll(part => (part.Weight, part.Volume));
        return parts.Count == 0 ? 1 : Volumes.Aggregate(VolumeRule.Mean, parts);
    }
}
