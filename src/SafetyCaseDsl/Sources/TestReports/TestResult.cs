namespace SafetyCaseDsl.Sources.TestReports;

internal enum TestOutcome
{
    Passed,
    Skipped,
    Failed,
}

/// <summary>One test case of a report.</summary>
internal sealed record TestResult(string Class, string Name, TestOutcome Outcome)
{
    /// <summary>The suite that holds it, if the report has suites.</summary>
    public TestSuite? Suite { get; init; }

    public bool HasName => !string.IsNullOrWhiteSpace(Name);

    public string FullName
    {
        get
        {
            var holdsItsClass = Name == Class || Name.StartsWith(Class + ".", StringComparison.Ordinal);
            return Class.Length == 0 || holdsItsClass ? Name : $"{Class}.{Name}";
        }
    }
}

/// <summary>A group of test cases. Two with the same name are still two.</summary>
/// <param name="names">Its own name, and those of the suites around it.</param>
/// <param name="excessPasses">How many more passes it holds than the number of tests that it states.</param>
internal sealed class TestSuite(IReadOnlyList<string> names, int excessPasses)
{
    public IReadOnlyList<string> Names => names;

    public int ExcessPasses => excessPasses;
}
