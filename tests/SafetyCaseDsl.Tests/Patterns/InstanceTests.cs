using SafetyCaseDsl.Tests.Formats;

namespace SafetyCaseDsl.Tests.Patterns;

/// <summary>What 'import … as' makes, and which names it sees.</summary>
public sealed class InstanceTests
{
    private const string Review = "claim Top \"t\" { evidence E \"e\" { confidence 90% } }";
    private const string Common = "assumption Domain \"d\" { confidence 99% }";
    private const string Twice = "claim G \"g\" { import \"p.scase\" as A; import \"p.scase\" as B }\n";

    public static TheoryData<string> Formats => [.. Samples.All.Keys];

    [Theory]
    [MemberData(nameof(Formats))]
    public void InstancesOfAForeignFile_AreCopiesOfIt(string format)
    {
        var name = format.StartsWith("ltac", StringComparison.Ordinal) ? "p.ltac" : "p.txt";
        var alone = Case.Foreign(name, Samples.All[format]);
        var both = Case.Load(
                new() { DefaultConfidence = 0.99m },
                ("case.scase", $"claim All \"a\" {{ import \"{name}\" as X; import \"{name}\" as Y }}"),
                (name, Samples.All[format])
            )
            .Assess();

        Assert.Empty(both.Errors());
        Assert.Equal(Copy("X").Concat(Copy("Y")).Order(), both.Links().Order());
        Assert.Equal(alone.Doubt("G"), both.Doubt("Y.G"));

        IEnumerable<string> Copy(string instance) =>
            alone
                .Links()
                .Select(link => link.Split(' '))
                .Select(words => $"{instance}.{words[0]} {words[1]} {instance}.{words[2]}")
                .Append($"All SupportedBy {instance}.G");
    }

    [Theory]
    [InlineData("", 0.22)]
    [InlineData("import \"common.scase\"", 0.21)]
    [InlineData("import \"between.scase\"", 0.21)]
    public void PlainImport_IsPaidOnce_OnlyIfTheEntryReachesIt(string import, double doubt)
    {
        var pattern = $"import \"common.scase\"\n{Review}\nassess Top {{ assumes Domain }}";
        var result = Case.Of(
            Twice + import,
            ("p.scase", pattern),
            ("common.scase", Common),
            ("between.scase", "import \"common.scase\"")
        );

        Expect.Close(doubt, result.Doubt("G"));
    }

    [Theory]
    [InlineData("assumption Domain \"d\"", "Domain")]
    [InlineData("import \"common.scase\"", "Domain")]
    [InlineData("assumption A.Domain \"d\"", "Domain")]
    [InlineData("import \"common.scase\" as C", "C.Domain")]
    public void Instance_SeesNoNameThatItDoesNotImport(string outside, string name) =>
        Case.Of(
                $"import \"p.scase\" as A\n{outside}",
                ("p.scase", $"{Review}\nassess Top {{ assumes {name} }}"),
                ("common.scase", Common)
            )
            .Refused("SC2001", name);

    [Fact]
    public void Instance_SharesTheInstancesOfASharedFile()
    {
        var result = Case.Of(
            Twice + "import \"site.scase\"",
            ("p.scase", $"import \"site.scase\"\n{Review}\nassess Top {{ assumes Site.Domain }}"),
            ("site.scase", "import \"common.scase\" as Site"),
            ("common.scase", Common)
        );

        Expect.Close(0.21, result.Doubt("G"));
    }

    [Fact]
    public void OwnName_ThatASharedFileDeclaresToo_IsAnError() =>
        Case.Of(
                Twice + "import \"common.scase\"",
                ("p.scase", $"import \"common.scase\"\n{Review}\n{Common}"),
                ("common.scase", Common)
            )
            .Refused("SC2002", "Domain");

