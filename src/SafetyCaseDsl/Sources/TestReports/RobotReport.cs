using System.Xml.Linq;
using SafetyCaseDsl.Documents;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Sources.TestReports;

/// <summary>Reads the output.xml of Robot Framework, and finds the ways in which its run falls short.</summary>
internal static class RobotReport
{
    public static TestReport Read(XElement root)
    {
        var results = root.Elements("suite").Descendants("test").Select(ResultOf).ToList();
        return new TestReport(results, [.. Shortfalls(root, results)]);
    }

    private static TestResult ResultOf(XElement test)
    {
        var suites = test.Ancestors("suite").Reverse().Select(suite => suite.Text("name"));
        return new TestResult(string.Join('.', suites), test.Text("name") ?? "", OutcomeOf(test));
    }

    // A suite's teardown runs after its tests are written. If it fails or skips, so do they, whatever they say.
    private static TestOutcome OutcomeOf(XElement test)
    {
        var statuses = test.Ancestors("suite")
            .Elements("kw")
            .Where(keyword => keyword.Lower("type") == "teardown")
            .Append(test)
            .Select(StatusOf)
            .ToList();
        if (statuses.Contains("fail") || FailedBeforeARerun(test))
        {
            return TestOutcome.Failed;
        }

        return statuses.TrueForAll(status => status == "pass") ? TestOutcome.Passed : TestOutcome.Skipped;
    }

    // 'rebot --merge' keeps the first outcome only in the status's message.
    private static bool FailedBeforeARerun(XElement test) =>
        test.Elements("status").Any(status => status.Value.Contains("Old status:</span> <span class=\"fail\">"));

    private static string? StatusOf(XElement element) => element.Elements("status").LastOrDefault()?.Lower("status");

    private static IEnumerable<Shortfall> Shortfalls(XElement root, List<TestResult> results)
    {
        var failures = results.Count(result => result.Outcome == TestOutcome.Failed);
        var totals = root.Elements("statistics").Elements("total").Elements("stat");
        var hasFailedSuite = root.Descendants("suite").Any(suite => StatusOf(suite) == "fail");
        if (totals.Any(total => total.BadOutcomes("fail") > failures) || (hasFailedSuite && failures == 0))
        {
            yield return Shortfall.HiddenFailure;
        }

        if (root.Elements("errors").Elements("msg").FirstOrDefault(one => one.Lower("level") == "error") is { } error)
        {
            yield return new Shortfall(
                $"logged an error ({Phrase.OneLine(error.Value, 150)})",
                "Mend it, and run the tests again."
            );
        }

        if (root.Descendants("test").Any(PassedWithoutRunning))
        {
            yield return new Shortfall("passed a test without running its keywords", "Run it without --dryrun.");
        }

        if (results.Exists(result => result.Outcome == TestOutcome.Passed && !result.HasName))
        {
            yield return Shortfall.Nameless;
        }
    }

    private static bool PassedWithoutRunning(XElement test) =>
        StatusOf(test) == "pass"
        && test.Descendants("kw").FirstOrDefault(keyword => !keyword.Descendants("kw").Any()) is { } first
        && StatusOf(first) is "not run" or "not_run"
        && first.Ancestors().TakeWhile(outer => outer != test).All(outer => StatusOf(outer) == "pass")
        && !first.ElementsBeforeSelf().Any(step => StatusOf(step) is not null);
}
