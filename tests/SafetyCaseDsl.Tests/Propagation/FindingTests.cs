namespace SafetyCaseDsl.Tests.Propagation;

/// <summary>Under --strict a warning closes the gate, so each must stand exactly where it applies.</summary>
public sealed class FindingTests
{
    private const string Good = "evidence G \"g\" { confidence 99% }";
    private const string Pair =
        "markov { start S; hazard H; S -> T 2e-5; T -> H 1e-5; mission 1 year }; confidence 99%";
    private const string Ideal = "assumption Ideal \"i\" { confidence 100% }; given all by Ideal";

    [Theory]
    [InlineData(Good, "")]
    [InlineData("pfd <= 0.1; " + Good, "SC3008")]
    [InlineData("pfd <= 0.1; undeveloped; " + Good, "")]
    [InlineData("pfd <= 0.1", "")]
    [InlineData("pfd <= 0.1; " + Good + "; evidence E \"e\" { belief pfd <= 0.1 confidence 90% }", "")]
    [InlineData("pfd <= 0.1; evidence E \"e\" { belief pfd >= 0.2 }", "SC3004")]
    [InlineData("pfd <= 0.1; evidence E \"e\" { belief pfd >= 0.1 }", "")]
    [InlineData("pfd <= 0.1; evidence E \"e\" { observed 99 demands, 0 failures }", "SC3003")]
    [InlineData(
        "pfd <= 0.1; evidence E \"e\" { observed 99 demands, 0 failures; belief pfd <= 0.1 confidence 90%; "
            + Ideal
            + " }",
        ""
    )]
    [InlineData(
        "pfd <= 0.1; evidence E \"e\" { observed 99 demands, 1 failure; belief pfd >= 1e-9; " + Ideal + " }",
        ""
    )]
    [InlineData("pfd <= 0.1; evidence E \"e\" { prior lognormal pfd mode 3e-3 mean 4e-3 }", "")]
    [InlineData("risk <= 0.1; evidence E \"e\" { prior lognormal risk mode 3e-7 mean 4e-6 }", "")]
    [InlineData("pfh <= 0.1; evidence E \"e\" { prior lognormal pfh mode 3e-7 mean 4e-6 }", "SC3010")]
    [InlineData("pfh <= 1e-3; evidence E \"e\" { " + Pair + " }", "")]
    [InlineData("pfh <= 1e-9; evidence E \"e\" { " + Pair + " }", "")]
    [InlineData("pfh <= 1e-6; evidence E \"e\" { " + Pair + " }", "SC3011")]
    [InlineData("evidence E \"e\" { confidence 99%; valid until 2001-01-01 }", "SC5001")]
    [InlineData("evidence E \"e\" { confidence 99%; valid until 2999-01-01 }", "")]
    [InlineData("evidence E \"e\" { confidence 99%; tests \"failed.xml\" }", "SC5002")]
    [InlineData("evidence E \"e\" { compliance \"list.csv\"; slim lower 1%; knockout above 0 }", "SC3013")]
    [InlineData("evidence E \"e\" { compliance \"list.csv\"; slim lower 1%; knockout above 1 }", "")]
    [InlineData("discount 1 decade; " + Good, "SC2026")]
    [InlineData(
        "rate <= 1 per hour; evidence E \"e\" { markov { start S; hazard H; S -> T 1 per year; T -> H 2 } }",
        "SC2034"
    )]
    [InlineData(
        "pfd <= 0.5; evidence E \"e\" { belief pfd <= 0.1 confidence 90%; observed 99 demands, 1 failure; "
            + Ideal
            + " }",
        "SC3012"
    )]
    [InlineData(
        "pfd <= 0.5; assumption I \"i\"; combine 1oo2 common cause 1% because I; claim X \"x\" { pfd <= 0.1; "
            + "supported by Y }; claim Y \"y\" { pfd <= 0.1 }",
        "SC2022"
    )]
    [InlineData(Good + "; defeater D \"d\"", "")]
    [InlineData("leg L \"l\" { " + Good + "; defeater D \"d\" }", "")]
    [InlineData(
        "leg L \"l\" { " + Good + " }; leg M \"m\" { supported by G; defeater D \"d\" { likelihood 99% } }",
        ""
    )]
    [InlineData("leg L \"l\" { " + Good + " }; leg M \"m\" { supported by G; defeater D \"d\" }", "SC3006")]
    [InlineData(
        Good + "; defeater D \"d\" { likelihood 1%; rebutted by G, R } }\nclaim R \"r\" { defeater Open \"o\"",
        ""
    )]
    [InlineData(Good + " }\ndefeater D \"d\" { likelihood 1%", "SC3005")]
    [InlineData(Good + " }\nclaim Other \"o\" { supported by G", "SC3007")]
    public void Case_HasJustItsWarning_WhichClosesAStrictGate(string body, string code)
    {
        var assessment = Case.Load(
                new() { Strict = true },
                ("case.scase", $"claim Top \"t\" {{ require volume >= 1e-9; {body} }}"),
                ("failed.xml", "<testsuite><testcase name=\"t\"><failure/></testcase></testsuite>"),
                ("list.csv", "id,rank,status\nV1,V,not met\nV2,V,met")
            )
            .Assess();

        Assert.Equal(code, string.Concat(assessment.Codes()));
        Assert.Equal(code != "", assessment.Requirements.Any(check => check is { What: "warnings", IsMet: false }));
    }

    [Fact]
    public void Note_UnderStrict_LeavesTheGateOpen()
    {
        var assessment = Case.Load(
                new() { Strict = true, MinVolume = 1 },
                ("case.scase", $"import \"b.scase\"\nclaim Top \"t\" {{ {Good} }}"),
                ("b.scase", "case \"b\" { default confidence 1% }")
            )
            .Assess();

        Assert.Equal(["SC2028"], assessment.Codes());
        Assert.Equal(Verdict.Pass, assessment.Verdict);
    }

    [Theory]
    [InlineData(
        "observed 100 demands, 9 failures",
        "observed 100 demands, 0 failures",
        "'E' saw 9 failures in 100 demands"
    )]
    [InlineData(
        "observed 100 demands, 3 failures",
        "observed 100 demands, 3 failures",
        "'E' and 'F' together saw 6 failures in 200 demands"
    )]
    [InlineData("belief pfd >= 0.02", "belief pfd >= 0.03", "'F' holds it to be surely no better than 3e-2")]
    public void Contradiction_NamesItsEvidence(string first, string second, string why)
    {
        var assessment = Case.Of(
            $$"""
            claim Top "t" {
              pfd <= 1e-2
              leg L "l" { evidence E "e" { {{first}} } }
              leg M "m" { evidence F "f" { {{second}} } }
            }
            """
        );

        Assert.Contains(why, assessment.Diagnostics.Single(diagnostic => diagnostic.Code == "SC3004").Message);
    }

    [Fact]
    public void Model_ThatNothingAsksAndThatCannotBeSolved_IsStillAnError() =>
        Assert.Contains(
            "SC3001",
            Case.Of(
                    "claim T \"t\"\n"
                        + "evidence E \"e\" { markov { start A; hazard H; A -> B 1e-200; B -> A 1; B -> H 1e-200 } }"
                )
                .Codes()
        );
}
