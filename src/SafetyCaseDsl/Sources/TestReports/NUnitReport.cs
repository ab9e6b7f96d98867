using System.Xml.Linq;
using SafetyCaseDsl.Documents;

namespace SafetyCaseDsl.Sources.TestReports;

/// <summary>Reads the XML of NUnit 3 and later, and finds the ways in which its run falls short.</summary>
internal static class NUnitReport
{
    public static TestReport Read(XElement root)
    {
        var results = root.Descendants("test-case").Select(ResultOf).ToList();
        return new TestReport(results, [.. Shortfalls(root, results)]);
    }

    private static TestResult ResultOf(XElement test) =>
        new(test.Text("classname") ?? "", test.Text("fullname") ?? test.Text("name") ?? "", OutcomeOf(test))
        {
            Suite = new TestSuite([.. test.Ancestors("test-suite").Select(suite => suite.Text("name") ?? "")], 0),
        };

    // A test that is inconclusive, or has a warning, is no pass.
    private static TestOutcome OutcomeOf(XElement test) =>
        test.Lower("result") switch
        {
            "failed" or "error" => TestOutcome.Failed,
            _ when test.Elements("assertions").Elements().Any(one => one.Lower("result") is "failed" or "error") =>
                TestOutcome.Failed,
            "passed" => TestOutcome.Passed,
            _ => TestOutcome.Skipped,
        };

    private static IEnumerable<Shortfall> Shortfalls(XElement root, List<TestResult> results)
    {
        var groups = root.Descendants("test-suite").Append(root).ToList();
        if (root.Lower("result") is null || groups.Exists(group => group.Lower("label") == "cancelled"))
        {
            yield return Shortfall.Crashed;
        }

        foreach (var unfit in root.Descendants().Where(element => element.Lower("runstate") == "notrunnable"))
        {
            yield return Shortfall.NotRun(unfit.Text("name") ?? "", "NotRunnable");
        }

        var failures = results.Count(result => result.Outcome == TestOutcome.Failed);
        if (root.BadOutcomes("failed") > failures || groups.Exists(FailedOnItsOwn))
        {
            yield return Shortfall.HiddenFailure;
        }

        if (results.Exists(result => result.Outcome == TestOutcome.Passed && !result.HasName))
        {
            yield return Shortfall.Nameless;
        }
    }

    private static bool FailedOnItsOwn(XElement group) =>
        OutcomeOf(group) == TestOutcome.Failed
        && (
            group.Lower("site") == "teardown"
            || !group.Descendants("test-case").Any(test => OutcomeOf(test) == TestOutcome.Failed)
        );
}
