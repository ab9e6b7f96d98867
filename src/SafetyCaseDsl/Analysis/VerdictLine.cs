using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Propagation.Bookkeeping;
using SafetyCaseDsl.Propagation.Gating;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Analysis;

/// <summary>The verdict in a line: what was required, what is open, and what a pass does not cover.</summary>
internal static class VerdictLine
{
    private const int MostNamed = 3;
    private const double LikelierThanNot = 0.5;

    /// <summary>Its sentences, without the last full stop.</summary>
    public static string Of(CaseResult result) =>
        string.Join(". ", new[] { Decision(result), Open(result), NotCovered(result) }.OfType<string>());

    /// <summary>"Both requirements are met (complete; confidence >= 90%)".</summary>
    public static string Decision(CaseResult result) => Tally(result) + Asked(result) + Skips(result);

    /// <summary>"Open: 2 undeveloped, 1 open defeater"; null if nothing is.</summary>
    public static string? Open(CaseResult result)
    {
        if (result.Evaluation is not { } evaluation)
        {
            return null;
        }

        var counts = Criteria
            .Complete.Select(flaw =>
                (Flaw: flaw, Count: evaluation.Argument.Elements.Count(element => evaluation.Flaws.Has(element, flaw)))
            )
            .Where(entry => entry.Count > 0)
            .Select(entry => Counted(entry.Flaw, entry.Count))
            .ToList();
        return counts.Count == 0 ? null : $"Open: {string.Join(", ", counts)}";
    }

    /// <summary>What must be said beside a pass, lest it be read as confidence; null if nothing.</summary>
    public static string? NotCovered(CaseResult result)
    {
        if (result is not { Verdict: Verdict.Pass, Evaluation: { } evaluation })
        {
            return null;
        }

        if (!evaluation.Argument.HasNumbers)
        {
            return "The pass does not cover confidence: the case states none";
        }

        var required = result
            .Checks.Where(check => check.Kind == CheckKind.Confidence)
            .Select(check => check.Node)
            .ToHashSet();
        var doubtful = evaluation
            .Argument.Tops.Select(top => (Top: top, evaluation[top].Worst.Best))
            .Where(one => one.Best.Total.IsTotal || (one.Best.Sum > LikelierThanNot && !required.Contains(one.Top)))
            .Select(one => $"{one.Top} ({Figures(one.Best)})")
            .ToList();
        return doubtful.Count == 0 ? null : $"The pass does not cover confidence in {Phrase.Some(doubtful, MostNamed)}";
    }

    private static string Figures(Ledger ledger) =>
        ledger.Total.IsTotal ? $"0%, doubt sum {Show.DoubtSum(ledger.Sum)}" : Show.Confidence(ledger.Sum);

    private static string Counted(Criterion flaw, int count) =>
        flaw switch
        {
            Criterion.Open => Show.Count(count, "defeater"),
            Criterion.Missed => Show.Count(count, "missed bound"),
            _ => $"{Show.Count(count)} {flaw.Word()}",
        };

    // Of a failure, only what failed.
    private static string Asked(CaseResult result)
    {
        var checks =
            result.Verdict == Verdict.Fail ? result.Unmet : result.Checks.Where(check => check.Requirement is not null);
        var asked = RequirementGroup.Of(checks).Select(group => group.Asked).Distinct().ToList();
        var more = asked.Count > MostNamed ? $"; {Show.Count(asked.Count - MostNamed)} more" : "";
        return asked.Count == 0 ? "" : $" ({string.Join("; ", asked.Take(MostNamed))}{more})";
    }

    private static string Skips(CaseResult result)
    {
        var sources = (result.Evaluation?.Argument.Elements ?? [])
            .Where(element => !element.Facts.Sources.IsEmpty)
            .SelectMany(element => element.Facts.Sources);
        var skipped = sources.SelectMany(source => source.Skipped).Distinct().Count();
        return skipped == 0 ? "" : $"; {Show.Count(skipped, "test")} {(skipped == 1 ? "was" : "were")} skipped";
    }

    private static string Tally(CaseResult result)
    {
        var errors = result.Diagnostics.Count(diagnostic => diagnostic.Severity == Severity.Error);
        return (result.Verdict, result.Unmet.Count(), result.Checks.Count) switch
        {
            (Verdict.Invalid, _, _) when errors == 0 =>
                "No error was found. It is only a part of a case, and so has no figures",
            (Verdict.Invalid, _, _) => $"The case has {Show.Count(errors, "error")}",
            (Verdict.Ungated, _, _) => "The case requires nothing of any claim",
            (Verdict.Pass, _, 1) => "The requirement is met",
            (Verdict.Pass, _, 2) => "Both requirements are met",
            (Verdict.Pass, _, var all) => $"All {all} requirements are met",
            (_, _, 1) => "The requirement is not met",
            (_, 1, var all) => $"1 of {all} requirements is not met",
            (_, var unmet, var all) => $"{unmet} of {all} requirements are not met",
        };
    }
}
