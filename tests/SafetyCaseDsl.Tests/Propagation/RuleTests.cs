namespace SafetyCaseDsl.Tests.Propagation;

/// <summary>Rules of the calculus, each against a hand calculation.</summary>
public sealed class RuleTests
{
    private const string TwoSteady = " }; assess A { steady }; assess B { steady";

    private const string Parts =
        Case.Ideal
        + """
            assumption Tenth "t" { confidence 90% }
            evidence Sure "s" { belief pfd <= 1e-4 confidence 99% }
            claim Known "k" {
              pfd <= 1
              evidence Failing "f" { observed 1000 demands, 50 failures; given all by Ideal }
            }
            claim A "a" { pfd <= 1e-2; evidence EA "e" { belief pfd <= 1e-2 confidence 99% } }
            claim B "b" { pfd <= 2e-2; evidence EB "e" { belief pfd <= 2e-2 confidence 98% } }
            claim C "c" { pfd <= 3e-2; evidence EC "e" { belief pfd <= 3e-2 confidence 100% } }
            claim R1 "r" {
              rate <= 1e-6
              severity 2
              at worst 1e-4
              evidence ER1 "e" { belief rate <= 1e-6 confidence 99% }
            }
            claim R2 "r" { rate <= 3e-6; severity 0.5; evidence ER2 "e" { belief rate <= 3e-6 confidence 100% } }

            """;

    [Theory]
    [InlineData("defeated; evidence E \"e\" { confidence 99% }", 1, 0)]
    [InlineData("undeveloped; evidence E \"e\" { confidence 99% }", 1, 0)]
    [InlineData("", 1, 0)]
    [InlineData("evidence E \"e\" { confidence 99%; defeated }", 1, 0)]
    [InlineData("context X \"x\" { defeated }; evidence E \"e\" { confidence 99% }", 1, 1)]
    [InlineData("justification X \"x\" { in context of Tenth }; evidence E \"e\" { confidence 99% }", 0.11, 1)]
    [InlineData("assumes A; evidence E \"e\" { confidence 97% }", 0.04, 1)]
    [InlineData("supported by A, B", 0.03, 1)]
    [InlineData("supported by C; defeater D \"d\" { likelihood 1%; raised by A; assumes Tenth }", 0.11, 1)]
    [InlineData("supported by C; defeater D \"d\" { rebutted by A, B }", 0.03, 1)]
    [InlineData("supported by A; leg L \"l\" { supported by B }; leg M \"m\" { undeveloped }", 0.03, 1)]
    [InlineData("claim X \"x\" { weight 30; supported by A }; leg L \"l\" { undeveloped }", 1, 0.75)]
    [InlineData("volume min; claim X \"x\" { rank L; undeveloped }; supported by A", 1, 0)]
    [InlineData(
        "legs independent because Ideal; leg L \"l\" { supported by A }; leg M \"m\" { supported by B }",
        0.01,
        1
    )]
    [InlineData(
        "legs independent because Ideal; leg L \"l\" { evidence E \"e\" { confidence 90% } }; leg M \"m\" { evidence "
            + "F \"f\" { confidence 80% } }; leg N \"n\" { evidence G \"g\" { confidence 50% } }",
        0.01,
        1
    )]
    public void Claim_WithoutABound_HasItsDoubtAndVolume(string body, double doubt, double volume)
    {
        var top = Case.Of($"{Parts}claim Top \"t\" {{ {body} }}").Get("Top");

        Expect.Close(doubt, top.Doubt);
        Expect.Close(volume, top.Volume);
    }

