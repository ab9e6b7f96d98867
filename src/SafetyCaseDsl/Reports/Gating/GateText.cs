using System.Text;
using SafetyCaseDsl.Analysis;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Propagation.Gating;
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
        foreach (var check in Listed(result))
        {
            var lead = check.IsMet ? "  met" : "\n  NOT MET";
            text.Line($"{lead}  {Wording.Sentence(check, result.Evaluation!)} ({check.At})");
            if (!check.IsMet)
            {
                text.Append(Behind(check, result.Evaluation!, "    "));
            }
        }

        return result.Checks.Count > MostListed
            ? text.Line($"\n  and {Show.Count(result.Checks.Count - MostListed)} more; --format json lists them all.")
                .ToString()
            : text.ToString();
    }

    /// <summary>What costs most, a line each.</summary>
    public static string Behind(Check check, Evaluation evaluation, string indent)
    {
        var culprits = Culprits.Of(check, evaluation);
        var rows = culprits.Largest.Select(culprit =>
            new[] { culprit.Size, culprit.Element.Name, culprit.At.ToString(), culprit.Cause }
        );
        return TextLayout.Columns(rows, indent)
            + (culprits.More > 0 ? $"{indent}and {Show.Count(culprits.More)} smaller\n" : "");
    }

    public static string Markdown(CaseResult result)
    {
        var sign = result.Verdict == Verdict.Pass ? "✅" : "❌";
        var text = new StringBuilder().Line($"### {sign} {Escape.Markdown(Headline(result))}");
        if (result.Evaluation is { } evaluation && result.Checks.Count > 0)
        {
            text.Append(
                TextLayout.MarkdownTable(
                    ["Result", "Element", "Required", "Actual", "Source"],
                    Listed(result)
                        .Select(check =>
                            new[]
                            {
                                check.IsMet ? "met" : "NOT MET",
                                Wording.Subject(check),
                                Wording.Asked(check),
                                Wording.Found(check, evaluation),
                                check.At.ToString(),
                            }
                        )
                )
            );
            if (result.Checks.Count > MostListed)
            {
                text.Line($"\nAnd {Show.Count(result.Checks.Count - MostListed)} more.");
            }

            foreach (var check in Listed(result).Where(check => check is { IsMet: false, Requirement: not null }))
            {
                text.Line($"\n{Escape.Markdown(Wording.Sentence(check, evaluation))}")
                    .Append(
                        TextLayout.MarkdownTable(
                            ["Costs", "Element", "Why", "Source"],
                            Culprits
                                .Of(check, evaluation)
                                .Largest.Select(culprit =>
                                    new[] { culprit.Size, culprit.Element.Name, culprit.Cause, culprit.At.ToString() }
                                )
                        )
                    );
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
        return $"{result.VerdictWord.ToUpperInvariant()}  {title}{Wording.Summary(result)}";
    }

    // Where not all fit, those that are met give way.
    private static IEnumerable<Check> Listed(CaseResult result) =>
        result.Checks.OrderBy(check => check.IsMet).Take(MostListed).OrderBy(check => !check.IsMet);
}
