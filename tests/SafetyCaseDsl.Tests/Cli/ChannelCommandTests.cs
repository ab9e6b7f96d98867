using SafetyCaseDsl.Analysis;
using SafetyCaseDsl.Analysis.Planning;

namespace SafetyCaseDsl.Tests.Cli;

/// <summary>What each verb makes of voted channels.</summary>
public sealed class ChannelCommandTests : IDisposable
{
    private const string Text = """
        claim Top "t" {
          SIL 2 low demand
          require confidence >= 95%
          combine series
          evidence Valves "v" {
            confidence 99%
            channels 1oo2 {
              undetected 2000 FIT; detected 400 FIT; safe 4000 FIT; type B
              common cause 10% detected 5%
              proof test 1 year coverage 90% lifetime 10 years
              repair 8 hours
            }
          }
        }
        """;

    private const string Valve =
        "evidence Valve \"v\" { confidence 99%; "
        + "channels 1oo1 { undetected 1000 FIT; proof test 1 year; repair 0 hours } }";

    private readonly Sandbox box = new Sandbox().With("case.scase", Text);

    public void Dispose() => box.Dispose();

    [Theory]
    [InlineData("1oo2", "1oo3", "vote changed")]
    [InlineData("2000 FIT", "1900 FIT", "failure rate lowered")]
    [InlineData("2000 FIT", "2100 FIT", null)]
    [InlineData("detected 400 FIT; ", "", "failure rate lowered")]
    [InlineData("400 FIT", "500 FIT", "safe failure fraction raised")]
    [InlineData("4000 FIT", "4100 FIT", "safe failure fraction raised")]
    [InlineData("4000 FIT", "3900 FIT", null)]
    [InlineData("type B", "type A", "type eased")]
    [InlineData("; type B", "", "type removed")]
    [InlineData("cause 10%", "cause 9%", "common cause lowered")]
    [InlineData("detected 5%", "detected 4%", "common cause lowered")]
    [InlineData("cause 10%", "cause 11%", null)]
    [InlineData("1 year", "6 months", "proof test improved")]
    [InlineData("1 year", "12 months", null)]
    [InlineData("1 year", "2 years", null)]
    [InlineData(" coverage 90% lifetime 10 years", "", "proof test improved")]
    [InlineData("10 years", "9 years", "proof test improved")]
    [InlineData("8 hours", "7 hours", "repair shortened")]
    [InlineData("8 hours", "8 hours; trips on detection", "trips on detection added")]
    [InlineData("SIL 2 low demand", "pfd <= 1e-2", "SIL no longer claimed")]
    public void Diff_OfAnEdit_GivesItsFlag(string before, string after, string? flag)
    {
        var comparison = new Comparison(Case.Of(Text).Result, Case.Of(Text.Replace(before, after)).Result);

        Assert.Single(comparison.Differences);
        Assert.Equal(flag is null ? [] : [flag], comparison.Weakenings.Select(edit => edit.Flag));
    }

    [Theory]
    [InlineData("1oo2", "1oo3")]
    [InlineData("8 hours", "7 hours")]
    public void Pin_OfChannels_LapsesWithAnyOfTheirNumbers(string before, string after)
    {
        var pinned = Text.Replace("confidence 99%", "confidence 99%; artifact \"fmeda.txt\"");
        box.With("case.scase", pinned).With("fmeda.txt", "x").Run("pin", "./case.scase");
        Assert.Equal(0, box.Run("gate", "./case.scase").Exit);

        Assert.Equal(1, box.With("case.scase", pinned.Replace(before, after)).Run("gate", "./case.scase").Exit);
    }

    [Theory]
    [InlineData("tea")]
    [InlineData("sacm")]
    [InlineData("ltac")]
    public void Export_ThatHoldsNoNumbers_HasTheWholeBlockAsANote(string format)
    {
        var exported = box.Run("export", "./case.scase", "--to", format).Out;

        Assert.Contains("channels 1oo2", exported);
        Assert.Contains("repair 8 hours", exported);
    }

    [Fact]
    public void Export_ToGsn2x_IsReadBackWithTheSameFigures()
    {
        string Figures(string path) =>
            box.Run("check", path, "--format", "json").Json["nodes"]!["Valves"]!["figures"]!.ToJsonString();

        Assert.Equal(0, box.Run("export", "./case.scase", "--to", "gsn2x", "-o", "./out.yaml").Exit);

        Assert.Equal(Figures("./case.scase"), Figures("./out.yaml"));
    }