    [Theory]
    [InlineData("pfd <= 1e-3; evidence E \"e\" { confidence 100% }", 1, 1)]
    [InlineData("pfd <= 1e-3; supported by A", 1, 0.0199)]
    [InlineData("pfd <= 0.5; supported by A; evidence E \"e\" { confidence 90% }", 0.11, 0.11791)]
    [InlineData("pfd <= 0.5; supported by A; leg L \"l\" { evidence E \"e\" { confidence 90% } }", 0.11, 0.11791)]
    [InlineData(
        "pfd <= 0.5; leg L \"l\" { supported by B }; leg M \"m\" { evidence E \"e\" { confidence 100% } }",
        0.02,
        0.0396
    )]
    [InlineData("pfd <= 0.5; discount 1 decade; supported by C", 0, 0.3)]
    [InlineData("pfd <= 0.2; discount 1 decade; supported by C", 1, 0.3)]
    [InlineData("pfd <= 0.5; limit pfd <= 0.4; discount 1 decade; supported by C", 0, 0.4)]
    [InlineData("pfd <= 0.06; combine series; supported by A, B, C", 0.03, 0.0882)]
    [InlineData("pfd <= 0.0599; combine series; supported by A, B, C", 1, 0.0882)]
    [InlineData("pfd <= 0.03; combine 2oo3; supported by A, B, C", 0.03, 0.04475)]
    [InlineData("pfd <= 0.0299; combine 2oo3; supported by A, B, C", 1, 0.04475)]
    // I = 4/3 × (2e-4 + 3e-4 + 6e-4); or, with at most one channel that ages, 1.1e-3 − 2 × 6e-6.
    [InlineData(
        "pfd <= 0.001467; combine 2oo3 common cause 0% because Ideal; supported by A, B, C",
        0.03,
        0.0314226666667
    )]
    [InlineData(
        "pfd <= 0.001466; combine 2oo3 common cause 0% because Ideal; supported by A, B, C",
        1,
        0.0314226666667
    )]
    [InlineData(
        "pfd <= 0.001088; combine 2oo3 common cause 0% because Ideal; supported by A, B, C" + TwoSteady,
        0.03,
        0.03105536
    )]
    [InlineData(
        "pfd <= 0.001087; combine 2oo3 common cause 0% because Ideal; supported by A, B, C" + TwoSteady,
        1,
        0.03105536
    )]
    [InlineData("pfd <= 0.06; combine 3oo3; supported by A, B, C", 0.03, 0.0882)]
    [InlineData("rate <= 9e-8; combine demand; supported by R2, C", 0, 9e-8)]
    [InlineData("rate <= 8.9e-8; combine demand; supported by R2, C", 1, 9e-8)]
    [InlineData("rate <= 1e-7; combine demand; supported by R2, A", 0.01, double.PositiveInfinity)]
    [InlineData("risk <= 3.5e-6; combine risk; supported by R1, R2", 0.01, 5.48e-6)]
    [InlineData("risk <= 3.4e-6; combine risk; supported by R1, R2", 1, 5.48e-6)]
    [InlineData(
        "risk <= 1; combine risk; supported by R2; claim X \"x\" { rate <= 1; severity 0; undeveloped }",
        1,
        1.5e-6
    )]
    [InlineData(
        "pfd <= 1; combine series; supported by C; claim X \"x\" { pfd <= 1; evidence E \"e\" { prior uniform } }",
        0,
        0.53
    )]
    [InlineData("pfd <= 0.5; discount 2 decades; evidence E \"e\" { belief perfect confidence 100% }", 0, 0)]
    [InlineData(
        "pfd <= 0.5; leg L \"l\" { supported by Failing }; "
            + "leg M \"m\" { evidence E \"e\" { belief perfect confidence 100%; considered 50 failures } }",
        0,
        0.5
    )]
    [InlineData("mtbhe >= 3e5 hours; supported by R2", 0, 3e-6)]
    [InlineData("mtbhe >= 40 years; supported by R2", 1, 3e-6)]
    [InlineData("pfh <= 3000 FIT; supported by R2", 0, 3e-6)]
    [InlineData(
        "pfd <= 1e-3; leg L \"l\" { supported by Sure }; leg M \"m\" { claim X \"x\" { pfd <= 0.5; "
            + "supported by Failing } }",
        1,
        1
    )]
    [InlineData(
        "pfd <= 1e-3; leg L \"l\" { supported by Sure }; "
            + "leg M \"m\" { evidence E \"e\" { observed 1000 demands, 50 failures } }",
        1,
        1
    )]
    [InlineData(
        "pfd <= 1e-3; leg L \"l\" { supported by Sure }; leg M \"m\" { supported by Failing }; "
            + "leg N \"n\" { evidence E \"e\" { observed 1e6 demands, 0 failures } }",
        1,
        1
    )]
    [InlineData(
        "pfd <= 1e-3; leg L \"l\" { supported by Sure }; leg M \"m\" { evidence E \"e\" { observed 1000 demands, "
            + "4 failures } }; leg N \"n\" { evidence F \"f\" { observed 1e6 demands, 1 failure } }",
        1,
        1
    )]
    [InlineData(
        "pfd <= 1e-3; leg L \"l\" { supported by Sure }; leg M \"m\" { evidence E \"e\" { belief pfd >= 2e-3 } }; "
            + "leg N \"n\" { evidence F \"f\" { belief pfd >= 1e-5 } }",
        1,
        1
    )]
    [InlineData(
        "pfd <= 1e-3; leg L \"l\" { supported by Sure }; leg M \"m\" { evidence E \"e\" { observed 1000 demands, "
            + "3 failures } }; leg N \"n\" { supported by E } }; assess Sure { considered 3 failures",
        0.01,
        0.010099
    )]
    [InlineData("pfd <= 1e-3; at worst 1e-2; assumes Tenth; supported by Sure", 0.11, 0.00199)]
    [InlineData("pfd <= 1e-2; at worst 0.1; assumes Tenth; supported by Sure", 0.11, 0.0190891)]
    [InlineData(
        "pfd <= 1e-3; leg L \"l\" { supported by Sure }; leg M \"m\" { evidence E \"e\" { observed 1e6 demands, "
            + "1 failure } }; leg N \"n\" { evidence F \"f\" { observed 1000 demands, 4 failures } }",
        1,
        1
    )]
    [InlineData("pfd <= 1e-3; at worst 1e-2; supported by A", 1, 0.0199)]
    public void Claim_WithABound_HasItsDoubtAndMean(string body, double doubt, double mean)
    {
        var top = Case.Of($"{Parts}claim Top \"t\" {{ {body} }}").Get("Top");

        Expect.Close(doubt, top.Doubt);
        Expect.Close(mean, top.Mean);
    }

