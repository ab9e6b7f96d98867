using CsCheck;

namespace SafetyCaseDsl.Tests.Sources;

public sealed class TestReportTests
{
    private const string Good = "<testcase classname='Brake' name='holds'/>";
    private const string TrxStart = "<TestRun><Results><UnitTestResult testName='Brake.Holds' outcome='Passed'/>";

    // With the tests 1%, without them the other leg's 10%, and against a failure nothing.
    [Theory]
    [InlineData("", "<testsuite failures='3'>" + Good + "</testsuite>", 0.1)]
    [InlineData(
        "at least 2",
        "<testsuites>"
            + Good
            + "<testsuite><testsuite><testcase name='b' status='run'/></testsuite></testsuite></testsuites>",
        0.01
    )]
    [InlineData("at least 2", "<testsuite tests='2'>" + Good + "<testcase name='b' status='notrun'/></testsuite>", 0.1)]
    [InlineData("at least 2", "<testsuite>" + Good + "<testcase name='b' status='disabled'/></testsuite>", 0.1)]
    [InlineData(
        "at least 2",
        "<testsuite>" + Good + "<testcase name='b' status='run' result='suppressed'/></testsuite>",
        0.1
    )]
    [InlineData("", "<testsuite>" + Good + "<testcase name='b' status='fail'/></testsuite>", 1)]
    [InlineData("", "<testsuite>" + Good + "<testcase name='b'><flakyFailure/></testcase></testsuite>", 1)]
    [InlineData("", "<testsuite>" + Good + "<testcase name='b'><skipped/><error/></testcase></testsuite>", 1)]
    [InlineData("", "<testsuite>" + Good + "<error message='the fixture died'/></testsuite>", 0.1)]
    [InlineData(
        "matching \"Brake\"",
        "<testsuite>" + Good + "<testcase classname='Door' name='b'><failure/></testcase></testsuite>",
        0.01
    )]
    [InlineData("matching \"*.hol?s\"", "<testsuite>" + Good + "</testsuite>", 0.01)]
    [InlineData("matching \"Horn\"", "<testsuite>" + Good + "</testsuite>", 0.1)]
    [InlineData("", "<project/>", 0.1)]
    [InlineData("", "<testsuite>" + Good, 0.1)]
    [InlineData("", TrxStart + "</Results><ResultSummary outcome='Completed'/></TestRun>", 0.01)]
    [InlineData("", TrxStart + "</Results></TestRun>", 0.1)]
    [InlineData("", TrxStart + "</Results><ResultSummary outcome='Aborted'/></TestRun>", 0.1)]
    [InlineData(
        "",
        TrxStart
            + "<UnitTestResult testName='b' outcome='Timeout'/></Results><ResultSummary outcome='Failed'/></TestRun>",
        1
    )]
    [InlineData(
        "at least 2",
        TrxStart
            + "<UnitTestResult testName='b' outcome='NotExecuted'/></Results><ResultSummary "
            + "outcome='Completed'/></TestRun>",
        0.1
    )]
    [InlineData(
        "matching \"Brake\"",
        TrxStart
            + "<UnitTestResult testName='Run' outcome='Failed'/></Results><ResultSummary "
            + "outcome='Failed'><RunInfos><RunInfo outcome='Error'><Text>Run "
            + "[FAIL]</Text></RunInfo></RunInfos></ResultSummary></TestRun>",
        0.01
    )]
    [InlineData(
        "matching \"Brake\"",
        TrxStart
            + "<UnitTestResult testName='Run' outcome='Failed'/></Results><ResultSummary "
            + "outcome='Failed'><RunInfos><RunInfo outcome='Error'><Text>Test host process crashed in "
            + "Run</Text></RunInfo></RunInfos></ResultSummary></TestRun>",
        0.1
    )]
    public void Report_AsARunnerWritesIt_GivesItsDoubt(string clause, string report, double doubt)
    {
        var assessment = Case.Of(CaseWith($"confidence 99%; tests \"*.xml\" {clause}"), ("a.xml", report));

        Expect.Close(doubt, assessment.Doubt("T"));
        Assert.Equal(doubt == 0.01 ? Verdict.Pass : Verdict.Fail, assessment.Verdict);
    }

