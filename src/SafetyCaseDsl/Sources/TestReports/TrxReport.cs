using System.Text.RegularExpressions;
using System.Xml.Linq;
using SafetyCaseDsl.Documents;

namespace SafetyCaseDsl.Sources.TestReports;

/// <summary>Reads the TRX of 'dotnet test', and finds the ways in which its run falls short.</summary>
internal static partial class TrxReport
{
    // Each is the outcome of a test, and also the name of a counter.
    private static readonly string[] Failures = ["failed", "error", "timeout", "aborted"];
    private static readonly string[] Unsound = ["disconnected", "notrunnable", "passedbutrunaborted"];

    public static TestReport Read(XElement root)
    {
        var classes = root.Children("TestDefinitions").Elements().ToLookup(test => test.Text("id"), ClassOf);
        var tests = root.Children("Results").Descendants().Where(IsResult).ToList();

        // A data-driven test holds its rows as inner results, and is no further pass itself.
        var results = tests
            .Where(test => OutcomeOf(test) == TestOutcome.Failed || !test.Children("InnerResults").Any())
            .Select(test => new TestResult(
                classes[test.Text("testId")].FirstOrDefault() ?? "",
                test.Text("testName") ?? "",
                OutcomeOf(test)
            ))
            .ToList();
        return new TestReport(results, [.. Shortfalls(root, tests, results)]);
    }

    private static string? ClassOf(XElement definition) =>
        definition.Children("TestMethod").FirstOrDefault()?.Text("className")?.Split(',')[0];

    private static bool IsResult(XElement element) =>
        element.LowerName().EndsWith("result", StringComparison.Ordinal)
        || element.LowerName() == "testresultaggregation";

    private static TestOutcome OutcomeOf(XElement element) =>
        element.Lower("outcome") switch
        {
            "passed" => TestOutcome.Passed,
            { } outcome when Failures.Contains(outcome) => TestOutcome.Failed,
            _ => TestOutcome.Skipped,
        };

    private static IEnumerable<Shortfall> Shortfalls(XElement root, List<XElement> tests, List<TestResult> results)
    {
        foreach (var test in tests.Where(test => Unsound.Contains(test.Lower("outcome") ?? "")))
        {
            yield return Shortfall.NotRun(test.Text("testName") ?? "", test.Text("outcome") ?? "");
        }

        var failed = results.FindAll(result => result.Outcome == TestOutcome.Failed);
        if (!EndedWell(root, failed) || HasUnexplainedError(root, failed))
        {
            yield return Shortfall.Crashed;
        }

        var counters = root.Children("ResultSummary").SelectMany(summary => summary.Children("Counters")).ToList();
        var shownUnsound = tests.Count(test => Unsound.Contains(test.Lower("outcome") ?? ""));
        if (counters.Exists(all => all.BadOutcomes(Failures) > failed.Count || all.BadOutcomes(Unsound) > shownUnsound))
        {
            yield return Shortfall.HiddenFailure;
        }

        if (results.Exists(result => result.Outcome == TestOutcome.Passed && !result.HasName))
        {
            yield return Shortfall.Nameless;
        }
    }

    private static bool EndedWell(XElement root, List<TestResult> failed)
    {
        var outcome = root.Children("ResultSummary").FirstOrDefault()?.Lower("outcome");
        return outcome is "completed" or "passed" or "warning" || (outcome == "failed" && failed.Count > 0);
    }

    private static bool HasUnexplainedError(XElement root, List<TestResult> failed)
    {
        bool IsExplained(string text) =>
            !TellsOfCrash().IsMatch(text) && failed.Exists(test => text.Contains(test.Name) || text.Contains("[FAIL]"));

        return root.Descendants()
            .Where(element => element.LowerName() == "runinfo" && OutcomeOf(element) == TestOutcome.Failed)
            .Any(info => !IsExplained(info.Value));
    }

    [GeneratedRegex(@"\b(?:crashed|aborted|catastrophic|test host)\b", RegexOptions.IgnoreCase)]
    private static partial Regex TellsOfCrash();
}
