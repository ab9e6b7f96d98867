using SafetyCaseDsl.Documents;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Sources.TestReports;

/// <summary>A report of a test run. Whatever is not plainly a pass is none.</summary>
/// <param name="Results">Its test cases.</param>
/// <param name="Shortfalls">Why the run cannot be trusted, whatever passed in it.</param>
internal sealed record TestReport(IReadOnlyList<TestResult> Results, IReadOnlyList<Shortfall> Shortfalls)
{
    /// <exception cref="UnreadableException">It is in no format that is read.</exception>
    public static TestReport Read(SourceFile file)
    {
        var root = Xml.Read(file);
        return root.LowerName() switch
        {
            "testsuites" or "testsuite" => JUnitReport.Read(root),
            "testrun" when OtherFormats.NameOf(root) is null => TrxReport.Read(root),
            "test-run" => NUnitReport.Read(root),
            "assemblies" or "assembly" => XunitReport.Read(root),
            "robot" => RobotReport.Read(root),
            _ => throw OtherFormats.Unreadable(root),
        };
    }
}
