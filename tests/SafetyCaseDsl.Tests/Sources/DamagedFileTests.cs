namespace SafetyCaseDsl.Tests.Sources;

/// <summary>
/// A file that closes the gate is lost, emptied and cut at every place, and the gate stays closed. That cannot hold
/// where the rest is a sound file; the last tests show those places, which the manual lists.
/// </summary>
public sealed class DamagedFileTests
{
    private const int Seeds = 5;
    private const string Observed =
        "belief pfd <= 1e-2 confidence 50%; observed from \"f.csv\" per row; given all by Ideal";
    private const string Checklist = "compliance \"f.csv\"; slim lower 10%";
    private const string Pinned = "; artifact \"f.csv\"";

    private static readonly Form Log = new(Observed, "f.csv", "demands,failures\n", "90#,0\n", "500,400\n", "");
    private static readonly Form Items = new(
        Checklist,
        "f.csv",
        "id,rank,status\n",
        "R#,I,met\n",
        "B#,V,not met\n",
        ""
    );

    // Each is a head, good rows among which one is bad, and a tail. A '#' is the number of the row.
    private static readonly Form[] Forms =
    [
        Tests("<testsuite>", "<testcase name='t#'/>", "<testcase name='b'><failure/></testcase>", "</testsuite>"),
        Tests(
            "<TestRun><Results>",
            "<UnitTestResult testName='t#' outcome='Passed'/>",
            "<UnitTestResult testName='b' outcome='Failed'/>",
            "</Results><ResultSummary outcome='Completed'/></TestRun>"
        ),
        Tests(
            "<test-run result='Passed'>",
            "<test-case name='t#' result='Passed'/>",
            "<test-case name='b' result='Failed'/>",
            "</test-run>"
        ),
        Tests("<assembly total='9'>", "<test name='t#' result='Pass'/>", "<test result='Fail'/>", "</assembly>"),
        Tests(
            "<robot><suite>",
            "<test name='t#'><status status='PASS'/></test>",
            "<test name='b'><status status='FAIL'/></test>",
            "</suite></robot>"
        ),
        Coverage(
            "<coverage><packages><class><lines>",
            "<line number='#' hits='1'/>",
            "<line number='#' hits='0'/>",
            "</lines></class></packages></coverage>"
        ),
        Coverage("<report><sourcefile>", "<line nr='#' ci='1'/>", "<line nr='#' ci='0'/>", "</sourcefile></report>"),
        Coverage("SF:a.c\n", "DA:#,1\n", "DA:#,0\n", "end_of_record\n"),
        new(
            "confidence 99%; findings \"f\" at most 0",
            "f",
            "{\"version\": \"2.1.0\", \"runs\": [{\"results\": [",
            "{\"kind\": \"pass\"},",
            "{},",
            "{\"kind\": \"pass\"}]}]}"
        ),
        new("confidence 99%; value \"f\" at \"/a\" <= 0.3", "f", "", "k#: 1\n", "a: 0.35\n", "")
        {
            Mended = "a: 0.3\n",
        },
        new("confidence 99%; value \"f\" at \"/a\" <= 3", "f", "{", "\"k#\": 1,", "\"a\": 35,", "\"z\": 0}")
        {
            Mended = "\"a\": 3,",
        },
    ];

    public static TheoryData<int> FormNumbers => [.. Enumerable.Range(0, Forms.Length)];

