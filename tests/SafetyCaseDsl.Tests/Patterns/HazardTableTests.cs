using System.Text;

namespace SafetyCaseDsl.Tests.Patterns;

/// <summary>'for each row of'.</summary>
public sealed class HazardTableTests
{
    private const string Pattern =
        "parameter Hazard; parameter Sure = 99%\nclaim Top \"{Hazard}\" { evidence E \"e\" { confidence $Sure } }\n";

    [Theory]
    [InlineData("Id,Hazard,Sure\nH1,Fire,90%\nH2,Flood,")]
    [InlineData("Log\n\n ID ;HAZARD;s_u re\r\nH1;Fire;0,9\r\n;;\r\nH2;Flood;\r\n")]
    [InlineData("Sure\tId\tHazard\n9e-1\tH1\tFire\nSure\tId\tHazard\n\tH2\tFlood")]
    [InlineData("Project,Tram,Issue three\nId,Hazard,Sure\nH1,Fire,\"90,0 %\"\nH2,Flood,99%")]
    public void Table_IsReadHoweverItIsSaved(string table) => Expect.Close(0.11, Of(table).Doubt("G"));

    [Theory]
    [InlineData("Total")]
    [InlineData("# old")]
    [InlineData("// old")]
    [InlineData("Sum")]
    public void NoRow_IsSkipped(string name) =>
        Expect.Close(0.51, Of($"Id,Hazard,Sure\nH1,Fire,\n{name},All,50%").Doubt("G"));

    [Theory]
    [InlineData("Id,Hazard,Sore\nH1,Fire,50%", "SC2046", 1)]
    [InlineData("Id,Hazard,Sure (%)\nH1,Fire,50", "SC2046", 1)]
    [InlineData("Id,Hazard,Sure,SURE\nH1,Fire,99%,50%", "SC2046", 1)]
    [InlineData("Id,Sure\nH1,50%", "SC2042", 1)]
    [InlineData("Id,Hazard\n", "SC2046", 1)]
    [InlineData("Id,Hazard\nH1,Fire\nH2,", "SC2042", 3)]
    [InlineData("Id,Hazard\nH1,Fire\n,Flood", "SC2046", 3)]
    [InlineData("Id,Hazard\nH1,Fire\nH1,Flood", "SC2045", 3)]
    [InlineData("Id,Hazard,Sure\nH1,Fire,tbd", "SC2043", 2)]
    [InlineData("Id,Hazard,Sure\nH1,Fire,>99%", "SC2043", 2)]
    [InlineData("Id,Hazard,Sure\nH1,Fire,99% at best", "SC2043", 2)]
    [InlineData("Id,Hazard,Sure\nH1,Fire,1 permille", "SC2043", 2)]
    [InlineData("A1,Fire,50%\nId,Hazard,Sure\nZ1,Flood,99%", "SC2046", 1)]
    [InlineData("Id,Hazard,Owner\nH1,Fire,Ops\nId,Hazard,Sure\nH2,Flood,50%", "SC2046", 3)]
    public void DoubtfulTable_IsAnErrorAtItsRow(string table, string code, int line)
    {
        var error = Of(table).Refused(code);

        Assert.Equal(("t.csv", line), (error.File, error.Line));
    }

    [Fact]
    public void HeadingThatHoldsAParameter_IsWarnedOf_IfTheDefaultIsUsed()
    {
        Assert.Contains("SC2026", Of("Id,Hazard,How sure we are\nH1,Fire,50%").Codes());
        Assert.DoesNotContain("SC2026", Of("Id,Hazard,Sure,How sure we are\nH1,Fire,50%,very").Codes());
    }

    [Fact]
    public void FaultyCell_IsNamedWithItsUseAndItsRow()
    {
        var error = Of("Id,Hazard,Sure\nH1,Fire,99%\nH2,Flood,120%").Refused("SC2", "used at p.scase:2");

        Assert.Equal(("t.csv", 3, 10), (error.File, error.Line, error.Column));
        Assert.Contains("'H2' (t.csv:3", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void FaultOfEveryRow_IsToldOnce()
    {
        var rows = string.Concat(Enumerable.Range(0, 1_500).Select(row => $"\nH{row},Fire"));

        Of($"Id,Hazard{rows}", Pattern + "assess Top { assumes Nowhere }").Refused("SC2", "'H0' (t.csv:2");
    }

    [Theory]
    [InlineData("x\" { confidence 100% } claim Y \"y")]
    [InlineData("x\"\n}\nassess E { defeated }\n//")]
    [InlineData("\"\"\" /* ` {Sure} $Sure \\")]
    [InlineData("100%; defeated")]
    public void Cell_NeverBecomesAStatement(string text)
    {
        var cell = $"\"{text.Replace("\"", "\"\"")}\"";
        var asText = Of($"Id,Hazard,Owner\n{cell},{cell},{cell}");
        var top = Assert.Single(asText.Result.Evaluation!.Argument.Tops).Supports.Single();

        Assert.Equal((text, text, 2), (top.Text, top.Facts.Tags.Single().Text, asText.Links().Count));
        Expect.Close(0.01, asText.Doubt("G"));
        Of($"Id,Hazard,Sure\nH1,Fire,{cell}").Refused("SC2043");
        Of($"Id,Hazard\nH1,{cell}", Pattern + "assess Top { assumes $Hazard }").Refused("SC2", "name");
    }

