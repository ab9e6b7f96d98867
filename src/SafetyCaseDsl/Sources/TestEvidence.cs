using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Sources;

/// <summary>Judges a 'tests' statement by the reports that it names.</summary>
internal sealed class TestEvidence(Workspace workspace, DiagnosticBag diagnostics)
{
    private const int MostNamed = 5;
    private const string RunAgain = "Run the tests again.";

    private readonly Dictionary<string, TestReport> reports = [];

    public EvidenceSource Inspect(TestsSyntax statement, double leastPasses)
    {
        var (results, faults) = (new List<TestResult>(), new List<(string Finding, string Remedy)>());
        var files = Guarded(statement, statement.Pattern.Text, faults, () => Glob.Expand(workspace, statement.Pattern)) ?? [];
        workspace.TestReports.UnionWith(files.Values);
        var byContent = new Dictionary<string, string>();
        foreach (var (name, path) in files.DistinctBy(file => file.Value))
        {
            if (Guarded(statement, name, faults, () => Read(path)) is { } report)
            {
                results.AddRange(report.Results.Where(result => IsSelected(result, statement.Matching)));
                if (report.Crashed)
                {
                    faults.Add(($"the run of '{name}' crashed or was cut short", RunAgain));
                }

                if (files.Count > 1 && workspace.Read(path).Sha256 is var hash && !byContent.TryAdd(hash, name))
                {
                    diagnostics.Add(Problem.ReportCopied(statement.At, byContent[hash], name));
                }

                if (report.CountsHiddenFailures)
                {
                    diagnostics.Add(Problem.CountersDisagree(statement.At, name));
                }
            }
        }

        var failed = results
            .Where(result => result.Outcome == TestOutcome.Failed)
            .Select(result => $"'{Show.OneLine(result.FullName, 150)}'")
            .Distinct()
            .ToList();
        var (passed, skipped) = (
            results.Count(result => result.Outcome == TestOutcome.Passed),
            results.Count(result => result.Outcome == TestOutcome.Skipped)
        );
        var selection = statement.Matching is { } pattern ? $" matching '{pattern}'" : "";
        var skips = skipped > 0 ? $" and {skipped} {(skipped == 1 ? "was" : "were")} skipped" : "";
        var tally = $"{Show.Count(passed, "test")}{selection} passed{skips}";
        EvidenceSource Source(SourceState state, string finding, string remedy = "") =>
            new(SourceKind.Tests, statement.At, state, finding, remedy);
        return failed.Count > 0
                ? Source(
                    SourceState.Failed,
                    $"{Show.Count(failed.Count, "test")} failed: {Show.Some(failed, MostNamed)}",
                    "Mend what failed, and run the tests again."
                )
            : faults.Count > 0 ? Source(SourceState.Lapsed, faults[0].Finding, faults[0].Remedy)
            : files.Count == 0
                ? Source(
                    SourceState.Lapsed,
                    $"no test report matches '{statement.Pattern.Text}'",
                    "Run the tests first, or correct the path."
                )
            : passed < leastPasses
                ? Source(SourceState.Lapsed, $"{tally}, but at least {Show.Count(leastPasses)} must pass", "Run the missing tests.")
            : Source(SourceState.Good, $"{tally} in '{statement.Pattern.Text}'");
    }

    private static bool IsSelected(TestResult result, string? pattern) =>
        pattern is null
        || (
            Glob.HasWildcard(pattern)
                ? Glob.Matches(pattern, result.FullName)
                    || Glob.Matches(pattern, result.Name)
                    || Glob.Matches($"*.{pattern}", result.FullName)
                : result.FullName.Contains(pattern)
        );

    private TestReport Read(string path) =>
        reports.TryGetValue(path, out var report) ? report : reports[path] = TestReport.Read(workspace.Read(path).Decode());

    private T? Guarded<T>(TestsSyntax statement, string name, List<(string, string)> faults, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (UnreadableException problem)
        {
            if (problem.IsRefusal)
            {
                diagnostics.Add(Problem.Unreadable(statement.Pattern.At, name, problem));
            }

            faults.Add(($"'{name}' is unreadable, since {problem.Message.TrimEnd('.')}", RunAgain));
            return default;
        }
    }
}
