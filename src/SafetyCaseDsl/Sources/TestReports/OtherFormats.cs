using System.Xml.Linq;
using SafetyCaseDsl.Documents;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Sources.TestReports;

/// <summary>XML that is not read as a test report, and how to get JUnit in its place.</summary>
internal static class OtherFormats
{
    public static string? NameOf(XElement root) => Recognise(root)?.Name;

    public static UnreadableException Unreadable(XElement root) =>
        new(
            Recognise(root) is var (name, advice)
                ? $"it is a report of {name}. {advice}"
                : $"it is no test report that is known, but <{root.Name.LocalName}>. Narrow the pattern."
        );

    private static (string Name, string Advice)? Recognise(XElement root) =>
        root.LowerName() switch
        {
            "testrun" when root.Children("SuccessfulTests").Any() || root.Children("FailedTests").Any() => (
                "CppUnit or AUnit",
                "Convert it to JUnit with an XSLT, or use a JUnit reporter."
            ),
            "test-results" => ("NUnit 2", "Have the runner write the format nunit3, or JUnit."),
            "testng-results" => ("TestNG", "Name the JUnit files in its folder 'junitreports'."),
            "site" => ("CTest", "Get JUnit with 'ctest --output-junit report.xml'."),
            "catch" or "catch2testrun" => ("Catch2", "Get JUnit with '--reporter junit'."),
            "doctest" => ("doctest", "Get JUnit with '--reporters=junit'."),
            "testlog" or "testresult" => ("Boost.Test", "Get JUnit with '--log_format=JUNIT'."),
            "testcase" when root.Children("TestFunction").Any() => (
                "Qt Test",
                "Get JUnit with '-o report.xml,junitxml'."
            ),
            "coverage" or "report" => ("coverage", "Narrow the pattern, and read it with 'coverage'."),
            _ => null,
        };
}
