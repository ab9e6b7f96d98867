using System.Text;
using System.Text.Json;
using SafetyCaseDsl.Analysis;
using SafetyCaseDsl.Analysis.Planning;
using SafetyCaseDsl.Model.Levers;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Propagation.Gating;
using SafetyCaseDsl.Reports.Gating;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Reports.Terminal;

/// <summary>What 'plan' prints.</summary>
internal static class PlanOutput
{
    public static string Text(CaseResult result)
    {
        var upshot = result.Verdict == Verdict.Pass ? ", so there is nothing to plan" : "";
        var text = new StringBuilder().Line($"{GateText.Headline(result)}{upshot}.");
        foreach (var plan in Planner.For(result))
        {
            Write(text, plan, result.Evaluation!);
        }

        return text.ToString();
    }

    public static string AsJson(CaseResult result) =>
        Json.Document(json =>
        {
            json.WriteNumber("schema", ResultJson.Schema);
            json.WriteString("verdict", result.VerdictWord);
            json.Objects("plans", Planner.For(result), plan => Write(json, plan, result.Evaluation!));
        });

    private static void Write(StringBuilder text, Plan plan, Evaluation evaluation)
    {
        var check = plan.Check;
        var from = check.Requirement?.From is { } step ? $"'require each' of {step}, " : "";
        text.Line($"\n{Phrase.OneLine(CheckWording.Sentence(check, evaluation))} ({from}{check.At})");
        List(text, SplitHeading(plan), plan.Split);
        List(text, plan.Split.Count > 0 ? "Or else mend each of these:" : "Mend each of these:", plan.ToMend);
        List(text, plan.Split.Count > 0 ? "So does any one of these:" : "Any one of these meets it:", plan.Singles);
        if (plan is { Untried: > 0, Singles.Count: > 0 })
        {
            text.Line($"    {Show.Count(plan.Untried, "other change")} may do too, and went untried.");
        }

        if (plan is { Singles.Count: 0, Split.Count: 0, ToMend.Count: 0, Check.Requirement: { Role: null } })
        {
            text.Line($"  {NoSingleChange(plan.Untried)}");
        }

        var count = Show.Count(plan.Together.Count);
        var together = plan.Split.Count > 0 ? $"So do these {count} together:" : $"These {count} do together:";
        List(text, together, plan.Together);
        foreach (var remark in plan.Remarks)
        {
            text.Line($"  {Phrase.OneLine(remark)}");
        }

        text.Append(plan.IsToldByBranch ? SharesText.Of(check.Node!, evaluation, "  ") : "");
        List(text, "Or else:", plan.Fallback is null ? [] : [plan.Fallback]);
    }

    private static string SplitHeading(Plan plan)
    {
        var figure = (plan.Check.Kind, plan.DoubtSumAfterSplit) switch
        {
            (CheckKind.Confidence, { } sum) => $", at a confidence of {Show.Confidence(sum, digits: 4)}",
            (CheckKind.DoubtSum, { } sum) => $", at a doubt sum of {Show.DoubtSum(sum)}",
            _ => "",
        };
        return $"A new split of the budget meets it with no new evidence{figure}:";
    }

    private static string NoSingleChange(int untried) =>
        untried == 0
            ? "No single change meets it."
            : $"None of the largest single changes meets it; {Show.Count(untried)} smaller went untried.";

    private static void List(StringBuilder text, string heading, IReadOnlyList<Change> changes)
    {
        if (changes.Count > 0)
        {
            text.Line($"  {heading}");
        }

        foreach (var change in changes)
        {
            var origin = change.Origin is null ? "" : $", {Phrase.OneLine(change.Origin)}";
            text.Line($"    - {Phrase.OneLine(change.Advice)} ({change.At}{origin})");
        }
    }

    private static void Write(Utf8JsonWriter json, Plan plan, Evaluation evaluation)
    {
        void Changes(string name, IReadOnlyList<Change> changes) =>
            json.Objects(name, changes, change => Write(json, change));

        ResultJson.Requirement(json, plan.Check);
        Changes("split", plan.Split);
        json.Number("doubtSumAfterSplit", plan.DoubtSumAfterSplit);
        Changes("anyOf", plan.Singles);
        json.WriteNumber("untried", plan.Untried);
        Changes("allOf", plan.Together);
        Changes("mend", plan.ToMend);
        Changes("orElse", plan.Fallback is null ? [] : [plan.Fallback]);
        json.Strings("remarks", plan.Remarks);
        if (plan.IsToldByBranch)
        {
            json.Number("doubtSum", evaluation.DoubtSumOf(plan.Check.Node!));
            json.Object("doubtShares", () => ResultJson.Shares(json, DoubtShares.Of(plan.Check.Node!, evaluation)));
        }
    }

    private static void Write(Utf8JsonWriter json, Change change)
    {
        json.WriteString("node", change.Element.Name);
        json.WriteString("kind", change.Kind);
        json.Number("value", change.Value);
        json.WriteString("statement", change.Statement);
        json.WriteString("advice", change.Advice);
        json.Place(change.At);
        json.WriteString("origin", change.Origin);
    }
}
