using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation.Bookkeeping;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation.Gating;

/// <summary>Decides what a case requires.</summary>
internal static class Requirements
{
    private static readonly Criterion[] FlawsOfAWay = [Criterion.Undeveloped, Criterion.Defeated, Criterion.Open];

    /// <summary>The checks of one claim or strategy.</summary>
    public static IEnumerable<Check> Of(Element step, Evaluation evaluation)
    {
        var reached = new Lazy<HashSet<Element>>(() => ArgumentGraph.Beneath([step]));
        return
        [
            .. step.Facts.Ways.SelectMany(way => OnTheWay(step, way, evaluation)),
            .. step.Facts.Requirements.Select(requirement =>
                requirement.Criterion.IsFlaw()
                    ? NoneAmong(reached.Value, step, requirement, evaluation)
                    : Decide(evaluation, step, requirement)
            ),
        ];
    }

    /// <summary>Compares a figure of a claim with what is required of it.</summary>
    public static Check Decide(Evaluation evaluation, Element claim, Requirement requirement)
    {
        var (standing, level) = (evaluation[claim].Standings[0], requirement.Level);
        var volume = evaluation[claim].Volume ?? 0;
        return requirement.Criterion switch
        {
            Criterion.Confidence => Decided(
                CheckKind.Confidence,
                standing.Doubt.Confidence,
                IsSureEnough(standing.Doubt, level)
            ),
            Criterion.Mean => Decided(
                CheckKind.Mean,
                standing.Answer!.Mean,
                Numbers.AtMost(standing.Answer.Mean, level.Value)
            ),
            Criterion.Volume => Decided(CheckKind.Volume, volume, Numbers.AtMost(level.Value, volume)),
            Criterion.DoubtSum => Decided(CheckKind.DoubtSum, standing.Best.Sum, IsSmallEnough(standing.Best, level)),
            Criterion.Approval => AllApproved(claim, requirement, evaluation.Argument.SignOffs),
            _ => NoneAmong(ArgumentGraph.Beneath([claim]), claim, requirement, evaluation),
        };

        Check Decided(CheckKind kind, double actual, bool isMet) =>
            new(claim, kind, isMet, requirement.At ?? claim.At, requirement, actual);
    }

    // Doubts are compared, since confidences near 1 are all alike to a double. The slack never turns none into some.
    private static bool IsSureEnough(Doubt doubt, Probability required) =>
        required.Value == 0 || (!doubt.IsTotal && Numbers.AtMost(doubt.Value, required.Complement));

    // Else a branch that is left out, at a cost of 1, would do better than one that is argued at a cost of 1.5.
    private static bool IsSmallEnough(Ledger ledger, Probability most) =>
        !ledger.HasGap && Numbers.AtMost(ledger.Sum, most.Value);

    private static Check AllApproved(Element claim, Requirement requirement, SignOffs signOffs)
    {
        var against = signOffs.Unapproved([claim], requirement.Role!);
        var at = requirement.At ?? claim.At;
        return new Check(claim, CheckKind.Approval, IsMet: against.Count == 0, at, requirement, against.Count)
        {
            Against = against,
        };
    }

    private static Check NoneAmong(
        IEnumerable<Element> elements,
        Element step,
        Requirement requirement,
        Evaluation evaluation
    )
    {
        var against = evaluation.Flaws.Among(elements, requirement.Criterion);
        return new Check(
            step,
            CheckKind.Flaw,
            IsMet: against.Count == 0,
            requirement.At ?? step.At,
            requirement,
            against.Count
        )
        {
            Against = against,
        };
    }

    /// <summary>
    /// What leaves a 'require each' unmet, however good its claims are. The steps on the way count with all that stands
    /// beside them, and with their own evidence: no claim beneath answers for those.
    /// </summary>
    private static IEnumerable<Check> OnTheWay(Element step, WayToClaims way, Evaluation evaluation)
    {
        var evidence = way.Steps.SelectMany(one => one.Supports).Where(support => support.Kind == ElementKind.Evidence);
        var passed = way.Steps.Union(evidence).ToList();
        var beside = ArgumentGraph.Beneath(
            passed
                .SelectMany(one => one.Links)
                .Where(link => link.Counts && link.Kind != LinkKind.SupportedBy)
                .Select(link => link.Target)
        );
        return FlawsOfAWay
            .Select(flaw => NoneAmong(beside.Union(passed), step, Requirement.NoneOf(flaw, way.At), evaluation))
            .Where(check => !check.IsMet)
            .Select(check => check with { IsOnTheWay = true });
    }
}
