using SafetyCaseDsl.Model;

namespace SafetyCaseDsl.Tests.Sources;

public sealed class ShortfallTests
{
    private const string A = "<testcase classname='Brake' name='a'/>";
    private const string B = "<testcase classname='Brake' name='b'/>";
    private const string DoorFails = "<testcase classname='Door' name='c'><failure/></testcase>";
    private const string Trx = "<TestRun><Results><UnitTestResult testName='Brake.a' outcome='Passed'/>";
    private const string TrxEnd = "</Results><ResultSummary outcome='Completed'/></TestRun>";

    [Theory]
    [InlineData($"<testsuites><testsuite>{A}</testsuite><testsuite tests='0' errors='1'/></testsuites>", "counters")]
    [InlineData($"<testsuites><testsuite errors='1'>{A}</testsuite>{DoorFails}</testsuites>", "counters")]
    [InlineData($"<testsuite failures='1' errors='1'>{A}{DoorFails}</testsuite>", "counters")]
    [InlineData($"<testsuite failures='some'>{A}</testsuite>", "counters")]
    [InlineData($"<testsuite tests='2'>{A}{B}{B}</testsuite>", "repeats 'Brake.b'")]
    [InlineData($"<testsuite>{A}<testcase time='0'/></testsuite>", "no name")]
    [InlineData("<testsuites name='AllTests'><testcase name='Brake' line='3'/></testsuites>", "only listed")]
    [InlineData(
        $"<testsuite>{A}<testcase name='c' status='notrun'>"
            + "<skipped message='Required Files Missing'/></testcase></testsuite>",
        "Required Files Missing"
    )]
    [InlineData($"{Trx}<UnitTestResult testName='c' outcome='Disconnected'/>{TrxEnd}", "Disconnected")]
    [InlineData($"{Trx}<UnitTestResult testName='c' outcome='NotRunnable'/>{TrxEnd}", "NotRunnable")]
    [InlineData($"{Trx}<UnitTestResult testName='c' outcome='PassedButRunAborted'/>{TrxEnd}", "PassedButRunAborted")]
    [InlineData($"{Trx}<UnitTestResult outcome='Passed'/>{TrxEnd}", "no name")]
    [InlineData(
        $"{Trx}</Results><ResultSummary outcome='Completed'><Counters error='1'/></ResultSummary></TestRun>",
        "counters"
    )]
    public void Run_ThatFallsShort_LapsesAndNamesTheCause(string report, string cause)
    {
        var source = Source("matching \"Brake\"", report);

        Assert.Equal(SourceState.Lapsed, source.State);
        Assert.Contains(cause, source.Finding);
    }

    [Theory]
    [InlineData($"<testsuite>{A}<testcase name='' classname=''><failure/></testcase></testsuite>")]
    [InlineData($"<testsuite name='Brakes'><testsuite name='Inner'>{A}{DoorFails}</testsuite></testsuite>")]
    [InlineData($"<testsuite name='Brakes' errors='5'>{DoorFails}</testsuite>")]
    public void Failure_WithNoNameOrInAMatchingSuite_IsCounterEvidence(string report) =>
        Assert.Equal(SourceState.Failed, Source("matching \"Brake\"", report).State);

    [Theory]
    [InlineData(1, $"<testsuite tests='1'>{A}{B}</testsuite>")]
    [InlineData(1, $"<testsuite tests='1'>{A}{B}</testsuite>", $"<testsuite tests='1'>{B}{A}</testsuite>")]
    [InlineData(2, $"<testsuite tests='2'>{A}{A}</testsuite>")]
    [InlineData(2, $"<testsuite tests='0'>{A}{A}</testsuite>")]
    [InlineData(3, $"<testsuite tests='1'>{A}{A}<testsuite>{B}</testsuite></testsuite>")]
    [InlineData(3, $"<testsuite>{A}{A}</testsuite>", $"<testsuite>{A}{B}</testsuite>")]
    public void Passes_OfTheseReports_CountSoOften(int passes, params string[] reports)
    {
        Assert.Equal(SourceState.Good, Source($"at least {passes}", reports).State);
        Assert.Equal(SourceState.Lapsed, Source($"at least {passes + 1}", reports).State);
    }

    [Fact]
    public void Source_OfSelectedTests_ListsThoseCountedAndSkipped()
    {
        const string Skips = "<testcase classname='Brake' name='s'><skipped/></testcase>";
        string[] reports = [$"<testsuite>{A}{Skips}{DoorFails}</testsuite>", $"<testsuite>{A}{B}</testsuite>"];
        var source = Source("matching \"Brake\"", reports);

        Assert.Equal(["test Brake.a", "test Brake.b"], source.Counted);
        Assert.Equal(["Brake.s"], source.Skipped);
    }

    [Fact]
    public void Checklists_WithTheSameContent_HaveTheSameKey()
    {
        static string Key(string name, string rows) =>
            Assert.Single(SourceOf($"compliance \"{name}\"; slim lower 10%", (name, rows)).Counted);

        Assert.Equal(Key("a.csv", "id,rank,status\nA,V,met"), Key("b.csv", "id,rank,status\r\nA,V,met"));
        Assert.NotEqual(Key("a.csv", "id,rank,status\nA,V,met"), Key("a.csv", "id,rank,status\nB,V,met"));
    }

    private static EvidenceSource Source(string clause, params string[] reports) =>
        SourceOf(
            $"confidence 99%; tests \"*.xml\" {clause}",
            [.. reports.Select((text, index) => ($"{index}.xml", text))]
        );

    private static EvidenceSource SourceOf(string statements, params (string Name, string Text)[] files)
    {
        var assessment = Case.Of($"claim T \"t\" {{ evidence E \"e\" {{ {statements} }} }}", files);
        return assessment.Result.Evaluation!.Argument.Named["E"].Facts.Sources.Single();
    }
}
