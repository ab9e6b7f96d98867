using System.Text;
using SafetyCaseDsl.Analysis;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Propagation.Gating;
using SafetyCaseDsl.Reports.Terminal;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Reports.Gating;

/// <summary>The gate's decision for people: on a terminal, and in a pull request.</summary>
internal static class GateText
{
    private const int MostListed = 20;

    public static string Plain(CaseResult result)
    {
        var text = new StringBuilder().Line($"{Headline(result)}.");
        var (listed, more) = Listed(result);
        foreach (var group in listed)
        {
            var evaluation = result.Evaluation!;
            if (group.IsMet)
            {
                text.Line($"  met  {group.Sentence(evaluation)} ({group.At})");
                continue;
            }

            var check = group.Checks[0];
            text.Line($"\n  NOT MET  {CheckWording.Sentence(check, evaluation)} ({check.At})");
            text.Append(Behind(check, evaluation, "    "));
        }

        return (
            more > 0 ? text.Line($"\n  and {Show.Count(more)} more; --format json lists them all.") : text
        ).ToString();
    }

    /// <summary>What costs most, a line each.</summary>
    public static string Behind(Check check, Evaluation evaluation, string indent)
    {
        var culprits = Culprits.Of(check, evaluation);
        var rows = culprits.Largest.Select(culprit =>
            new[] { culprit.Size, culprit.Element.Name, culprit.At.ToString(), culprit.Cause }
        );
        var rest = check.Kind == CheckKind.Approval ? "more; 'safetycase review' lists them all" : "smaller";
        return TextLayout.Columns(rows, indent)
            + (culprits.More > 0 ? $"{indent}and {Show.Count(culprits.More)} {rest}\n" : "")
            + (IsToldByBranch(check, evaluation) ? SharesText.Of(check.Node!, evaluation, indent) : "");
    }

    public static string Markdown(CaseResult result)
    {
        var text = new StringBuilder().Line($"### {Sign(result)} {Escape.Markdown(Headline(result))}");
        if (result.Evaluation is { } evaluation && result.Checks.Count > 0)
        {
            var (listed, more) = Listed(result);
            var rows = listed.Select(group => Row(group, evaluation));
            text.Append(TextLayout.MarkdownTable(["Result", "Element", "Required", "Actual", "Source"], rows));
            if (more > 0)
            {
                text.Line($"\nAnd {Show.Count(more)} more.");
            }

            var unmet = listed.Select(group => group.Checks[0]).Where(check => !check.IsMet);
            foreach (var check in unmet.Where(check => check.Requirement is not null))
            {
                text.Append(MarkdownBehind(check, evaluation));
            }
        }

        if (result.Diagnostics.Count > 0)
        {
            text.Line();
        }

        var gravestFirst = result.Diagnostics.OrderByDescending(diagnostic => diagnostic.Severity);
        foreach (var diagnostic in gravestFirst.Take(MostListed))
        {
            text.Line($"- {Escape.Markdown(diagnostic.ToString())}");
        }

        if (result.Diagnostics.Count > MostListed)
        {
            text.Line($"- and {Show.Count(result.Diagnostics.Count - MostListed)} more");
        }

        return text.ToString();
    }

    public static string Headline(CaseResult result)
    {
        var title = result.Evaluation is { } evaluation ? $"{Phrase.OneLine(evaluation.Argument.Title)}. " : "";
        return $"{result.VerdictWord.ToUpperInvariant()}  {title}{VerdictLine.Of(result)}";
    }

    // A green tick beside 0% would be read as confidence.
    private static string Sign(CaseResult result) =>
        result.Verdict switch
        {
            Verdict.Pass when VerdictLine.NotCovered(result) is null => "✅",
            Verdict.Pass => "☑️",
            _ => "❌",
        };

    private static string[] Row(RequirementGroup group, Evaluation evaluation) =>
        [
            group.IsMet ? "met" : "NOT MET",
            group.Checks is [var only] ? CheckWording.Subject(only) : group.Holder!.Name,
            group.Checks is [var one] ? CheckWording.Asked(one) : group.Asked,
            CheckWording.Found(group.Worst, evaluation),
            group.At.ToString(),
        ];

    private static string MarkdownBehind(Check check, Evaluation evaluation)
    {
        var culprits = Culprits
            .Of(check, evaluation)
            .Largest.Select(culprit =>
                new[] { culprit.Size, culprit.Element.Name, culprit.Cause, culprit.At.ToString() }
            );
        var shares = IsToldByBranch(check, evaluation) ? SharesText.Rows(check.Node!, evaluation) : [];
        return $"\n{Escape.Markdown(CheckWording.Sentence(check, evaluation))}\n"
            + TextLayout.MarkdownTable(
                [check.Kind is CheckKind.Flaw or CheckKind.Approval ? "Kind" : "Costs", "Element", "Why", "Source"],
                culprits
            )
            + (shares.Count > 0 ? TextLayout.MarkdownTable(["Share of the doubt sum", "Branch", "Text"], shares) : "");
    }

    // Among many small doubts, the five largest tell little.
    private static bool IsToldByBranch(Check check, Evaluation evaluation) =>
        check.Kind is CheckKind.Confidence or CheckKind.DoubtSum
        && evaluation[check.Node!].Standings[0].Best is { Sum: > 1, DoubtCount: > Culprits.MostListed };

    // What is met is told statement by statement, and what is not check by check. Where not all fit, the met give way.
    private static (List<RequirementGroup> Listed, int More) Listed(CaseResult result)
    {
        var met = RequirementGroup.Of(result.Checks).Where(group => group.IsMet);
        var all = result.Unmet.Select(check => new RequirementGroup([check])).Concat(met).ToList();
        return ([.. all.Take(MostListed).OrderBy(group => !group.IsMet)], Math.Max(0, all.Count - MostListed));
    }
}
