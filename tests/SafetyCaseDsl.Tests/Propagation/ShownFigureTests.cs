using SafetyCaseDsl.Propagation;

namespace SafetyCaseDsl.Tests.Propagation;

/// <summary>Which of an element's figures, and which of its legs, the outputs show.</summary>
public sealed class ShownFigureTests
{
    // Two clean demands leave the doubt (1 − b)²: 25% at 0.5, and 81% at 0.1.
    private const string TwoAsks =
        Case.Ideal
        + """
            claim X "x" { pfd <= 0.5; supported by E; defeater D "d" { likelihood 0%; raised by E } }
            claim Y "y" { pfd <= 0.1; supported by E }
            evidence E "e" { observed 2 demands, 0 failures; given all by Ideal }
            """;

    [Fact]
    public void Evidence_AskedForTwoBounds_IsShownAtTheWorse() => Expect.Close(0.81, Case.Of(TwoAsks).Doubt("E"));

    [Theory]
    [InlineData("X", 0.25)]
    [InlineData("Y", 0.81)]
    [InlineData("D", 0.81)]
    public void Evidence_AtTheEndOfALink_IsShownAtWhatThatLinkAsks(string source, double doubt)
    {
        var evaluation = Case.Of(TwoAsks).Result.Evaluation!;

        Expect.Close(
            doubt,
            evaluation
                .StandingBy(evaluation.Argument.Named[source].Links.First(link => link.Target.Name == "E"))
                .Doubt.Value
        );
    }

    // In a year the pfh is about λ₁λ₂t/2 = 8e-7, and the rate reaches twice that.
    [Fact]
    public void Model_ThatMeetsOneMeasureAndMissesAnother_IsShownAsFallingShort()
    {
        var evaluation = Case.Of(
            """
            claim X "x" { pfh <= 1e-6; supported by E }
            claim Y "y" { rate <= 1e-6; supported by E }
            evidence E "e" { confidence 99%; markov { start S; hazard H; S -> T 2e-5; T -> H 1e-5; mission 1 year } }
            """
        ).Result.Evaluation!;
        var shown = evaluation[evaluation.Argument.Named["E"]].Worst;

        Assert.Equal((1, TermKind.FallsShort), (shown.Doubt.Value, shown.Best.Largest!.Kind));
    }

    [Theory]
    [InlineData("context X \"x\"")]
    [InlineData("justification X \"x\"")]
    [InlineData("evidence X \"x\" { belief pfd <= 0.1 confidence 99% }")]
    public void Element_ThatCarriesNoNumber_ShowsNoConfidence(string element) =>
        Assert.Null(Case.Of($"claim Top \"t\"\n{element}").Get("X").Confidence);

    [Fact]
    public void Assumption_HasNoVolume() => Assert.Null(Case.Of(TwoAsks).Get("Ideal").Volume);

    [Theory]
    [InlineData("Good, Poor", "Good")]
    [InlineData("Poor, Good", "Good")]
    [InlineData("Good, Same", "Good")]
    [InlineData("Same, Good", "Good")]
    [InlineData("Open", "")]
    public void LegInUse_IsTheBest_HoweverTheyAreListed(string legs, string used)
    {
        var evaluation = Case.Of(
            $$"""
            claim Top "t" { supported by {{legs}} }
            leg Same "s" { supported by E }
            leg Good "g" { supported by E }
            leg Poor "p" { reasoning 50%; supported by E }
            leg Open "o" { undeveloped }
            evidence E "e" { confidence 99% }
            """
        ).Result.Evaluation!;
        var top = evaluation.Argument.Named["Top"];

        Assert.Equal(used, string.Concat(top.Legs.Where(leg => evaluation.Uses(top, leg))));
    }
}