    [Fact]
    public void Report_OfChannels_ListsWhatIsTakenOnTrustAndDrawsThePfd()
    {
        box.With("case.scase", Text.Replace("type B", "trips on detection"));

        box.Run("report", "./case.scase", "-o", "./report.html");

        Assert.Contains("said to trip on detection", box.Read("report.html"));
        Assert.Contains("Channels without a type", box.Read("report.html"));
        Assert.Contains("The pfd between proof tests", box.Read("report.html"));
    }

    // 1e-6 · T / 2 + 1e-3 is at most 3.125e-3 up to T = 4,250 hours.
    [Fact]
    public void Plan_ForASeriesOfEvidence_GivesTheLongestIntervalThatWorks()
    {
        var plan = PlanOf("3.125e-3", $"{Valve}; evidence Code \"c\" {{ belief pfd <= 1e-3 confidence 99% }}");

        Assert.Equal("proof test 4200 hours", Assert.Single(plan.Singles).Statement);
        Assert.Empty(plan.Split);
    }

    // The valve takes 4.38e-3 of the budget, whether it is a part or beneath one.
    [Theory]
    [InlineData(Valve, "Code pfd <= 6.2e-4")]
    [InlineData("claim Outlet \"o\" { pfd <= 1e-3; combine series; " + Valve + " }", "Outlet pfd <= 4.38e-3")]
    public void Plan_BesideEvidence_SplitsOnlyWhatClaimsHold(string part, string change)
    {
        const string Code =
            "claim Code \"c\" { pfd <= 4e-3; evidence E \"e\" { belief pfd <= 6.2e-4 confidence 99% } }";

        var plan = PlanOf("5e-3", $"{part}; {Code}");

        Assert.Contains(change, plan.Split.Select(one => $"{one.Element} {one.Statement}"));
    }

    [Theory]
    [InlineData("", 1e-4, 4)]
    [InlineData("--layer 0.1", 1e-4, 4)]
    [InlineData("--layer 0.1 --independent", 7.5e-4, 3)]
    [InlineData("--layer 0.1 --independent --degree 2", 1e-3 / 1.5, 3)]
    [InlineData("--layer 0.1 --steady-layer 0.1 --independent", 7.5e-3, 2)]
    [InlineData("--layer 0.9 --independent", 1e-4, 4)]
    [InlineData("--layer 1e-4", 1, 0)]
    public void CalcLayers_GivesWhatTheLastMustReach(string layers, double pfd, int sil)
    {
        var answer = Calc($"layers --rate 0.1 --target 1e-5 {layers}").Json;

        Expect.Close(pfd, (double?)answer["pfd"]);
        Assert.Equal(sil, (int)answer["sil"]!);
    }

    [Fact]
    public void CalcChannels_GivesTheFiguresOfTheWorkedCase()
    {
        var answer = Calc(
            "channels --vote 2oo3 --undetected 500e-9 --detected 800e-9 --safe 300e-9 --type B "
                + "--common-cause 10% --common-cause-detected 5% --test-hours 8760 --repair-hours 8"
        ).Json;

        Expect.Close(0.0002365379252, (double?)answer["pfd"]);
        Assert.Equal(2, (int)answer["silLimit"]!);
    }

    [Theory]
    [InlineData("channels --vote 3oo2 --undetected 1e-6 --test-hours 1 --repair-hours 1")]
    [InlineData("channels --vote 1oo2 --undetected 500 --test-hours 1 --repair-hours 1")]
    [InlineData("channels --vote 1oo2 --undetected 1e-6 --test-hours 1 --repair-hours 1 --coverage 90%")]
    [InlineData("channels --vote 1oo2 --undetected 1e-6 --test-hours 1 --repair-hours 1 --type A")]
    [InlineData("layers --rate 0.1 --target 1e-5 --layer 10")]
    public void Calc_WithBadInput_Refuses(string question) => Assert.Equal(2, Calc(question).Exit);

    private static Run Calc(string question) =>
        Run.Of(["calc", .. question.Split(' ', StringSplitOptions.RemoveEmptyEntries), "--format", "json"]);

    private static Plan PlanOf(string bound, string parts)
    {
        var text = $"claim Top \"t\" {{ pfd <= {bound}; require confidence >= 95%; combine series; {parts} }}";
        return Assert.Single(Planner.For(Case.Of(text).Result));
    }
}
