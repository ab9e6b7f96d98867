namespace SafetyCaseDsl.Tests.Patterns;

/// <summary>'check --draft'.</summary>
public sealed class DraftTests
{
    public static TheoryData<string> Files => [.. Repository.Files("examples", "*.scase")];

    [Theory]
    [MemberData(nameof(Files))]
    public void EachFileOfTheExamples_IsASoundDraft(string file)
    {
        var run = Run.Of("check", Repository.PathOf(file), "--draft", "--root", Repository.Root);

        Assert.True(run.Exit == 0, run.Error + run.Out);
    }

    [Theory]
    [InlineData("supported by X")]
    [InlineData("assumes X")]
    [InlineData("challenged by X")]
    [InlineData("in context of X")]
    [InlineData("assumption A \"a\" { discharged by X }")]
    [InlineData("defeater D \"d\" { rebutted by X }")]
    [InlineData("defeater D \"d\" { raised by X; likelihood 1% }")]
    [InlineData("claim C \"c\" { pfd <= 1e-3; supported by X }")]
    [InlineData("claim C \"c\" { pfd <= 1e-3; combine series; supported by X, Y }")]
    [InlineData("claim C \"c\" { rate <= 1e-3 per hour; combine demand because Z; supported by X, Y }")]
    [InlineData(
        "claim C \"c\" { pfd <= 1e-3; evidence O \"o\" { observed 9000 demands, 0 failures; given all by X } }"
    )]
    [InlineData("} assess X { confidence 99%")]
    [InlineData("import \"p.scase\" as P")]
    public void NameFromElsewhere_IsAWarning_AndNeverAPass(string statement)
    {
        var text = $"claim G \"g\" {{ require confidence >= 1%; evidence E \"e\" {{ confidence 99% }}; {statement} }}";
        var draft = Case.Load(
                new() { IsDraft = true },
                ("case.scase", text),
                ("p.scase", "claim Top \"t\" { supported by X }")
            )
            .Assess();

        Assert.Empty(draft.Errors());
        Assert.Contains("SC2050", draft.Codes());
        Assert.NotEqual(Verdict.Pass, draft.Verdict);
    }
}
