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
            text.Line(
                $"{(check.IsMet ? "" : "\n")}  {(check.IsMet ? "met" : "NOT MET")}  "
                    + $"{Wording.Sentence(check, result.Evaluation!)} ({check.At})"
            );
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
        var text = new StringBuilder().Line(
            $"### {(result.Verdict == Verdict.Pass ? "✅" : "❌")} {Escape.Markdown(Headline(result))}"
        );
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
            text.Append(
                result.Checks.Count > MostListed ? $"\nAnd {Show.Count(result.Checks.Count - MostListed)} more.\n" : ""
            );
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

        text.Append(result.Diagnostics.Count > 0 ? "\n" : "");
        foreach (
            var diagnostic in result.Diagnostics.OrderByDescending(diagnostic => diagnostic.Severity).Take(MostListed)
        )
        {
            text.Line($"- {Escape.Markdown(diagnostic.ToString())}");
        }

        return text.Append(
                result.Diagnostics.Count > MostListed
                    ? $"- and {Show.Count(result.Diagnostics.Count - MostListed)} more\n"
                    : ""
            )
            .ToString();
    }

    public static string Headline(CaseResult result) =>
        $"{result.VerdictWord.ToUpperInvariant()}  "
        + $"{(result.Evaluation is { } evaluation ? $"{Phrase.OneLine(evaluation.Argument.Title)}. " : "")}{Wording.Summary(result)}";

    // Where not all fit, those that are met give way.
    private static IEnumerable<Check> Listed(CaseResult result) =>
        result.Checks.OrderBy(check => check.IsMet).Take(MostListed).OrderBy(check => !check.IsMet);
}
