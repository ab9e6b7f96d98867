using SafetyCaseDsl.Analysis;

namespace SafetyCaseDsl.Tests.Analysis;

public sealed class DiffAndExplainTests
{
    private const string Old = """
        claim Top "t" { require confidence >= 90%; challenged by D
          leg A "a" { evidence EA "ea" { confidence 99% } }
          leg B "b" { evidence EB "eb" { confidence 80% } } }
        defeater D "d" { likelihood 2% }
        """;

    [Theory]
    [InlineData("99%", "95%", "EA: confidence 99% -> confidence 95%", null, true, true)]
    [InlineData("99%", "99.5%", "EA: confidence 99% -> confidence 99.5%", "confidence raised", false, true)]
    [InlineData("80%", "70%", "EB: confidence 80% -> confidence 70%", null, false, false)]
    [InlineData("\"ea\"", "\"new\"", "EA: \"ea\" -> \"new\"", null, false, false)]
    [InlineData(
        "90%",
        "85%",
        "Top: require confidence >= 90% -> require confidence >= 85%",
        "requirement lowered",
        false,
        false
    )]
    [InlineData("90%", "95%", "Top: require confidence >= 90% -> require confidence >= 95%", null, false, false)]
    [InlineData(
        "require confidence >= 90%;",
        "",
        "Top: removed require confidence >= 90%",
        "requirement removed",
        false,
        false
    )]
    [InlineData("challenged by D", "", "Top: removed challenged by D", "defeater removed", false, true)]
    [InlineData("2%", "1%", "D: likelihood 2% -> likelihood 1%", "defeater weakened", false, true)]
    public void Diff_OfOneEdit_NamesItAndItsEffect(
        string before,
        string after,
        string change,
        string? flag,
        bool dropped,
        bool moved
    )
    {
        var comparison = new Comparison(Case.Of(Old).Result, Case.Of(Old.Replace(before, after)).Result);
        var difference = Assert.Single(comparison.Differences);

        Assert.Equal(
            (change, flag, dropped),
            (difference.ToString(), difference.Flag, comparison.Movements[0].Dropped)
        );
        Assert.Equal(moved ? [difference] : [], comparison.Movements.Single().Causes);
    }

    [Fact]
    public void Diff_OfAnotherLayout_FindsNothing() =>
        Assert.Empty(
            new Comparison(
                Case.Of(Old).Result,
                Case.Of(Old.Replace("confidence >= 90%;", "CONFIDENCE ≥ 90 % // c\n")).Result
            ).Differences
        );

    [Fact]
    public void Diff_WhenATopClaimIsGone_IsADropInEveryFormat()
    {
        using var box = new Sandbox().With("old.scase", Old).With("new.scase", "claim Other \"o\"");

        Assert.Equal(1, box.Run("diff", "./old.scase", "./new.scase", "--fail-on-drop").Exit);
        Assert.True((bool)box.Run("diff", "./old.scase", "./new.scase", "--format", "json").Json["dropped"]!);
        Assert.Contains(
            "- DEFEATER REMOVED",
            box.Run("diff", "./old.scase", "./new.scase", "--format", "markdown").Out
        );
    }

    [Theory]
    [InlineData(
        "core/shared-assumption",
        "Top",
        "Compiler (shared-assumption.scase:2): the assumption may not hold; reached along several paths, counted once"
    )]
    [InlineData("core/statistical", "Doubted", "(1 − b)^n = 9.99868e-3")]
    [InlineData("core/legs", "Independent", "5% × 10%")]
    [InlineData("core/voting", "Beta", "β·W + (1 − β)·I = 1.024e-4")]
    [InlineData("models/markov", "Unrepaired", "T(start) = 1.5e5 hours")]
    public void Explain_OfAnElement_ShowsItsWorking(string file, string name, string working) =>
        Assert.Contains(working, Run.Of("explain", Repository.PathOf($"tests/cases/{file}.scase"), "--of", name).Out);
}
