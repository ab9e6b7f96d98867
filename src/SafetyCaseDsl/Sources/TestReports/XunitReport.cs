using System.Xml.Linq;
using SafetyCaseDsl.Documents;

namespace SafetyCaseDsl.Sources.TestReports;

/// <summary>Reads the XML of xUnit.net, and finds the ways in which its run falls short.</summary>
internal static class XunitReport
{
    public static TestReport Read(XElement root)
    {
        var results = root.Descendants("test").Select(ResultOf).ToList();
        return new TestReport(results, [.. Shortfalls(root, results)]);
    }

    // Its suite is its assembly, without the folders, which differ from machine to machine.
    private static TestResult ResultOf(XElement test)
    {
        var assemblies = test.Ancestors("assembly").Select(one => (one.Text("name") ?? "").Split('/', '\\')[^1]);
        return new TestResult(test.Text("type") ?? "", test.Text("name") ?? "", OutcomeOf(test))
        {
            Suite = new TestSuite([.. assemblies], excessPasses: 0),
        };
    }

    private static TestOutcome OutcomeOf(XElement test) =>
        test.Lower("result") switch
        {
            "fail" => TestOutcome.Failed,
            "pass" => TestOutcome.Passed,
            _ => TestOutcome.Skipped,
        };

    private static IEnumerable<Shortfall> Shortfalls(XElement root, List<TestResult> results)
    {
        // The runner writes an assembly's counters when that has finished.
        var assemblies = root.DescendantsAndSelf("assembly").ToList();
        if (assemblies.Exists(assembly => assembly.Counter("total") is null))
        {
            yield return Shortfall.Crashed;
        }

        var groups = assemblies.Concat(root.Descendants("collection"));
        if (root.Descendants("errors").Elements().Any() || groups.Any(CountsMoreFailures))
        {
            yield return Shortfall.HiddenFailure;
        }

        if (results.Exists(result => result.Outcome == TestOutcome.Passed && !result.HasName))
        {
            yield return Shortfall.Nameless;
        }
    }

    private static bool CountsMoreFailures(XElement group) =>
        group.BadOutcomes("failed", "errors")
        > group.Descendants("test").Count(test => OutcomeOf(test) == TestOutcome.Failed);
}