    [Fact]
    public void OtherColumns_AreTagsOfTheTopClaims()
    {
        var json = System.Text.Json.Nodes.JsonNode.Parse(
            Of("Id,Hazard,Owner\nH1,Fire,Brakes", Pattern + "assess E { tag Site \"{Hazard} lab\" }").ToJson()
        )!["nodes"]!;

        Assert.Equal("""{"Owner":"Brakes"}""", json["H1.Top"]!["tags"]!.ToJsonString());
        Assert.Equal("""{"Site":"Fire lab"}""", json["H1.E"]!["tags"]!.ToJsonString());
    }

    [Fact]
    public void Column_WithNoTopClaimToTag_IsNotDroppedInSilence()
    {
        var result = Case.Of(
            "import \"p.scase\" for each row of \"t.csv\" as Id\nclaim G \"g\" { assumes H1.A; undeveloped }",
            ("p.scase", "assumption A \"a\""),
            ("t.csv", "Id,Owner\nH1,Brakes")
        );

        Assert.Contains(result.Diagnostics, one =>
            one.Message.StartsWith("The column 'Owner'", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void EmptyCell_IsAnError_IfAnyOwnFileHasNoDefault() =>
        Of(
                "Id,Hazard,Sure\nH1,Fire,",
                Pattern + "import \"own.scase\"",
                ("own.scase", "parameter Sure\nassess Top { reasoning $Sure }")
            )
            .Refused("SC2042");

    [Theory]
    [InlineData("", "{Part}")]
    [InlineData("import \"own.scase\"", "own.scase")]
    public void Column_ThatCannotReachItsParameter_IsAnError(string shared, string path) =>
        Case.Of(
                $"{shared}\nimport \"p.scase\" for each row of \"t.csv\" as Id",
                ("p.scase", $"parameter Part\nimport \"{path}\"\nclaim Top \"t\" {{ assumes A; undeveloped }}"),
                ("own.scase", "parameter Sure = 99%\nassumption A \"a\" { confidence $Sure }"),
                ("t.csv", "Id,Part,Sure\nH1,own.scase,50%")
            )
            .Refused("SC2046", "'Sure'");

    [Theory]
    [InlineData("import \"{Part}\" as Sub")]
    [InlineData("import \"inner.scase\" as Sub { File = $Part }")]
    [InlineData("import \"inner.scase\" as Sub { File = \"{Part}\" }")]
    public void PathInACell_StartsAtTheTable(string import)
    {
        using var box = new Sandbox()
            .With("case.scase", "claim G \"g\" { import \"lib/p.scase\" for each row of \"log/t.csv\" as Id }")
            .With("lib/p.scase", $"parameter Part\nclaim Top \"t\" {{ {import} }}")
            .With("lib/inner.scase", "parameter File\nclaim Top \"t\" { import \"{File}\" as Sub }")
            .With("log/t.csv", "Id,Part\nH1,part.scase")
            .With("log/part.scase", "claim Top \"t\" { evidence E \"e\" { confidence 50% } }")
            .With("lib/part.scase", "claim Top \"t\" { evidence E \"e\" { confidence 99% } }");

        Expect.Close(0.5, SafetyCase.Load(box["case.scase"]).Assess().Doubt("G"));
    }

    [Fact]
    public void NameInACell_IsLookedUpWhereTheImportStands()
    {
        var result = Case.Of(
            "assumption Dry \"d\" { confidence 95% }\n"
                + "claim G \"g\" { import \"p.scase\" for each row of \"t.csv\" as Id }",
            ("p.scase", Pattern + "assess Top { assumes $Hazard }"),
            ("t.csv", "Id,Hazard\nH1,Dry\nH2,Dry")
        );

        Expect.Close(0.07, result.Doubt("G"));
    }

    // H1 and H2 have one merged cell of 90%. H3 is hidden, shows 98.75% as 99%, and has a formula. The last row holds
    // the number 1, with a percent sign that is mere text. H2's target has a unit in its format.
    [Fact]
    public void WorkbookFromLibreOffice_IsReadAsItIsShown()
    {
        var bytes = File.ReadAllBytes(Repository.PathOf("tests/SafetyCaseDsl.Tests/Patterns/libreoffice.xlsx"));
        var result = OfWorkbook(
            bytes,
            "parameter Target; parameter Due = \"open\"; parameter Reviewed = 99.9%\n"
                + "claim Top \"{Target}, {Due}\" { evidence E \"e\" { confidence $Reviewed } }"
        );

        Assert.Equal(
            [0.1, 0.1, 0.0125, 0.99],
            ((string[])["H1", "H2", "H3", "4"]).Select(row => Math.Round(result.Doubt($"{row}.Top"), 12))
        );
        Assert.Equal("1E-07, 2027-03-01", result.Get("H1.Top").Text);
        Assert.Equal("2E-07 per hour, open", result.Get("H2.Top").Text);
    }

    [Theory]
    [InlineData("=")]
    [InlineData("#N/A")]
    public void CellWithoutASoundValue_DoesNotTakeTheDefault(string cell) =>
        OfWorkbook(Sheets.Workbook($"Id|Hazard|Sure\nH1|Fire|{cell}"), Pattern).Refused("SC5019");

    private static string Entry(string table) =>
        $"claim G \"g\" {{ import \"p.scase\" for each row of \"{table}\" as Id }}";

    private static Assessment Of(string table, string pattern = Pattern, params (string, string)[] others) =>
        Case.Of(Entry("t.csv"), [("p.scase", pattern), ("t.csv", table), .. others]);

    private static Assessment OfWorkbook(byte[] workbook, string pattern) =>
        Case.LoadBytes(
                new(),
                ("case.scase", Encoding.UTF8.GetBytes(Entry("t.xlsx"))),
                ("p.scase", Encoding.UTF8.GetBytes(pattern)),
                ("t.xlsx", workbook)
            )
            .Assess();
}
