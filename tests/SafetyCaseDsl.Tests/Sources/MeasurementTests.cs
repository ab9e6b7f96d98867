namespace SafetyCaseDsl.Tests.Sources;

public sealed class MeasurementTests
{
    // The top claim's doubt: with the measurement 1%, without it the other leg's 10%, and against a miss all.
    private const double Met = 0.01;
    private const double Lost = 0.1;
    private const double Missed = 1;

    // Three of four lines, one of four branches, and one of two functions.
    private const string Cobertura = """
        <!DOCTYPE coverage SYSTEM "coverage-04.dtd">
        <coverage line-rate="1"><packages><package><classes><class filename="a.c">
        <methods><method name="f"><lines><line number="1" hits="2"/></lines></method>
        <method name="g"><lines><line number="4" hits="0"/></lines></method></methods>
        <lines><line number="1" hits="2"/><line number="2" hits="1" branch="True" condition-coverage="25% (1/4)"/>
        <line number="3" hits="1"/><line number="4" hits="0"/></lines>
        </class></classes></package></packages></coverage>
        """;

    private const string JaCoCo = """
        <!DOCTYPE report PUBLIC "-//JACOCO//DTD Report 1.1//EN" "report.dtd">
        <report><group><package><class><method><counter type="METHOD" missed="0" covered="1"/></method>
        <method><counter type="METHOD" missed="1" covered="0"/></method></class>
        <sourcefile><line nr="1" mi="0" ci="2"/><line nr="2" mi="1" ci="2" mb="3" cb="1"/><line nr="3" ci="1"/>
        <line nr="4" mi="3" ci="0"/></sourcefile></package></group>
        <counter type="LINE" missed="0" covered="4"/></report>
        """;

    private const string LcovLines =
        "DA:1,2\nDA:2,1,hash\nDA:3,1\nDA:4,0\nBRDA:2,0,0,1\nBRDA:2,0,f(a,1),0\nBRDA:2,e0,2,-\nBRDA:2,0,3,0\n"
        + "LF:4\nLH:4\nend_of_record\n";

    [Theory]
    [InlineData(Cobertura)]
    [InlineData(JaCoCo)]
    [InlineData("TN:\nSF:a.c\nFN:1,3,f(a,b)\nFN:4,g\nFNDA:2,f(a,b)\n" + LcovLines)]
    [InlineData("SF:a.c\nFNL:0,1,3\nFNA:0,0,f<a>\nFNA:0,2,f<b>\nFNL:1,4\nFNA:1,0,g\n" + LcovLines)]
    public void Coverage_InEachFormat_IsCountedFromTheLines(string report)
    {
        foreach (var (kind, percent) in new[] { ("line", 75), ("branch", 25), ("function", 50) })
        {
            Expect.Close(Met, DoubtWith($"coverage \"m\" {kind} >= {percent}%", report));
            Expect.Close(Missed, DoubtWith($"coverage \"m\" {kind} >= {percent}.0000000000000000001%", report));
        }
    }

    [Theory]
    [InlineData("SF:a\nDA:1,1\n", Lost)]
    [InlineData("SF:a\nDA:1,-1\nend_of_record\n", Lost)]
    [InlineData("SF:a\nLF:1\nLH:1\nend_of_record\n", Lost)]
    [InlineData("SF:a\nDA:1,1\nend_of_record\nSF:a\nDA:1,0\nend_of_record\n", Missed)]
    [InlineData("<coverage line-rate='1'><packages/></coverage>", Lost)]
    [InlineData("<report><line nr='1'/></report>", Lost)]
    public void Coverage_OfADoubtfulFile_IsNotMet(string report, double doubt) =>
        Expect.Close(doubt, DoubtWith("coverage \"m\" line >= 100%", report));