    [Theory]
    [InlineData("import \"p.scase\" as A")]
    [InlineData("strategy S \"s\" { import \"p.scase\" as A }")]
    [InlineData("leg L \"l\" { import \"p.scase\" as A }")]
    public void ImportInAStep_IsSupportedByEveryTopClaim(string step)
    {
        var pattern =
            $"{Review}\nclaim Other \"o\" {{ supported by Sub }}\nclaim Sub \"s\" {{ "
            + "evidence F \"f\" { confidence 95% } }";
        var result = Case.Of($"claim G \"g\" {{ {step} }}", ("p.scase", pattern));

        Expect.Close(0.15, result.Doubt("G"));
        Assert.Equal(
            "A.Other",
            Assert.Single(result.Links(), link => link.EndsWith("A.Sub", StringComparison.Ordinal))[..7]
        );
    }

    [Fact]
    public void RequirementOfAnInstance_Holds_AndItsDefaultDoesNot()
    {
        var result = Case.Of(
            "case \"Whole\"\nclaim G \"g\" { require confidence >= 50%; leg L \"l\" { import \"p.scase\" as A }\n"
                + "leg M \"m\" { evidence E \"e\" { confidence 99% } } }",
            (
                "p.scase",
                "case \"Part\" { default confidence 99% }\n"
                    + "claim Top \"t\" { require confidence >= 95%; evidence E \"e\" }"
            )
        );

        Assert.Equal((Verdict.Fail, 1), (result.Verdict, result.Doubt("A.Top")));
        Expect.Close(0.01, result.Doubt("G"));
        Assert.Contains("SC2028", result.Codes());
    }

    [Theory]
    [InlineData("import \"p.scase\" as A; import \"p.scase\" as A", Review, "SC2045")]
    [InlineData("claim G \"g\" { import \"p.scase\" as A }", Common, "SC2048")]
    [InlineData("import \"p.scase\" as A", "import \"case.scase\" as Back", "SC2044")]
    [InlineData("import \"p.scase\" { X = 1 }", Review, "SC")]
    [InlineData("evidence G \"g\" { import \"p.scase\" as A }", Review, "SC2")]
    [InlineData("import \"p.scase\" as A { defeater D \"d\" }", Review, "SC2")]
    public void FaultyImport_IsAnError(string entry, string pattern, string code)
    {
        var result = Case.Of(entry, ("p.scase", pattern));

        Assert.StartsWith(code, result.Errors()[0].Code, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Review, false)]
    [InlineData("", false)]
    [InlineData(Review, true)]
    [InlineData("", true)]
    public void BillionInstances_AreRefusedAtTheFirstImport(string leaf, bool fromTables)
    {
        var files = Enumerable
            .Range(0, 9)
            .Select(level => ($"p{level}.scase", ImportsOf($"p{level + 1}.scase")))
            .Append(("p9.scase", leaf))
            .Append(("ten.csv", "Id\n" + string.Join('\n', Enumerable.Range(0, 10))));

        var error = Case.Load(new(), [.. files]).Assess().Refused("SC1005");
        Assert.Equal(("p0.scase", 1), (error.File, error.Line));

        string ImportsOf(string file) =>
            fromTables
                ? $"import \"{file}\" for each row of \"ten.csv\" as Id"
                : string.Join('\n', Enumerable.Range(0, 10).Select(index => $"import \"{file}\" as I{index}"));
    }

    [Fact]
    public void FaultOfAPattern_IsToldOnce_WithTheInstancesThatHaveIt()
    {
        var error = Case.Of(Twice, ("p.scase", $"{Review}\nassess Top {{ assumes Nowhere }}")).Refused("SC2001");

        Assert.Equal(("p.scase", 2), (error.File, error.Line));
        Assert.Matches(@"instances 'A' \(case.scase:1.*'B' \(case.scase:1", error.Message);
    }

    [Fact]
    public void LooseDefeaterInAnInstance_ClosesTheGate()
    {
        var result = Case.Of(
            Twice + "assess G { require confidence >= 50% }",
            ("p.scase", $"{Review}\ndefeater D \"d\"")
        );

        Assert.Equal(Verdict.Fail, result.Verdict);
    }
}
