using SafetyCaseDsl.Cli;

namespace SafetyCaseDsl.Tests.Cli;

public sealed class LanguageServerTests : IDisposable
{
    private readonly Sandbox box = SmallLog.Box();

    private Editor Editor => new(box);

    public void Dispose() => box.Dispose();

    [Theory]
    [InlineData("case.scase", "H1.T|op", "hazard.scase:4 log.csv:2")]
    [InlineData("case.scase", "Fire.Rev|iew", "hazard.scase:5 case.scase:4")]
    [InlineData("case.scase", "log|.csv", "log.csv:1")]
    [InlineData("case.scase", "hazard|.scase", "hazard.scase:1")]
    [InlineData("case.scase", "Haz|ard =", "hazard.scase:1")]
    [InlineData("hazard.scase", "$Rev|iewed", "hazard.scase:2")]
    [InlineData("hazard.scase", "{Haz|ard}", "hazard.scase:1")]
    [InlineData("hazard.scase", "by Rev|iew", "hazard.scase:5")]
    [InlineData("hazard.scase", "Dom|ain", "common.scase:1")]
    public void Definition_LeadsToThePatternTheRowOrTheParameter(string file, string around, string places) =>
        Assert.Equal(places.Split(' '), Editor.Places("definition", file, around));

    [Theory]
    [InlineData("hazard.scase", "by Rev|iew", "case.scase:7 hazard.scase:4 hazard.scase:5")]
    [InlineData("hazard.scase", "claim T|op", "case.scase:6 hazard.scase:4")]
    [InlineData("hazard.scase", "parameter Haz|ard", "case.scase:4 hazard.scase:1 hazard.scase:4")]
    public void References_ListEachPlaceOnce(string file, string around, string places) =>
        Assert.Equal(places.Split(' '), Editor.Places("references", file, around).Order());

    [Fact]
    public void LinksAndOutline_HaveTheImportsAndParameters()
    {
        Assert.Equal(
            ["common.scase", "hazard.scase", "log.csv", "hazard.scase"],
            Editor.List("target", "documentLink", "case.scase").Select(Path.GetFileName)
        );
        Assert.Equal(["Hazard", "Reviewed", "Top", "Review"], Editor.List("name", "documentSymbol", "hazard.scase"));
        Assert.Equal(
            ["log.csv", "Fire"],
            Editor.Ask("documentSymbol", "case.scase")![0]!["children"]!.AsArray().Select(one => (string)one!["name"]!)
        );
    }

    [Fact]
    public void Pattern_ThatACaseUses_HasThatCasesDiagnostics()
    {
        Assert.Empty(Editor.Open("hazard.scase").DiagnosticsOf("hazard.scase"));

        box.With("log.csv", SmallLog.Table.Replace("91%", "high"));
        var editor = Editor.Open("hazard.scase");
        var inCell = Assert.Single(editor.DiagnosticsOf("log.csv"))!;
        Assert.Equal(("SC2043", 2), ((string)inCell["code"]!, (int)inCell["range"]!["start"]!["line"]!));
        Assert.Equal("hazard.scase:5", editor.PlaceOf(inCell["relatedInformation"]![0]!["location"]));
        Assert.Empty(editor.List("label", "inlayHint", "hazard.scase"));

        File.Delete(box["case.scase"]);
        Assert.Equal("SC2049", (string?)Editor.Open("hazard.scase").DiagnosticsOf("hazard.scase")[0]!["code"]);
    }

    [Fact]
    public void Pattern_ThatACellNames_BelongsToTheCase()
    {
        box.With("case.scase", "claim Safe \"s\" { import \"row.scase\" for each row of \"log.csv\" as Id }")
            .With("row.scase", "parameter File\nimport \"{File}\" as Part { Hazard = \"h\" }")
            .With("log.csv", "Id,File\nH1,hazard.scase\n");

        Assert.Equal(["H1.Part.Top: 96%"], Editor.List("label", "inlayHint", "hazard.scase"));
        Assert.Equal(["hazard.scase:1"], Editor.Places("definition", "row.scase", "Haz|ard ="));
    }

    // Each hazard has its review's doubt and 1% for the domain. Safe has 2% + 9% + 3% + 1%.
    [Fact]
    public void HintsAndHover_SayWhoseFigureTheyShow()
    {
        Assert.Equal(["lowest of 3: 90% (H2.Top)"], Editor.List("label", "inlayHint", "hazard.scase"));
        Assert.Equal(
            ["85%", "lowest of 2: 90% (H2.Top)", "Fire.Top: 96%", "97%"],
            Editor.List("label", "inlayHint", "case.scase")
        );
        Assert.Matches(
            @"(?s)3 elements.*90% H2.Top \(log.csv:3\).*96% Fire.Top.*97% H1.Top",
            (string)Editor.Ask("hover", "hazard.scase", "claim T|op")!["contents"]!["value"]!
        );
        Assert.Contains(
            "from the row at log.csv:2",
            (string)Editor.Ask("hover", "case.scase", "H1.T|op")!["contents"]!["value"]!
        );
    }

