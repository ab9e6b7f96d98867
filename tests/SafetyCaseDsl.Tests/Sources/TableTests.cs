namespace SafetyCaseDsl.Tests.Sources;

public sealed class TableTests
{
    private const string Log = "evidence E \"e\" { observed from \"t.csv\" }";
    private const string Audit = "claim T \"t\" { evidence E \"e\" { compliance \"t.csv\"; slim lower 10% } }";

    [Theory]
    [InlineData("site,demands,failures\nA,6000,2\nB,4000,0", 10_000, 2)]
    [InlineData("Tests 2026\n\n Site \tDEMANDS\tFailures\nA\t6 000\t2\n\t\t\nB\t4\u00A0000\t0\n", 10_000, 2)]
    [InlineData("site,demands,failures\n\"A, north\",\"6,000\",2\nB,4e3,0\nGrand total,\"10,000\",2", 10_000, 2)]
    [InlineData("sep=;\nsite;hours;failures\nA;6.000;2\nB;0,5;0", 6_000.5, 2)]
    [InlineData("site;hours;failures\nA;6,000;2\nB;0,5;0", 6.5, 2)]
    [InlineData("site;hours;failures\nA;6,000;2\nB;1,000,000;0", 1_006_000, 2)]
    [InlineData("site,hours,failures\nA,1,1\nB,2,0\nSubtotal,3,1\nC,4,0\nSubtotal,4,0\nTotal,7,1", 7, 1)]
    [InlineData("site,hours,failures,notes\nA,1,1,\nB,1,1,total loss of power", 2, 2)]
    [InlineData("hours,failures\n5,0\n5,0", 10, 0)]
    public void Log_HoweverWritten_IsSummed(string table, double exposure, double failures)
    {
        var seen = Case.Of(Log, ("t.csv", table)).Result.Evaluation!.Argument.Named["E"].Facts.Model!.Seen!.Value;

        Assert.Equal((exposure, failures), (seen.Exposure, seen.Failures));
    }

