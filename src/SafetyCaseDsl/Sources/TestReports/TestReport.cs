using SafetyCaseDsl.Documents;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Sources.TestReports;

/// <summary>A JUnit XML or TRX report. Whatever is not plainly a pass is none.</summary>
/// <param name="Results">Its test cases.</param>
/// <param name="Shortfalls">Why the run cannot be trusted, whatever passed in it.</param>
internal sealed record TestReport(IReadOnlyList<TestResult> Results, IReadOnlyList<Shortfall> Shortfalls)
{
    /// <exception cref="UnreadableException">It is neither.</exception>
    public static TestReport Read(SourceFile file)
    {
        var root = Xml.Read(file);
        return root.LowerName() switch
        {
            "testsuites" or "testsuite" => JUnitReport.Read(root),
            "testrun" => TrxReport.Read(root),
            _ => throw new UnreadableException(
                $"it is no JUnit or TRX report, but <{root.Name.LocalName}>. Narrow the pattern."
            ),
        };
    }
}
