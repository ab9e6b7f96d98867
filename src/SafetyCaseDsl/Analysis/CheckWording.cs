using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Propagation.Gating;
using SafetyCaseDsl.Rounding;

namespace SafetyCaseDsl.Analysis;

/// <summary>What the gate decided, in plain words that are the same in every output.</summary>
internal static class CheckWording
{
    /// <summary>The bound that a requirement is about, with its unit; null if it has none.</summary>
    public static string? BoundOf(Check check) =>
        check.Requirement is null || check.Kind is CheckKind.Flaw or CheckKind.Approval
            ? null
            : check.Node!.Facts.Bound?.AsClaimed;

    /// <summary>What a check is about: "Top (rate &lt;= 1e-5 per hour)".</summary>
    public static string Subject(Check check) =>
        BoundOf(check) is { } bound ? $"{check.Node} ({bound})" : check.Node?.Name ?? "";

    /// <summary>What a check asks: "confidence >= 99%".</summary>
    public static string Asked(Check check) =>
        check.Kind switch
        {
            CheckKind.Confidence => $"confidence >= {Show.StatedConfidence(check.Requirement!.Level.Complement)}",
            CheckKind.Mean => $"mean <= {check.Node!.Facts.Bound!.Value.ShowMean(check.Requirement!.Level.Value, 6)}",
            CheckKind.Volume => $"volume >= {Show.Stated(check.Requirement!.Level.Value)}",
            CheckKind.DoubtSum => $"doubt sum <= {Show.Stated(check.Requirement!.Level.Value)}",
            CheckKind.Flaw =>
                $"no {check.Requirement!.Criterion.Word()}{(check.IsOnTheWay ? " on the way to its claims" : "")}",
            CheckKind.Approval => $"approved by {check.Requirement!.Role}",
            CheckKind.Contradiction => "no contradiction",
            CheckKind.Tests => "tests that pass",
            CheckKind.Measurement => "a measurement that meets its threshold",
            CheckKind.Defeater => "a target",
            CheckKind.Unlinked => "a link from the argument",
            CheckKind.Unit => "a unit",
            CheckKind.Draft => "the whole case",
            CheckKind.Import => "a statement in each file",
            _ => "no warnings",
        };

    /// <summary>What it found: "98.85%".</summary>
    public static string Found(Check check, Evaluation evaluation) =>
        check.Kind switch
        {
            CheckKind.Confidence => Show.Confidence(
                evaluation[check.Node!].Standings[0].Doubt.Value,
                DigitsFor(check, evaluation)
            ),
            CheckKind.Mean => check.Node!.Facts.Bound!.Value.ShowMean(
                check.Actual!.Value,
                check.IsMet && Show.RoundUp(check.Actual.Value, 3) > check.Requirement!.Level.Value ? 8 : 3
            ),
            CheckKind.Volume => Show.Volume(check.Actual!.Value),
            CheckKind.DoubtSum => Show.DoubtSum(check.Actual!.Value),
            CheckKind.Flaw => check.IsMet ? "none" : Show.Count(check.Actual!.Value),
            CheckKind.Approval => $"{(check.IsMet ? "nothing" : Show.Count(check.Against.Count, "element"))} to review",
            CheckKind.Contradiction => evaluation[check.Node!]
                .Standings[0]
                .Answer!.Contradiction!.Explain(check.Node!.Facts.Bound!.Value),
            CheckKind.Tests or CheckKind.Measurement => check
                .Node!.Facts.Sources.First(source => source.At == check.At)
                .Finding,
            CheckKind.Defeater or CheckKind.Unlinked or CheckKind.Unit or CheckKind.Draft => $"it {check.Finding}",
            CheckKind.Import => $"{check.At.File.Name} {check.Finding}",
            _ => Show.Count(check.Actual!.Value, "warning"),
        };

    /// <summary>The check as one sentence.</summary>
    public static string Sentence(Check check, Evaluation evaluation) =>
        check.Kind switch
        {
            CheckKind.Contradiction => $"{check.Node} is contradicted: {Found(check, evaluation)}.",
            CheckKind.Tests => $"The tests of {check.Node} do not pass: {Found(check, evaluation)}.",
            CheckKind.Measurement => $"A measurement of {check.Node} does not pass: {Found(check, evaluation)}.",
            CheckKind.Defeater => $"The defeater {check.Node} {check.Finding}.",
            CheckKind.Unlinked or CheckKind.Unit or CheckKind.Draft => $"{check.Node} {check.Finding}.",
            CheckKind.Import => $"{Found(check, evaluation)}.",
            CheckKind.Approval =>
                $"{check.Node} requires approval by {check.Requirement!.Role} and has {Found(check, evaluation)}.",
            CheckKind.Warnings => $"The case has {Found(check, evaluation)}, and --strict allows none.",
            _ when check.IsMet => $"{AskedAndFound(check, evaluation)}.",
            _ => $"{AskedAndFound(check, evaluation)}{Shortfall(check, evaluation)}.",
        };

    private static string AskedAndFound(Check check, Evaluation evaluation) =>
        $"{Subject(check)} requires {Asked(check)} and has {Found(check, evaluation)}";

    // Rounded against the claim, a figure that just meets its requirement would seem to miss it.
    private static int DigitsFor(Check check, Evaluation evaluation) =>
        check.IsMet
        && Show.RoundUp(evaluation[check.Node!].Standings[0].Doubt.Value, 3)
            > check.Requirement!.Level.Complement * (1 + 1e-9)
            ? 8
            : 3;

    private static string Shortfall(Check check, Evaluation evaluation)
    {
        var level = check.Requirement!.Level;
        var actual = check.Actual!.Value;
        var doubt = evaluation[check.Node!].Standings[0].Doubt.Value;
        var ledger = evaluation[check.Node!].Standings[0].Best;
        return check.Kind switch
        {
            CheckKind.Flaw => "",
            CheckKind.DoubtSum when ledger.HasGap => ", with a gap: a doubt of 100% meets no doubt sum",
            CheckKind.DoubtSum => $", {Show.DoubtSum(actual - level.Value)} too much",
            CheckKind.Confidence when ledger.Sum > 1 =>
                $": a doubt sum of {Show.DoubtSum(ledger.Sum)} where {Show.DoubtSum(level.Complement)} is allowed",
            CheckKind.Confidence =>
                $": a doubt of {Show.Doubt(doubt)} where {Show.Doubt(level.Complement, 6)} is allowed, "
                    + $"{Show.Doubt(doubt - level.Complement)} too much",
            CheckKind.Mean when double.IsInfinity(actual) && check.Node!.Facts.AtWorst is not null =>
                ": its 'at worst' is not used without confidence, or against the evidence",
            CheckKind.Mean => double.IsInfinity(actual)
                ? ": a rate in any doubt has no finite mean without 'at worst'"
                : $", {Show.Up(actual / level.Value)} times as much",
            _ => $", {Show.Up(level.Value - actual)} too little",
        };
    }
}