    [Theory]
    [InlineData("0", "'results': []", Met)]
    [InlineData("0", "'results': null", Lost)]
    [InlineData("0", "'results': [{}]", Missed)]
    [InlineData("1", "'results': [{}]", Met)]
    [InlineData("0 level error", "'results': [{}]", Met)]
    [InlineData("0 level note", "'results': [{'level': 'note'}]", Missed)]
    [InlineData("0", "'results': [{'kind': 'pass'}]", Met)]
    [InlineData("0", "'results': [{'level': 'fatal'}]", Lost)]
    [InlineData("0 level error", "'results': [{'ruleIndex': 0}]", Missed)]
    [InlineData("0 level error", "'results': [{'ruleId': 'Grave/narrow'}]", Missed)]
    [InlineData("0 level error", "'results': [{'rule': {'index': 1, 'toolComponent': {'index': 0}}}]", Missed)]
    [InlineData("0", "'results': [{'ruleId': 'Slight'}]", Met)]
    [InlineData(
        "0",
        "'results': [{'ruleId': 'Slight'}], 'invocations': [{'executionSuccessful': true, "
            + "'ruleConfigurationOverrides': [{'descriptor': {'index': 1}, 'configuration': {'level': 'error'}}]}]",
        Missed
    )]
    [InlineData("0", "'results': [{'suppressions': [{'kind': 'inSource'}]}]", Missed)]
    [InlineData("0 unsuppressed", "'results': [{'suppressions': [{'kind': 'inSource'}]}]", Met)]
    [InlineData("0 unsuppressed", "'results': [{'suppressions': [{'status': 'rejected'}]}]", Missed)]
    [InlineData("0 unsuppressed", "'results': [{'suppressions': []}]", Missed)]
    [InlineData(
        "0",
        "'results': [], 'invocations': [{'executionSuccessful': true, "
            + "'toolExecutionNotifications': [{'level': 'error'}]}]",
        Lost
    )]
    public void Findings_AreCountedAsSarifDefinesThem(string limit, string run, double doubt) =>
        Expect.Close(doubt, DoubtWith($"findings \"m\" at most {limit}", Sarif(run)));

    [Fact]
    public void SeveralFiles_AddTheirFindings_AndMustEachMeetACoverage()
    {
        var one = Sarif("'results': [{}]");
        Expect.Close(Missed, DoubtWith("findings \"m*\" at most 1", one, one));
        Expect.Close(Missed, DoubtWith("coverage \"m*\" line >= 50%", Cobertura, "SF:b\nDA:1,0\nend_of_record\n"));
        Expect.Close(Missed, DoubtWith("coverage \"m*\" line >= 80%", "", Cobertura));
        Expect.Close(Lost, DoubtWith("coverage \"m*\" line >= 50%", Cobertura, ""));
    }

    [Theory]
    [InlineData("\"/a\" <= 0.3", "{\"a\": 3e-1}", Met)]
    [InlineData("\"/a\" <= 0.3", "{\"a\": 0.30000000000000000001}", Missed)]
    [InlineData("\"/a\" >= -2", "a: -3\n", Missed)]
    [InlineData("\"/a~1b/1/~01\" >= 2", "a/b: [0, {~1: 2}]\n", Met)]
    [InlineData("\"/a\" <= 1", "{\"a\": \"0\"}", Lost)]
    [InlineData("\"/a\" <= 1", "{\"a\": 9, \"a\": 0}", Lost)]
    [InlineData("\"/a\" <= 1", "a: .nan\n", Lost)]
    [InlineData("\"/a\" >= 9", "a: 010\n", Lost)]
    [InlineData("\"/a\" <= 0.3", "a: 0.3", Lost)]
    public void Value_IsComparedExactly(string test, string text, double doubt) =>
        Expect.Close(doubt, DoubtWith($"value \"m\" at {test}", text));

    [Theory]
    [InlineData("coverage \"m\" line <= 90%", "SC5040")]
    [InlineData("value \"m\" at \"/a\" < 1", "SC5040")]
    [InlineData("value \"m\" at \"a.b\" <= 1", "SC5041")]
    [InlineData("coverage \"m\" lines >= 90%", "SC2025")]
    [InlineData("findings \"m\" at most 0 level none", "SC2025")]
    public void AMistakenStatement_IsAnError(string statement, string code) =>
        Assert.Contains(code, Case.Of(Text(statement), ("m", "")).Codes());

