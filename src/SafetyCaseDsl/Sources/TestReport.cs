using System.Text.RegularExpressions;
using System.Xml.Linq;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Sources;

internal enum TestOutcome
{
    Passed,
    Skipped,
    Failed,
}

internal sealed record TestResult(string Suite, string Name, TestOutcome Outcome)
{
    public string FullName =>
        Suite.Length == 0 || Name.StartsWith(Suite + ".", StringComparison.Ordinal) || Name == Suite ? Name : $"{Suite}.{Name}";
}

/// <summary>A JUnit XML or TRX report. Whatever is not plainly a pass is none.</summary>
/// <param name="Results">Its test cases.</param>
/// <param name="Crashed">Whether the run ended in a way that no failed test explains.</param>
/// <param name="CountsHiddenFailures">Whether its counters tell of failures while no case does.</param>
internal sealed partial record TestReport(IReadOnlyList<TestResult> Results, bool Crashed, bool CountsHiddenFailures)
{
    /// <exception cref="UnreadableException">It is neither.</exception>
    public static TestReport Read(SourceFile file)
    {
        var root = Xml.Read(file);
        return NameOf(root) switch
        {
            "testsuites" or "testsuite" => JUnit(root),
            "testrun" => Trx(root),
            _ => throw new UnreadableException($"it is no JUnit or TRX report, but <{root.Name.LocalName}>. Narrow the pattern."),
        };
    }

    private static string NameOf(XElement element) => element.Name.LocalName.ToLowerInvariant();

    private static string? Lower(XElement element, string attribute) =>
        element
            .Attributes()
            .FirstOrDefault(candidate => candidate.Name.LocalName.Equals(attribute, StringComparison.OrdinalIgnoreCase))
            ?.Value.Trim()
            .ToLowerInvariant();

    // Surefire keeps the failures of a test that passed on a rerun as flakyFailure and flakyError.
    private static bool IsFailure(XElement element) =>
        NameOf(element) is "failure" or "error" or "flakyfailure" or "flakyerror" or "rerunfailure" or "rerunerror" or "rerun";

    private static TestReport JUnit(XElement root)
    {
        var results = root.Descendants()
            .Where(element => NameOf(element) == "testcase")
            .Select(test => new TestResult(
                test.Text("classname") ?? test.Parent?.Text("name") ?? "",
                test.Text("name") ?? "",
                JUnitOutcome(test)
            ))
            .ToList();
        var suites = root.DescendantsAndSelf().Where(element => NameOf(element) is "testsuites" or "testsuite").ToList();
        var counted = suites.Exists(suite =>
            Lower(suite, "failures") is not (null or "" or "0") || Lower(suite, "errors") is not (null or "" or "0")
        );

        // Surefire writes a report without cases for a class that only holds nested ones, and says that it ran none.
        var isEmptied =
            results.Count == 0
            && (
                counted
                || !suites.Exists(suite => NameOf(suite) == "testsuite" && suite.Text("name") is not null && Lower(suite, "tests") == "0")
            );
        return new(
            results,
            isEmptied || suites.Exists(suite => suite.Elements().Any(IsFailure)),
            counted && !results.Exists(result => result.Outcome == TestOutcome.Failed)
        );
    }

    private static TestOutcome JUnitOutcome(XElement test)
    {
        string?[] states = [Lower(test, "status"), Lower(test, "result")];
        if (
            test.Elements().Any(IsFailure)
            || Lower(test, "failure") is not (null or "false" or "0")
            || Array.Exists(states, state =>
                state
                    is "fail"
                        or "failed"
                        or "failure"
                        or "error"
                        or "errored"
                        or "broken"
                        or "timeout"
                        or "timedout"
                        or "flaky"
                        or "crashed"
                        or "aborted"
            )
        )
        {
            return TestOutcome.Failed;
        }

        var ran = Array.TrueForAll(states, state => state is null or "" or "run" or "pass" or "passed" or "success" or "ok" or "completed");
        var excused =
            test.Elements().Any(child => NameOf(child) is "skipped" or "ignored" or "disabled")
            || Lower(test, "disabled") is "true" or "1"
            || Lower(test, "ignored") is "true" or "1"
            || Lower(test, "skipped") is "true" or "1"
            || Lower(test, "executed") is "false";
        return ran && !excused ? TestOutcome.Passed : TestOutcome.Skipped;
    }

    private static TestReport Trx(XElement root)
    {
        var classes = root.Children("TestDefinitions")
            .Elements()
            .ToLookup(test => test.Text("id"), test => test.Children("TestMethod").FirstOrDefault()?.Text("className")?.Split(',')[0]);

        // A data-driven test holds its rows as inner results, and is no further pass itself.
        var results = root.Children("Results")
            .Descendants()
            .Where(element => NameOf(element).EndsWith("result", StringComparison.Ordinal) || NameOf(element) == "testresultaggregation")
            .Select(test => (Test: test, Outcome: TrxOutcome(Lower(test, "outcome"))))
            .Where(entry => entry.Outcome == TestOutcome.Failed || !entry.Test.Children("InnerResults").Any())
            .Select(entry => new TestResult(
                classes[entry.Test.Text("testId")].FirstOrDefault() ?? "",
                entry.Test.Text("testName") ?? "",
                entry.Outcome
            ))
            .ToList();
        var failed = results.FindAll(result => result.Outcome == TestOutcome.Failed);
        var summary = root.Children("ResultSummary").FirstOrDefault();
        var outcome = summary is null ? "missing" : Lower(summary, "outcome");
        var unexplainedError = root.Descendants()
            .Where(element => NameOf(element) == "runinfo" && TrxOutcome(Lower(element, "outcome")) == TestOutcome.Failed)
            .Any(info =>
                TellsOfCrash().IsMatch(info.Value)
                || !failed.Exists(test => info.Value.Contains(test.Name) || info.Value.Contains("[FAIL]"))
            );
        var counted = summary?.Children("Counters").Any(counters => Lower(counters, "failed") is not (null or "0")) == true;
        return new(
            results,
            unexplainedError || !(outcome is "completed" or "passed" or "warning" || (outcome == "failed" && failed.Count > 0)),
            counted && failed.Count == 0
        );
    }

    private static TestOutcome TrxOutcome(string? outcome) =>
        outcome switch
        {
            "passed" => TestOutcome.Passed,
            "failed" or "error" or "timeout" or "aborted" => TestOutcome.Failed,
            _ => TestOutcome.Skipped,
        };

    [GeneratedRegex(@"\b(?:crashed|aborted|catastrophic|test host)\b", RegexOptions.IgnoreCase)]
    private static partial Regex TellsOfCrash();
}