    // Only a claim may fall back on plug(bound, doubt), which here is 0.109.
    [Fact]
    public void Strategy_WithADiscount_HasTenTimesTheMeanOfItsSupport() =>
        Expect.Close(
            0.199,
            Case.Of(
                    $"{Parts}claim Top \"t\" {{ pfd <= 0.1; strategy S \"s\" {{ discount 1 decade; supported by A }} }}"
                )
                .Get("S")
                .Mean
        );

    [Fact]
    public void Evidence_AskedForTwoBounds_HasATermForEach() =>
        Expect.Close(
            0.02,
            Case.Of(
                    $$"""
                    {{Parts}}claim Top "t" {
                      claim X "x" { pfd <= 1e-3; supported by Sure }
                      claim Y "y" { pfd <= 1e-2; supported by Sure }
                      claim Z "z" { SIL 3 low demand; supported by Sure }
                    }
                    """
                )
                .Doubt("Top")
        );

    // Both claims may lean on the same doubt only where it is the same number of the same evidence.
    [Theory]
    [InlineData("rate <= 1e-6", "pfh <= 1e-6", "belief rate <= 1e-7 confidence 99%", 0.01)]
    [InlineData("rate <= 1e-6", "pfh <= 2e-6", "belief rate <= 1e-7 confidence 99%", 0.02)]
    [InlineData("rate <= 1e-6", "rate <= 1000 FIT", "belief rate <= 1e-7 confidence 99%", 0.01)]
    [InlineData("rate <= 1e-6", "rate <= 1e-8", "belief rate <= 1e-7 confidence 99%", 1)]
    [InlineData("rate <= 1e-8", "pfh <= 1e-6", "belief rate <= 1e-7 confidence 99%", 1)]
    [InlineData(
        "pfh <= 1e-6",
        "rate <= 1e-6",
        "confidence 99%; markov { start S; hazard H; S -> T 2e-5; T -> H 1e-5; mission 1 year }",
        1
    )]
    public void Evidence_AskedUnderTwoMeasures_CountsOnceForOneNumber(
        string first,
        string second,
        string evidence,
        double doubt
    ) =>
        Expect.Close(
            doubt,
            Case.Of(
                    $$"""
                    claim Top "t" {
                      claim X "x" { {{first}}; supported by E }
                      claim Y "y" { {{second}}; supported by E }
                    }
                    evidence E "e" { {{evidence}} }
                    """
                )
                .Doubt("Top")
        );

    [Theory]
    [InlineData("pfd <= 0.5; leg L \"l\" { supported by Sure }; leg M \"m\" { supported by Broken }")]
    [InlineData("leg L \"l\" { supported by A }; leg M \"m\" { claim X \"x\" { supported by C, Broken, B } }")]
    [InlineData("pfd <= 0.5; assumes Tenth; supported by Sure, Broken")]
    public void FailedTest_BeneathAnyLeg_LeavesNoConfidence(string body)
    {
        var top = Case.Of(
                $"{Parts}claim Top \"t\" {{ {body} }}\nevidence Broken \"b\" {{ confidence 100%; tests \"r.xml\" }}",
                ("r.xml", "<testsuite><testcase name=\"t\"><failure/></testcase></testsuite>")
            )
            .Get("Top");

        Assert.Equal((1, 1), (top.Doubt, top.Mean ?? 1));
    }

    [Fact]
    public void Product_TooSmallForADouble_IsStillNoCertainty()
    {
        var sure = $"confidence 0.{new string('9', 200)}";
        var assessment = Case.Of(
            $$"""
            {{Case.Ideal}}claim Top "t" { require confidence >= 100%; legs independent because Ideal
              leg L "l" { evidence E "e" { {{sure}} } }; leg M "m" { evidence F "f" { {{sure}} } } }
            """
        );

        Assert.InRange(assessment.Doubt("Top"), double.Epsilon, 1e-300);
        Assert.Equal(Verdict.Fail, assessment.Verdict);
    }

