using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Propagation.Gating;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Analysis;

/// <summary>The checks that one statement or option makes, so that they can be told as one.</summary>
/// <param name="Checks">At least one.</param>
internal sealed record RequirementGroup(IReadOnlyList<Check> Checks)
{
    public bool IsMet => Checks.All(check => check.IsMet);

    /// <summary>
    /// The claim or strategy on which it is written; null for a check of a file or of the whole case.
    /// </summary>
    public Element? Holder => HolderOf(Checks[0]);

    public Span At => Checks[0].Requirement is { At: null } ? Holder!.At : Checks[0].At;

    /// <summary>What it asks, much as it is written: "complete", "each confidence >= 90%".</summary>
    public string Asked => IsEach ? $"each {AskedOfOne}" : AskedOfOne;

    /// <summary>The check whose figure is the least favourable.</summary>
    public Check Worst =>
        Checks[0].Kind is CheckKind.Confidence or CheckKind.Volume
            ? Checks.MinBy(check => check.Actual)!
            : Checks.MaxBy(check => check.Actual)!;

    private bool IsEach => Checks[0].Requirement?.From is not null;

    private string AskedOfOne
    {
        get
        {
            if (Checks[0] is not { Kind: CheckKind.Flaw, IsOnTheWay: false })
            {
                return CheckWording.Asked(Checks[0]);
            }

            var flaws = Checks.Select(check => check.Requirement!.Criterion).Distinct().ToList();
            return flaws.Order().SequenceEqual(Criteria.Complete)
                ? "complete"
                : $"no {string.Join(", ", flaws.Select(flaw => flaw.Word()))}";
        }
    }

    /// <summary>In the order of their first checks.</summary>
    public static List<RequirementGroup> Of(IEnumerable<Check> checks) =>
        [
            .. checks
                .Index()
                .GroupBy(entry => KeyOf(entry.Item, entry.Index), entry => entry.Item)
                .Select(same => new RequirementGroup([.. same])),
        ];

    /// <summary>One sentence for a group that is met.</summary>
    public string Sentence(Evaluation evaluation)
    {
        var isFlaw = Checks[0].Kind == CheckKind.Flaw;
        if (!IsEach)
        {
            return isFlaw
                ? $"{Holder} requires {Asked}, and nothing stands against that."
                : CheckWording.Sentence(Checks[0], evaluation);
        }

        var claims = Show.Count(Checks.Select(check => check.Node).Distinct().Count(), "claim");
        if (isFlaw)
        {
            return $"{Holder} requires {Asked}, and nothing stands against that in its {claims}.";
        }

        if (Checks[0].Kind == CheckKind.Approval)
        {
            return $"{Holder} requires {Asked}, and there is nothing to review in its {claims}.";
        }

        return $"{Holder} requires {Asked}. "
            + $"Of its {claims}, {Worst.Node} has the worst: {CheckWording.Found(Worst, evaluation)}.";
    }

    private static Element? HolderOf(Check check) => check.Requirement?.From ?? check.Node;

    // Options have no place, so theirs are told apart by what they ask.
    private static object KeyOf(Check check, int position) =>
        check switch
        {
            { Requirement: null } or { IsOnTheWay: true } => position,
            { Kind: CheckKind.Flaw, Requirement: var asked } => (HolderOf(check), asked.At, asked.From),
            { Requirement: var asked } => (HolderOf(check), asked),
        };
}
