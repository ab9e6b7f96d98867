namespace SafetyCaseDsl.Tests.Analysis;

public sealed class InstanceDiffTests
{
    [Theory]
    [InlineData("log.csv", "H1,Fire,98%,Ops\n", "", "H1", "row removed", "log.csv:2")]
    [InlineData("log.csv", "H2,", "H0,Flood,,\nH2,", "H0", null, "log.csv:3")]
    [InlineData("log.csv", "98%", "99%", "H1.Review", "confidence raised", "log.csv:2")]
    [InlineData("log.csv", "98%", "", "H1.Review", null, "log.csv:2")]
    [InlineData("log.csv", "Hazard 3,", "Hazard 3,99%", "H3.Review", "confidence raised", "log.csv:4")]
    [InlineData("log.csv", "Ops", "Brakes", "H1.Top", null, "log.csv:2")]
    [InlineData("hazard.scase", "97%", "98%", "H2.Review", "confidence raised", "hazard.scase:2")]
    [InlineData("hazard.scase", "99%", "99.9%", "H1.Known", "confidence raised", "hazard.scase:5")]
    [InlineData("hazard.scase", "is mitigated", "is tolerable", "H1.Top", null, "hazard.scase:3")]
    [InlineData("case.scase", "97%", "99%", "West.Report", "confidence raised", "case.scase:6")]
    [InlineData(
        "case.scase",
        "import \"supplier.scase\" as West { Tested = 97% }",
        "",
        "West",
        "instance removed",
        "case.scase:6"
    )]
    [InlineData("case.scase", "discharged by Survey", "", "East.Cabinet", "discharge removed", "supplier.scase:3")]
    [InlineData(
        "case.scase",
        "assess East",
        "assess West.Cabinet { discharged by Survey }; assess East",
        "West.Cabinet",
        "discharged by existing evidence",
        "case.scase:7"
    )]
    public void OneEdit_IsOneChangeAtItsPlace(string file, string old, string now, string node, string? flag, string at)
    {
        using var before = HazardLog.Of(25);
        using var after = HazardLog.Of(25).Edit(file, old, now);

        var run = Run.Of("diff", before["case.scase"], after["case.scase"], "--fail-on-weakening", "--format", "json");

        var change = Assert.Single(run.Json["changes"]!.AsArray())!;
        Assert.Equal((node, flag), ((string?)change["node"], (string?)change["flag"]));
        Assert.Equal(at, $"{change["file"]}:{change["line"]}");
        Assert.Equal(flag is null ? 0 : 1, run.Exit);
    }

    [Theory]
    [InlineData("90%", 1)]
    [InlineData("70%", 0)]
    public void Discharge_ByNewEvidence_IsFlaggedIfItLeavesLessDoubt(string confidence, int exit)
    {
        var added = $"assess West.Cabinet {{ discharged by N }}; evidence N \"n\" {{ confidence {confidence} }}\n";
        using var before = HazardLog.Of(2);
        using var after = HazardLog.Of(2).Edit("case.scase", "assess East", added + "assess East");

        Assert.Equal(exit, Run.Of("diff", before["case.scase"], after["case.scase"], "--fail-on-weakening").Exit);
    }

    [Fact]
    public void EditOfAPattern_WithAThousandRows_IsToldOnceAndHidesNoCell()
    {
        using var before = HazardLog.Of(1000);
        using var after = HazardLog.Of(1000).Edit("hazard.scase", "99%", "95%").Edit("log.csv", "Fire", "Smoke");

        var text = Run.Of("diff", before["case.scase"], after["case.scase"]).Out;

        Assert.Contains("H1.Known: confidence 99% -> confidence 95%, and likewise in 999 more instances", text);
        Assert.Contains("\"Fire is mitigated\" -> \"Smoke is mitigated\" (Hazard at log.csv:2)", text);
        Assert.InRange(text.Split('\n').Length, 10, 40);
    }

    [Fact]
    public void Base_ReadsTheTableOfTheRevision()
    {
        using var box = HazardLog.Of(3);
        box.Git("init", "-q");
        box.Git("add", ".");
        box.Git("commit", "-qm", "Start");
        box.Edit("log.csv", "H3,Hazard 3,,\n", "").Edit("log.csv", "98%", "99%");

        var text = box.Run("diff", "./case.scase", "--base", "HEAD").Out;

        Assert.Contains("2 weakenings", text);
        Assert.Contains("ROW REMOVED: H3: removed row \"Hazard 3 is mitigated\", 3 elements of hazard.scase", text);
        Assert.Contains("RAISED: H1.Review: confidence 98% -> confidence 99% (Reviewed at log.csv:2)", text);
    }
}
