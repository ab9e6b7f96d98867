using System.Xml.Linq;
using SafetyCaseDsl.Documents;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Sources.TestReports;

/// <summary>Reads JUnit XML, and finds the ways in which its run falls short.</summary>
internal static class JUnitReport
{
    private static readonly string[] ListedAttributes = ["name", "file", "line", "value_param", "type_param"];

    public static TestReport Read(XElement root)
    {
        var cases = root.Descendants().Where(IsCase).ToList();
        var suites = root.DescendantsAndSelf().Where(IsSuite).ToList();
        var holders = suites.ToDictionary(suite => suite, suite => new TestSuite(NamesOf(suite), ExcessPasses(suite)));
        var results = cases.ConvertAll(test =>
            ResultOf(test) with
            {
                Suite = holders[test.Ancestors().First(IsSuite)],
            }
        );
        return new TestReport(results, [.. Shortfalls(root, suites, cases)]);
    }

    private static bool IsCase(XElement element) => element.LowerName() == "testcase";

    private static bool IsSuite(XElement element) => element.LowerName() is "testsuites" or "testsuite";

    private static TestResult ResultOf(XElement test) =>
        new(test.Text("classname") ?? test.Parent?.Text("name") ?? "", test.Text("name") ?? "", JUnitOutcome.Of(test));

    // The name of <testsuites> is that of the run, such as "AllTests".
    private static List<string> NamesOf(XElement suite) =>
        [
            .. suite
                .AncestorsAndSelf()
                .Where(element => element.LowerName() == "testsuite")
                .Select(element => element.Text("name"))
                .OfType<string>(),
        ];

    private static IEnumerable<Shortfall> Shortfalls(XElement root, List<XElement> suites, List<XElement> cases)
    {
        // Surefire writes a report without cases for a class that only holds nested ones, and says that it ran none.
        var isEmptied = cases.Count == 0 && !suites.Exists(SaysItRanNone);
        if (isEmptied || suites.Exists(suite => suite.Elements().Any(JUnitOutcome.IsFailure)))
        {
            yield return Shortfall.Crashed;
        }

        if (suites.Exists(HidesFailures))
        {
            yield return Shortfall.HiddenFailure;
        }

        if (cases.Exists(test => string.IsNullOrWhiteSpace(test.Text("name"))))
        {
            yield return Shortfall.Nameless;
        }

        if (cases.Exists(test => test.Children("error").Any(error => error.Text("message") == "collection failure")))
        {
            yield return Shortfall.NotCollected;
        }

        if (OnlyLists(root, cases))
        {
            yield return Shortfall.OnlyListed;
        }

        foreach (var rerun in suites.Select(HiddenRerun).OfType<string>())
        {
            yield return Shortfall.HiddenRerun(rerun);
        }

        foreach (var test in cases)
        {
            if (JUnitOutcome.Obstacle(test) is { } obstacle)
            {
                yield return Shortfall.NotRun(ResultOf(test).FullName, Phrase.OneLine(obstacle, 80));
            }
        }
    }

    private static bool SaysItRanNone(XElement suite) =>
        suite.LowerName() == "testsuite" && suite.Text("name") is not null && suite.Counter("tests") == 0;

    // Suite by suite and by number, so that a failure which 'matching' leaves out cannot cover for a hidden one.
    private static bool HidesFailures(XElement suite)
    {
        var counted = suite.BadOutcomes("failures", "errors");
        return counted > 0 && counted > suite.Descendants().Where(IsCase).Sum(FailuresShown);
    }

    private static int FailuresShown(XElement test) =>
        JUnitOutcome.Of(test) == TestOutcome.Failed ? Math.Max(1, test.Elements().Count(JUnitOutcome.IsFailure)) : 0;

    // GoogleTest's list has the places of the tests, and no word of a status, a time or a failure.
    private static bool OnlyLists(XElement root, List<XElement> cases)
    {
        static bool IsBare(XElement test) =>
            !test.HasElements && test.Attributes().All(other => ListedAttributes.Contains(other.Name.LocalName));

        var tellsOfRun = root.Lower("failures") is not null || root.Lower("time") is not null;
        var isGoogleTest = root.Text("name") == "AllTests";
        return isGoogleTest && !tellsOfRun && cases.Count > 0 && cases.TrueForAll(IsBare);
    }

    // pytest writes each failed attempt of a rerun test as a clean case, and leaves it out of the count.
    private static string? HiddenRerun(XElement suite)
    {
        var cases = suite.Elements().Where(IsCase).ToList();
        if (StatedCount(suite) is not { } stated || cases.Count <= stated)
        {
            return null;
        }

        return cases.CountBy(test => ResultOf(test).FullName).FirstOrDefault(name => name.Value > 1).Key;
    }

    // Jest writes a todo as a clean case, and leaves it out of the count.
    private static int ExcessPasses(XElement suite)
    {
        var passes = suite.Elements().Count(test => IsCase(test) && JUnitOutcome.Of(test) == TestOutcome.Passed);
        return StatedCount(suite) is { } stated && passes > stated ? passes - (int)stated : 0;
    }

    // Runners differ in what a suite of suites counts, and some write 0 for any number.
    private static double? StatedCount(XElement suite) =>
        suite.Counter("tests") is > 0 and var stated && !suite.Elements().Any(IsSuite) ? stated : null;
}
