using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Sources.TestReports;

/// <summary>A way in which a test run falls short, so that its evidence counts for nothing.</summary>
/// <param name="Cause">Completes "the run of 'report.xml' …".</param>
/// <param name="Remedy">What to do, as a sentence.</param>
internal sealed record Shortfall(string Cause, string Remedy)
{
    private const int LongestName = 150;

    public static Shortfall Crashed { get; } = new("crashed or was cut short", "Run the tests again.");

    public static Shortfall HiddenFailure { get; } =
        new(
            "has counters that tell of a failure or error which no test case shows",
            "Find it in the runner's output, mend it, and run the tests again."
        );

    public static Shortfall Nameless { get; } =
        new("has a test case with no name, as when it is interrupted", "Run the tests again, to their end.");

    // pytest names only the module, so no pattern can tell whether its tests would have been selected.
    public static Shortfall NotCollected { get; } =
        new("could not load a file of tests", "Mend that file, and run the tests again.");

    public static Shortfall OnlyListed { get; } =
        new("only listed the tests, and ran none", "Run them, without --gtest_list_tests.");

    public static Shortfall HiddenRerun(string test) =>
        new(
            $"holds more test cases than it states, and repeats {Quoted(test)}, as when a failed test is rerun",
            "Mend the test, and run the tests without reruns."
        );

    public static Shortfall NotRun(string test, string reason) =>
        new(
            $"gives no sound result for {Quoted(test)} ({reason})",
            "Build or supply what that test needs, and run the tests again."
        );

    public static string Quoted(string test) => $"'{Phrase.OneLine(test, LongestName)}'";
}
