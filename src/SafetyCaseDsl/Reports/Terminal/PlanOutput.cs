using System.Text;
using System.Text.Json;
using SafetyCaseDsl.Analysis;
using SafetyCaseDsl.Analysis.Planning;
using SafetyCaseDsl.Model.Levers;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Reports.Gating;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Reports.Terminal;

/// <summary>What 'plan' prints.</summary>
internal static class PlanOutput
{
    private const int LongestSet = 12;

    public static string Text(CaseResult result)
    {
        var upshot = result.Verdict == Verdict.Pass ? ", so there is nothing to plan" : "";
        var text = new StringBuilder().Line($"{GateText.Headline(result)}{upshot}.");
        foreach (var plan in Planner.For(result))
        {
            text.Line($"\n{Phrase.OneLine(CheckWording.Sentence(plan.Check, result.Evaluation!))} ({plan.Check.At})");
            List(text, "Any one of these meets it:", plan.Singles);
            if (plan is { Untried: > 0, Singles.Count: > 0 })
            {
                text.Line($"    {Show.Count(plan.Untried, "other change")} may do too, and went untried.");
            }

            if (plan is { Singles.Count: 0, Check.Requirement: not null })
            {
                var untried = Show.Count(plan.Untried);
                var none =
                    plan.Untried == 0
                        ? "No single change meets it."
                        : $"None of the largest single changes meets it; {untried} smaller went untried.";
                text.Line($"  {none}");
                List(text, $"These {Show.Count(plan.Together.Count)} do together:", plan.Together);
            }

            foreach (var remark in plan.Remarks)
            {
                text.Line($"  {Phrase.OneLine(remark)}");
            }

            List(text, "Or else:", plan.Fallback is null ? [] : [plan.Fallback]);
        }

        return text.ToString();
    }

    public static string AsJson(CaseResult result) =>
        Json.Document(json =>
        {
            json.WriteNumber("schema", ResultJson.Schema);
            json.WriteString("verdict", result.VerdictWord);
            json.Objects("plans", Planner.For(result), plan =>
            {
                ResultJson.Requirement(json, plan.Check);
                json.Objects("anyOf", plan.Singles, change => Write(json, change));
                json.WriteNumber("untried", plan.Untried);
                json.Objects("allOf", plan.Together, change => Write(json, change));
                json.Objects("orElse", plan.Fallback is null ? [] : new[] { plan.Fallback }, change =>
                    Write(json, change)
                );
                json.Strings("remarks", plan.Remarks);
            });
        });

    private static void List(StringBuilder text, string heading, IReadOnlyList<Change> changes)
    {
        if (changes.Count > 0)
        {
            text.Line($"  {heading}");
        }

        foreach (var change in changes.Take(LongestSet))
        {
            text.Line($"    - {Phrase.OneLine(change.Advice)} ({change.At})");
        }

        if (changes.Count > LongestSet)
        {
            text.Line($"    - and {Show.Count(changes.Count - LongestSet)} more; --format json lists them all");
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
    }
}
