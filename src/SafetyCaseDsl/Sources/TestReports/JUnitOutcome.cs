using System.Xml.Linq;

namespace SafetyCaseDsl.Sources.TestReports;

/// <summary>The many ways in which JUnit XML tells how a test case ended.</summary>
internal static class JUnitOutcome
{
    // Surefire keeps the failures of a test that passed on a rerun as flakyFailure and flakyError.
    private static readonly HashSet<string> FailureElements =
    [
        "failure",
        "error",
        "flakyfailure",
        "flakyerror",
        "rerunfailure",
        "rerunerror",
        "rerun",
    ];

    private static readonly HashSet<string?> FailedStates =
    [
        "fail",
        "failed",
        "failure",
        "error",
        "errored",
        "broken",
        "timeout",
        "timedout",
        "flaky",
        "crashed",
        "aborted",
    ];

    private static readonly HashSet<string?> PassedStates =
    [
        null,
        "",
        "run",
        "pass",
        "passed",
        "success",
        "ok",
        "completed",
    ];

    private static readonly string[] Excuses = ["skipped", "ignored", "disabled"];

    // CTest fails a run for each of these, but writes the test as skipped.
    private static readonly string[] CTestObstacles =
    [
        "Unable to find executable",
        "Required Files Missing",
        "Fixture dependency failed",
        "Missing Configuration",
        "Failed to",
    ];

    public static bool IsFailure(XElement element) => FailureElements.Contains(element.LowerName());

    public static TestOutcome Of(XElement test)
    {
        string?[] states = [test.Lower("status"), test.Lower("result")];
        var failed =
            test.Elements().Any(IsFailure)
            || test.Lower("failure") is not (null or "false" or "0")
            || states.Any(FailedStates.Contains);
        if (failed)
        {
            return TestOutcome.Failed;
        }

        var excused =
            test.Elements().Any(child => Excuses.Contains(child.LowerName()))
            || Excuses.Any(excuse => test.Lower(excuse) is "true" or "1")
            || test.Lower("executed") is "false";
        return states.All(PassedStates.Contains) && !excused ? TestOutcome.Passed : TestOutcome.Skipped;
    }

    /// <summary>What kept CTest from starting a test that it meant to run; null for any other test.</summary>
    public static string? Obstacle(XElement test)
    {
        if (test.Lower("status") != "notrun")
        {
            return null;
        }

        return test.Elements()
            .Select(child => child.Attribute("message")?.Value ?? "")
            .FirstOrDefault(text => CTestObstacles.Any(start => text.StartsWith(start, StringComparison.Ordinal)));
    }
}
