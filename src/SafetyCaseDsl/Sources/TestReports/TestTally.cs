namespace SafetyCaseDsl.Sources.TestReports;

/// <summary>Selects the test cases of several reports by a pattern, and counts them.</summary>
/// <param name="pattern">What stands after 'matching'; null selects all.</param>
internal sealed class TestTally(string? pattern)
{
    private readonly List<TestResult> selected = [];
    private readonly Dictionary<string, int> passes = [];
    private readonly Dictionary<string, int> skips = [];

    public int Passes => passes.Values.Sum();

    public int Skips => skips.Values.Sum();

    public IEnumerable<TestResult> With(TestOutcome outcome) => selected.Where(result => result.Outcome == outcome);

    public void Add(TestReport report)
    {
        var results = report.Results.Where(IsSelected).ToList();
        selected.AddRange(results);
        KeepHighest(passes, WithoutExcess(results.Where(result => result.Outcome == TestOutcome.Passed)));
        KeepHighest(skips, results.Where(result => result.Outcome == TestOutcome.Skipped));
    }

    // Two reports may be two runs of the same tests, so a test counts as often as in any one of them.
    private static void KeepHighest(Dictionary<string, int> counts, IEnumerable<TestResult> results)
    {
        foreach (var (name, count) in results.CountBy(result => result.FullName))
        {
            counts[name] = Math.Max(count, counts.GetValueOrDefault(name));
        }
    }

    // Nothing tells which passes are the excess, so they are taken to be among those selected. They go by name, so
    // that two runs of one suite lose the same ones.
    private static IEnumerable<TestResult> WithoutExcess(IEnumerable<TestResult> passed) =>
        passed
            .GroupBy(result => result.Suite)
            .SelectMany(suite =>
                suite.OrderBy(result => result.FullName, StringComparer.Ordinal).Skip(suite.Key?.ExcessPasses ?? 0)
            );

    private bool IsSelected(TestResult result)
    {
        // A failure with no name, as of a teardown, may belong to any test.
        var isNamelessFailure = result.Outcome == TestOutcome.Failed && !result.HasName;
        if (pattern is null || isNamelessFailure)
        {
            return true;
        }

        string[] names = [result.FullName, result.Name, .. result.Suite?.Names ?? []];
        return Glob.HasWildcard(pattern)
            ? names.Any(name => Glob.Matches(pattern, name) || Glob.Matches($"*.{pattern}", name))
            : names.Any(name => name.Contains(pattern));
    }
}