    [Theory]
    [InlineData("site;demands;failures\nA;6.000;2", 2, "thousands")]
    [InlineData("site,demands,failures\nA,6000,", 2, "empty")]
    [InlineData("site,demands,failures\nA,6000,none", 2, "not a number")]
    [InlineData("site,demands,failures\nA,6000,-1", 2, "whole number")]
    [InlineData("site,demands,failures\nA,6,7\nB,100,0", 2, "more failures")]
    [InlineData("site,demands,failures\nA,6,1\nB,4,0\nTotal,10,0", 4, "labelled as a total")]
    [InlineData("site,demands,failures\nA,6,1\nB,4,0\n,10,1", 4, "no label")]
    [InlineData("site,demands,failures\n,10,1\nA,6,1\nB,4,0", 2, "no label")]
    [InlineData("site,demands,failures,notes\nA,5000,0,\nB,1,000,30,", 3, "more cells")]
    [InlineData("site,demands,failures,notes\nB,1,000,30", 2, "comma split")]
    [InlineData("site,demands,failures\n5\" pipe,10,0\nB,10,9\n6\" pipe,10,0", 2, "quote")]
    [InlineData("B,900,30*\nsite,demands,failures\nA,6,1", 1, "above the header")]
    [InlineData("demands,hours,failures\n1,1,0", 1, "both")]
    [InlineData("demands,failures,Failures\n1,0,1", 1, "two columns")]
    [InlineData("demands,failures\n", 1, "no rows")]
    public void Log_ThatCouldBeMisread_IsAnErrorAtItsRow(string table, int line, string cause)
    {
        var error = Assert.Single(Case.Of(Log, ("t.csv", table)).Errors());

        Assert.Equal(("t.csv", line), (error.File, error.Line));
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void Workbook_WithATitleAndATotal_GivesTheSums()
    {
        using var box = new Sandbox()
            .With("a.scase", Log.Replace("csv", "xlsx"))
            .With(
                "t.xlsx",
                Sheets.Workbook(
                    "About this file",
                    "Proof tests\n\nSite|Hours|Failures\nA|6000.5|2\nB|4000|0\nTotal|10000.5|2"
                )
            );
        var figures = box.Run("check", "./a.scase", "--format", "json").Json["nodes"]!["E"]!["figures"]!;

        Assert.Equal((10_000.5, 2), ((double)figures["hours"]!, (double)figures["failures"]!));
        box.With("t.xlsx", Sheets.Workbook("hours|failures\n1|0", "hours|failures seen\n1|9"));
        Assert.Contains("SC5012", box.Run("check", "./a.scase").Error);
        box.With("t.xlsx", Sheets.Workbook("hours|failures\n\n1|"));
        Assert.Contains("t.xlsx:3:1: error", box.Run("check", "./a.scase").Error);
    }

    [Fact]
    public void Checklist_AsATableOrAWorkbook_GivesWhatTheYamlDoes()
    {
        const string Rows = """
            Phase|ID|Rank|Status|Needs|Alternatives|Provided|Weight|Volume
            Design|||||||3|min
            Design/Architecture|A1|V|met|design, review||review, design||
            Design/Architecture|A2|I|Met|proof|analysis + tests|analysis, tests||
            Design/Architecture|A3|I|met|plan, minutes||plan||
            Design/Hardware|H1|V|not applicable|||||
            Design/Code|C1|I|met|||||
            Design/Code|C2|l|not met|||||
            Validation|V1|V|met|||||
            """;

        // The least of 110/120 and 10/11, weighted 3 to 1 against a full phase.
        var expected = Math.Pow(10.0 / 11, 0.75);
        Expect.Close(expected, Case.Of(Audit, ("t.csv", Rows.Replace('|', ';'))).Get("E").Volume);
        var workbook = Case.LoadBytes(
                new(),
                ("a.scase", System.Text.Encoding.UTF8.GetBytes(Audit)),
                ("t.csv", Sheets.Workbook(Rows.ReplaceLineEndings("\n")))
            )
            .Assess();
        Expect.Close(expected, workbook.Get("E").Volume);
        Assert.Contains("\"phase:Design/Architecture\": 0.91666", workbook.ToJson());
        Assert.Equal(["SC5009"], workbook.Codes());
    }

    [Fact]
    public void Checklist_WithItsOwnRanks_WeighsByThem() =>
        Expect.Close(
            0.4,
            Case.Of(
                    Audit.Replace("csv", "yaml"),
                    (
                        "t.yaml",
                        "ranks: { V: 3, I: 2 }\n"
                            + "requirements: [{ id: a, rank: V, status: not met }, { id: b, rank: I, status: met }]"
                    )
                )
                .Get("E")
                .Volume
        );

    [Theory]
    [InlineData("csv", "id,rank,status\nA,V,", "status")]
    [InlineData("csv", "id,rank,status\nA,X,met", "rank")]
    [InlineData("csv", "id,rank,status\nA,V,met\nA,V,not met", "already")]
    [InlineData("csv", "A,V,not met\nid,rank,status\nB,V,met", "above the header")]
    [InlineData("csv", "id,rank,status,need\nA,V,met,proof", "'needs'")]
    [InlineData("csv", "id,rank,status,weight\nA,V,not met,50", "row of its own")]
    [InlineData("csv", "phase,id,rank,status\nP,A,V,met\n,B,V,not met", "no phase")]
    [InlineData("csv", "id,rank,status\nA,V,not applicable", "applicable")]
    [InlineData(
        "yaml",
        "phases: [{ name: P, requirements: [{ id: a, rank: V, status: met }] }, { name: Q }]",
        "no requirements"
    )]
    [InlineData(
        "yaml",
        "requirements: [{ id: a, rank: V, status: met }]\nitems: [{ id: b, rank: V, status: not met }]",
        "holds requirements"
    )]
    [InlineData("yaml", "requirements: [{ id: a, rank: V, status: not met, status: met }]", "already")]
    public void Checklist_ThatCouldBeMisread_IsAnError(string extension, string text, string cause) =>
        Assert.Contains(
            cause,
            Assert.Single(Case.Of(Audit.Replace("csv", extension), ($"t.{extension}", text)).Errors()).Message
        );
}