    [Theory]
    [InlineData("coverage \"m\" line >= 70%", "coverage \"m\" line >= 60%", 1)]
    [InlineData("coverage \"m\" line >= 70%", "coverage \"m\" line >= 75%", 0)]
    [InlineData("coverage \"m\" line >= 20%", "coverage \"m\" branch >= 20%", 1)]
    [InlineData("coverage \"m\" line >= 70%", "", 1)]
    [InlineData("findings \"s\" at most 1", "findings \"s\" at most 0", 0)]
    [InlineData("findings \"s\" at most 0", "findings \"s\" at most 1", 1)]
    [InlineData("findings \"s\" at most 0", "findings \"s\" at most 0 level error", 1)]
    [InlineData("findings \"s\" at most 0", "findings \"s\" at most 0 unsuppressed", 1)]
    [InlineData("value \"v\" at \"/a\" <= 2", "value \"v\" at \"/a\" <= 3", 1)]
    [InlineData("value \"v\" at \"/a\" <= 2", "value \"v\" at \"/a\" >= 1", 1)]
    [InlineData("value \"v\" at \"/a\" <= 2", "value \"v\" at \"/a\" <= 1", 0)]
    public void Diff_FlagsOnlyAThresholdThatIsEasedOrGone(string old, string now, int exit)
    {
        using var box = new Sandbox();
        box.With("m", Cobertura).With("s", Sarif("'results': []")).With("v", "a: 1\n");
        box.With("old.scase", Text(old)).With("new.scase", Text(now));
        Assert.Equal(exit, box.Run("diff", box["old.scase"], box["new.scase"], "--fail-on-weakening").Exit);
    }

    [Fact]
    public void Plan_GivesTheFigureTheThresholdAndTheRemedy()
    {
        using var box = new Sandbox();
        box.With("m", Cobertura).With("case.scase", Text("coverage \"m\" line >= 80%"));
        var plan = string.Join(
            ' ',
            box.Run("plan", box["case.scase"]).Out.Split([' ', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries)
        );
        Assert.Contains("is 75% (3 of 4), but must be at least 80%", plan);
        Assert.Contains("Test what is not covered", plan);
    }

    [Theory]
    [InlineData("<test-run result='Passed'><test-case name='a' result='Passed'/></test-run>", Met)]
    [InlineData("<test-run result='Passed'><test-case name='a' result='Inconclusive'/></test-run>", Lost)]
    [InlineData("<test-run result='Failed'><test-case name='a' result='Failed'/></test-run>", Missed)]
    [InlineData("<test-run result='Failed'><test-case name='a' result='Passed'/></test-run>", Lost)]
    [InlineData("<assembly total='1'><test name='a' result='Pass'/></assembly>", Met)]
    [InlineData("<assembly total='1'><test name='a' result='Fail'/></assembly>", Missed)]
    [InlineData("<assembly total='2' failed='1'><test name='a' result='Pass'/></assembly>", Lost)]
    [InlineData("<assembly total='1'><errors><error/></errors><test name='a' result='Pass'/></assembly>", Lost)]
    [InlineData("<robot><suite><test name='a'><status status='PASS'/></test></suite></robot>", Met)]
    [InlineData("<robot><suite><test name='a'><status status='SKIP'/></test></suite></robot>", Lost)]
    [InlineData(
        "<robot><suite><test name='a'><status status='PASS'/></test>"
            + "<kw type='TEARDOWN'><status status='FAIL'/></kw></suite></robot>",
        Missed
    )]
    [InlineData(
        "<robot><suite><test name='a'><kw><status status='NOT RUN'/></kw><status status='PASS'/></test>"
            + "</suite></robot>",
        Lost
    )]
    public void Tests_OfNUnitXunitAndRobot_AreJudgedAlike(string report, double doubt) =>
        Expect.Close(doubt, DoubtWith("tests \"m\"", report));

    private static string Sarif(string run) =>
        (
            "{'version': '2.1.0', 'runs': [{'tool': {'driver': {'rules': ["
            + "{'id': 'Grave', 'defaultConfiguration': {'level': 'error'}}, "
            + "{'id': 'Slight', 'defaultConfiguration': {'level': 'note'}}]}, "
            + "'extensions': [{'rules': [{'id': 'X'}, {'id': 'Y', 'defaultConfiguration': {'level': 'error'}}]}]}, "
            + run
            + "}]}"
        ).Replace('\'', '"');

    private static string Text(string statement) =>
        $$"""
            claim Top "t" {
              require confidence >= 80%
              leg Measured "m" { evidence Run "r" { confidence 99%; {{statement}} } }
              leg Reviewed "r" { evidence Review "r" { confidence 90% } }
            }
            """;

    private static double DoubtWith(string statement, params string[] files) =>
        Case.Of(Text(statement), [.. files.Select((text, index) => ("m" + new string('m', index), text))]).Doubt("Top");
}