    [Theory]
    [InlineData("<testsuite name='Outer' tests='0'/>", Verdict.Pass)]
    [InlineData("<testsuites/>", Verdict.Fail)]
    [InlineData("<testsuite name='a' tests='5' errors='1'/>", Verdict.Fail)]
    [InlineData("<project/>", Verdict.Fail)]
    [InlineData("", Verdict.Fail)]
    public void Report_BesideAGoodOne_IsNotPassedOver(string other, Verdict verdict) =>
        Assert.Equal(
            verdict,
            Case.Of(
                CaseWith("confidence 99%; tests \"*.xml\""),
                ("a.xml", $"<testsuite>{Good}</testsuite>"),
                ("b.xml", other)
            ).Verdict
        );

    [Theory]
    [InlineData(
        "confidence 99%; tests \"a.xml\"",
        "a.xml",
        "<testsuite>" + Good + "<testcase name='b'><failure/></testcase></testsuite>"
    )]
    [InlineData("observed from \"a.csv\"; given all by Ideal", "a.csv", "site,demands,failures\nA,1000,50\n")]
    [InlineData(
        "compliance \"a.yaml\" for pfd <= 1e-3",
        "a.yaml",
        "requirements: [{ id: a, rank: V, status: met }, { id: b, rank: V, status: not met }]"
    )]
    [Trait("Speed", "Slow")]
    public void FailingGate_WhenItsFileIsLostEmptiedOrGarbled_NeverPasses(
        string statements,
        string name,
        string content
    )
    {
        var text = statements.Contains("tests")
            ? CaseWith(statements)
            : $"claim T \"t\" {{ pfd <= 1e-3; require confidence >= 85%; "
                + $"evidence E \"e\" {{ {statements} }} }}{Case.Ideal}";

        Assert.Equal(Verdict.Fail, Case.Of(text, (name, content)).Verdict);
        Assert.NotEqual(Verdict.Pass, Case.Of(text).Verdict);
        Assert.All(Enumerable.Range(0, content.Length), length =>
            Assert.NotEqual(Verdict.Pass, Case.Of(text, (name, content[..length])).Verdict)
        );
        Gen.Int[0, content.Length - 1]
            .Select(Gen.OneOf("\0", "\"", "<", "\n\n{"))
            .ForAll(100, damage =>
                Assert.NotEqual(Verdict.Pass, Case.Of(text, (name, content.Insert(damage.Item1, damage.Item2))).Verdict)
            );
    }

    [Theory]
    [InlineData("2027-05-31", null, 0.01)]
    [InlineData("2027-06-01", "SC5003", 0.01)]
    [InlineData("2027-06-30", "SC5003", 0.01)]
    [InlineData("2027-07-01", "SC5001", 0.1)]
    public void Evidence_NearItsLastDay_WarnsAndThenLapses(string today, string? code, double doubt)
    {
        var options = new CaseOptions
        {
            Today = DateOnly.Parse(today, System.Globalization.CultureInfo.InvariantCulture),
        };
        var assessment = Case.Load(options, ("a.scase", CaseWith("confidence 99%; valid until 2027-06-30"))).Assess();

        Assert.Equal((code, doubt), (assessment.Codes().SingleOrDefault(), assessment.Doubt("T")));
    }

    private static string CaseWith(string statements) =>
        $"claim T \"t\" {{ require confidence >= 85%; leg L \"l\" {{ evidence E \"e\" {{ {statements} }} }}; "
        + $"leg M \"m\" {{ evidence F \"f\" {{ confidence 90% }} }} }}";
}