    [Theory]
    [MemberData(nameof(FormNumbers))]
    public void AReportOrMeasurement_HoweverDamaged_KeepsTheGateClosed(int number)
    {
        var form = Forms[number];
        foreach (var seed in Enumerable.Range(0, Seeds))
        {
            Assert.True(Opens(form.Statements, (form.Name, (form with { Bad = form.Mended }).Text(seed))));
            Assert.False(Opens(form.Statements));
            Assert.All(Cuts(form.Text(seed)), cut => Assert.False(Opens(form.Statements, (form.Name, cut))));
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void ALogOrChecklist_ThatIsPinned_KeepsTheGateClosed(bool isLog)
    {
        var form = isLog ? Log : Items;
        var statements = form.Statements + Pinned;
        foreach (var text in Enumerable.Range(0, Seeds).Select(form.Text))
        {
            var pins = Pin(statements, text);
            Assert.False(Opens(statements, pins));
            Assert.All(Cuts(text), cut => Assert.False(Opens(statements, (form.Name, cut), pins)));
        }
    }

    [Fact]
    public void AChangedArtifact_KeepsTheGateClosed_WhateverBefallsItOrTheLock()
    {
        const string Statements = "confidence 99%" + Pinned;
        var pins = Pin(Statements, "reviewed\n");
        var changed = ("f.csv", "changed\n");

        Assert.True(Opens(Statements, ("f.csv", "reviewed\n"), pins));
        Assert.False(Opens(Statements, changed));
        Assert.False(Opens(Statements, pins));
        Assert.All(Cuts(pins.Text), cut => Assert.False(Opens(Statements, changed, (pins.Name, cut))));
        Assert.All(Cuts(pins.Text), cut => Assert.False(Opens(Statements, (pins.Name, cut))));
        Assert.All(Cuts("changed\n"), cut => Assert.False(Opens(Statements, ("f.csv", cut), pins)));
    }

    [Theory]
    [InlineData(Observed, "demands,failures\n900,0\n", "500,400\n")]
    [InlineData(Checklist, "id,rank,status\nR1,I,met\n", "R2,V,not met\n")]
    [InlineData(
        "confidence 99%; coverage \"f.csv\" line >= 100%",
        "SF:a\nDA:1,1\nend_of_record\n",
        "SF:b\nDA:1,0\nend_of_record\n"
    )]
    [InlineData("confidence 99%; value \"f.csv\" at \"/a\" <= 1", "a: 1\n", "a: 2\n")]
    public void WhereTheRestIsASoundFile_ACutCannotBeSeen(string statements, string rest, string lost)
    {
        Assert.False(Opens(statements, ("f.csv", rest + lost)));
        Assert.True(Opens(statements, ("f.csv", rest)));
        Assert.False(Opens(statements, ("f.csv", "")));
        Assert.False(Opens(statements));
    }

    [Fact]
    public void WhereAPatternNamesSeveralFiles_TheLossOfOneCannotBeSeen()
    {
        const string Statements = "confidence 99%; value \"f*\" at \"/a\" <= 1";
        Assert.False(Opens(Statements, ("f1", "a: 1\n"), ("f2", "a: 2\n")));
        Assert.True(Opens(Statements, ("f1", "a: 1\n")));
    }

    private static Form Tests(string head, string good, string bad, string tail) =>
        new("confidence 99%; tests \"f\"", "f", head, good, bad, tail);

    private static Form Coverage(string head, string good, string bad, string tail) =>
        new("confidence 99%; coverage \"f\" line >= 100%", "f", head, good, bad, tail);

    // From empty to whole.
    private static IEnumerable<string> Cuts(string text) =>
        Enumerable.Range(0, text.Length + 1).Select(length => text[..length]);

    private static string CaseWith(string statements)
    {
        var isLog = statements.StartsWith(Observed, StringComparison.Ordinal);
        var asked = statements.StartsWith(Checklist, StringComparison.Ordinal) ? "volume >= 1" : "confidence >= 40%";
        var claim = $"claim Top \"t\" {{ require {asked}; {(isLog ? "pfd <= 1e-2" : "")}\n";
        return $"{claim}evidence E \"e\" {{ {statements} }} }}{(isLog ? Case.Ideal : "")}";
    }

    private static bool Opens(string statements, params (string Name, string Text)[] files) =>
        Case.Of(CaseWith(statements), files).Verdict == Verdict.Pass;

    private static (string Name, string Text) Pin(string statements, string artifact)
    {
        using var box = new Sandbox();
        box.With("case.scase", CaseWith(statements)).With("f.csv", artifact);
        var run = box.Run("pin", box["case.scase"]);
        Assert.True(run.Exit == 0, run.Out + run.Error);
        return ("case.scase.lock", box.Read("case.scase.lock"));
    }

    private sealed record Form(string Statements, string Name, string Head, string Good, string Bad, string Tail)
    {
        /// <summary>What opens the gate in place of the bad row.</summary>
        public string Mended { get; init; } = "";

        public string Text(int seed)
        {
            var random = new Random(seed);
            var rows = Enumerable.Repeat(Good, random.Next(1, 5)).ToList();
            rows.Insert(random.Next(rows.Count + 1), Bad);
            return Head + string.Concat(rows.Select((row, index) => row.Replace("#", $"{index + 1}"))) + Tail;
        }
    }
}