    [Fact]
    public void Product_WhoseFactorAnOuterLegReaches_IsNotMultipliedAgain() =>
        Expect.Close(
            0.01,
            Case.Of(
                    Case.Ideal
                        + """
                        evidence E "e" { confidence 90% }
                        claim Inner "i" {
                          legs independent because Ideal
                          leg L1 "l" { supported by E }
                          leg L2 "l" { evidence F "f" { confidence 90% } }
                        }
                        claim Top "t" {
                          legs independent because Ideal
                          leg M1 "m" { supported by Inner }
                          leg M2 "m" { reasoning 50%; supported by E }
                        }
                        """
                )
                .Doubt("Top")
        );

    [Fact]
    public void Choices_OverSixtyFour_AreCutWithANoteAndStayABound()
    {
        var parts = Enumerable
            .Range(0, 8)
            .Select(index =>
                $$"""
                    assumption A{{index}} "a" { confidence 98% }
                    claim P{{index}} "p" {
                      leg X{{index}} "x" { assumes A{{index}}; supported by Free }
                      leg Y{{index}} "y" { evidence E{{index}} "e" { confidence 99% } }
                    }
                    """
            );
        string All(string letter) => string.Join(", ", Enumerable.Range(0, 8).Select(index => letter + index));

        var assessment = Case.Of(
            $$"""
            {{string.Join('\n', parts)}}
            evidence Free "f" { confidence 100% }
            claim Middle "m" { supported by {{All("P")}} }
            claim Top "t" { assumes {{All("A")}}; supported by Middle }
            """
        );

        Assert.Contains("SC3009", assessment.Codes());
        Expect.Close(0.08, assessment.Doubt("Middle"));
        Assert.InRange(assessment.Doubt("Top"), 0.16, 0.24);
    }

    [Theory]
    [InlineData("require confidence >= 99%; evidence E \"e\" { confidence 99% }", Verdict.Pass)]
    [InlineData("require confidence >= 99.0000001%; evidence E \"e\" { confidence 99% }", Verdict.Fail)]
    [InlineData("require confidence >= 100%; evidence E \"e\" { confidence 99.999999999999999999% }", Verdict.Fail)]
    [InlineData("require confidence >= 1e-14; undeveloped", Verdict.Fail)]
    [InlineData("require volume >= 0.51; evidence E \"e\"; claim X \"x\"", Verdict.Fail)]
    [InlineData("pfd <= 0.5; require mean <= 0.03; supported by C", Verdict.Pass)]
    [InlineData("pfd <= 0.5; require mean <= 0.0299; supported by C", Verdict.Fail)]
    [InlineData("mtbhe >= 1 year; require mean >= 3e5 hours; supported by R2", Verdict.Pass)]
    [InlineData("mtbhe >= 1 year; require mean >= 4e5 hours; supported by R2", Verdict.Fail)]
    [InlineData("mtbhe >= 1e4 hours; require mean <= 1e6; supported by R2", Verdict.Invalid)]
    [InlineData(
        "pfd <= 1e-3; require confidence >= 100%; evidence E \"e\" { observed 1e9 demands, 0 failures; "
            + "given all by Ideal }",
        Verdict.Fail
    )]
    [InlineData("require volume >= 0.5; evidence E \"e\"; claim X \"x\"", Verdict.Pass)]
    [InlineData("require confidence >= 0%; undeveloped", Verdict.Pass)]
    [InlineData(
        "require confidence >= 90%; require volume >= 0.6; supported by A; claim X \"x\" { undeveloped }",
        Verdict.Fail
    )]
    [InlineData(
        "require volume >= 0.5; require confidence >= 90%; supported by A; claim X \"x\" { undeveloped }",
        Verdict.Fail
    )]
    [InlineData(
        "require confidence >= 90%; supported by A }\nclaim X \"x\" { pfd <= 1e-3; supported by Failing",
        Verdict.Fail
    )]
    [InlineData("require confidence >= 90%; supported by A }\ndefeater D \"d\" { likelihood 0%", Verdict.Fail)]
    [InlineData("require confidence >= 90%; supported by A }\nevidence E \"e\" { tests \"absent.xml\"", Verdict.Fail)]
    [InlineData("require confidence >= 90%; supported by A }\nevidence E \"e\" { valid until 2001-01-01", Verdict.Pass)]
    [InlineData("supported by C", Verdict.Ungated)]
    public void Gate_AtTheEdgeOfARequirement_NeverFlatters(string body, Verdict verdict) =>
        Assert.Equal(verdict, Case.Of($"{Parts}claim Top \"t\" {{ {body} }}").Verdict);
}