    [Theory]
    [InlineData("hazard.scase", "claim X \"x\" { supported by |", "Top Review")]
    [InlineData("hazard.scase", "claim X \"x\" { pfd <= $|", "Hazard Reviewed")]
    [InlineData("hazard.scase", "claim X \"x {Ha|}\"", "Hazard Reviewed")]
    [InlineData("case.scase", "import \"hazard.scase\" as Flood { |", "Hazard= Reviewed=")]
    [InlineData(
        "case.scase",
        "assess Domain { discharged by |",
        "Safe H1.Top H1.Review H2.Top H2.Review Fire.Top Fire.Review"
    )]
    public void Completion_OffersNamesAsTheFileKnowsThem(string file, string typed, string labels)
    {
        box.With(file, box.Read(file) + typed.Replace("|", ""));

        Assert.Equal(
            labels.Split(' '),
            Editor.List("label", "completion", file, typed).Select(label => label.Replace(" ", ""))
        );
    }

    [Fact]
    public void QuickFix_InAPattern_WritesTheShortName()
    {
        box.With("hazard.scase", SmallLog.Pattern.Replace("by Review", "by Reveiw"));

        Assert.Equal(["Change to 'Review'"], Editor.List("title", "codeAction", "hazard.scase"));
    }

    [Theory]
    [InlineData("hazard.scase", "by Rev|iew")]
    [InlineData("case.scase", "Fire.Rev|iew")]
    public void Rename_OfAPatternsElement_ReachesEveryCase(string file, string around)
    {
        const string Other = "import \"hazard.scase\" as `1 a` { Hazard = \"h\" }\nassess `1 a.Review` { }";
        box.With("other.scase", Other);

        Editor.Rename(file, around, "Audit");

        Assert.Equal(SmallLog.Entry.Replace("Fire.Review", "Fire.Audit"), box.Read("case.scase"));
        Assert.Equal(SmallLog.Pattern.Replace("Review ", "Audit "), box.Read("hazard.scase"));
        Assert.Equal(Other.Replace("Review", "Audit"), box.Read("other.scase"));
    }

    [Theory]
    [InlineData("as Fi|re")]
    [InlineData("Fi|re.Review")]
    public void Rename_OfAnInstance_LeavesThePatternAlone(string around)
    {
        Editor.Rename("case.scase", around, "Smoke");

        Assert.Equal(SmallLog.Entry.Replace("as Fire", "as Smoke").Replace("Fire.", "Smoke."), box.Read("case.scase"));
        Assert.Equal(SmallLog.Pattern, box.Read("hazard.scase"));
    }

    [Fact]
    public void Rename_OfANameThatIsPassedAsAValue_ChangesTheValue()
    {
        const string Entry = "assumption A \"a\"\nimport \"hazard.scase\" as P { Why = A }";
        box.With("case.scase", Entry).With("hazard.scase", "parameter Why\nclaim T \"t\" { assumes $Why }");

        Editor.Rename("case.scase", "assumption |A", "B");

        Assert.Equal(Entry.Replace("A ", "B "), box.Read("case.scase"));
    }

    [Theory]
    [InlineData("case.scase", "H|1.Top", "H9", "'log.csv' gives this name")]
    [InlineData("case.scase", "as I|d", "Key", "'log.csv' gives this name")]
    [InlineData("case.scase", "H1.T|op", "H1.Goal", "without a dot")]
    [InlineData("case.scase", "as Fi|re", "H1", "already declared")]
    [InlineData("hazard.scase", "claim T|op", "Review", "already declared")]
    [InlineData("hazard.scase", "by Rev|iew", "Domain", "would mean something else")]
    [InlineData("hazard.scase", "$Rev|iewed", "Seen", "by hand")]
    public void Rename_ThatCannotBeRight_IsRefused(string file, string around, string newName, string reason) =>
        Assert.Contains(reason, Assert.Throws<CallException>(() => Editor.Rename(file, around, newName)).Message);

    [Theory]
    [InlineData("import \"p.scase\" for each row of \"log.csv\" as Id", "", "stands in 'log.csv'")]
    [InlineData("import \"p.scase\" as P { Why = Domain }", " = Domain", "p.scase:1")]
    [InlineData("import \"p.scase\" as P { Why = Domain }", "\ncontext C \"{Why}\"", "would mean something else")]
    [InlineData("import \"missing.scase\" as P", "", "cannot be read")]
    [InlineData("claim T \"t\" { assumes Domain Domain }", "", "case.scase:2")]
    public void Rename_ThatWouldMissAUse_IsRefused(string statement, string more, string reason)
    {
        box.With("case.scase", $"import \"common.scase\"\n{statement}")
            .With("p.scase", $"parameter Why{more}\nclaim T \"t\" {{ assumes $Why }}")
            .With("log.csv", "Id,Why\nH1,Domain\n");
        File.Delete(box["hazard.scase"]);

        var refusal = Assert.Throws<CallException>(() => Editor.Rename("common.scase", "Dom|ain", "Area"));

        Assert.Contains(reason, refusal.Message);
    }
}
