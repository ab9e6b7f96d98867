using System.Text.Json.Nodes;

namespace SafetyCaseDsl.Tests.Propagation;

/// <summary>Evidence as a part of 'combine', and the constraints that channels put on a SIL above them.</summary>
public sealed class EvidencePartTests
{
    // With DU·T = 0.03: one channel has a pfd of 0.015, and a pair of 0.03² / 3 = 3e-4.
    private const string Data = "undetected 3e-5 per hour; common cause 0%; proof test 1000 hours; repair 0 hours";
    private const string Elements = $$"""

        assumption Ideal "i" { confidence 100% }
        evidence Single "e" { confidence 99%; channels 1oo1 { {{Data}} } }
        evidence Pair "e" { confidence 99%; channels 1oo2 { {{Data}} } }
        evidence Other "e" { confidence 98%; channels 1oo2 { {{Data}} } }
        evidence Weak "e" { confidence 99%; channels 1oo2 { {{Data}}; safe 0 FIT; type B } }
        evidence Code "e" { belief pfd <= 1e-3 confidence 97% }
        evidence Demands "e" { belief rate <= 1e-2 per hour confidence 96% }
        evidence Chain "e" { confidence 95%; severity 0.5; markov { start S; hazard H; S -> H 1e-6 } }
        claim OnPair "c" { pfd <= 3e-4; supported by Pair }
        claim AlsoOnPair "c" { pfd <= 3e-4; supported by Pair }
        claim OnCode "c" { pfd <= 1e-3; supported by Code }
        claim PairFails "c" { pfh <= 1e-6; supported by Pair }
        """;

    private const string Vote = "pfd <= 0.1; combine 1oo2 common cause 0% because Ideal; supported by ";
    private const string Layers = "pfh <= 1; combine demand because Ideal; supported by ";
    private const string Sure = "leg Sure \"l\" { evidence Hope \"h\" { belief pfd <= 1e-9 confidence 99.9% } }";

    [Theory]
    [InlineData("pfd <= 0.1; combine series; supported by Pair, Code", 1.3e-3, 0.04)]
    [InlineData("pfd <= 1e-3; combine series; supported by Pair, Code", 1.3e-3, 1)]
    [InlineData("pfd <= 1e-2; discount 1 decade; combine series; supported by Pair, Code", 1.3e-3, 1)]
    [InlineData("pfh <= 1e-5; combine series; supported by Pair, Chain", 9e-7 + 1e-6, 0.06)]
    [InlineData("mtbhe >= 1e5; combine series; supported by Chain", 1e6, 0.05)]
    [InlineData("risk <= 1e-6; combine risk; supported by Chain", 5e-7, 0.05)]
    // Each pair grows as t², so both fail with a mean of (0.03)⁴ / 5, which is 9/5 of the product.
    [InlineData(Vote + "Pair, Other", 1.62e-7, 0.03)]
    [InlineData(Vote + "OnPair, Other", 1.62e-7, 0.03)]
    [InlineData(Layers + "Demands, Pair, Other", 1.62e-9, 0.07)]
    [InlineData(Layers + "Demands, Pair, Single", 1e-2 * 0.03 * 0.03 * 0.03 / 4, 0.06)]
    // The pair fails most often just when the layer is at its peak, of twice its mean.
    [InlineData(Layers + "PairFails, Single", 1e-6 * 0.03, 0.02)]
    public void Combine_OfEvidence_DerivesItsBound(string body, double derived, double doubt)
    {
        var assessment = Assess(body);

        Expect.Close(derived, Derived(assessment), 1e-6);
        Expect.Close(doubt, assessment.Doubt("Top"));
    }

    [Theory]
    [InlineData(Vote + "Pair, OnPair", 3e-4, "SC2022")]
    [InlineData(Vote + "OnPair, AlsoOnPair", 3e-4, "SC2022")]
    [InlineData(Vote + "Code, OnCode", 1e-3, "SC2022")]
    [InlineData(Layers + "Demands, Code, OnCode", 1e-5, "SC3017")]
    [InlineData(Layers + "Demands, Pair, OnPair", 3e-6, "SC3017")]
    [InlineData(Layers + "PairFails, Pair", 1e-6, "SC3017")]
    public void Evidence_InTwoParts_IsCreditedOnce(string body, double derived, string code)
    {
        var assessment = Assess(body);

        Expect.Close(derived, Derived(assessment));
        Assert.Contains(code, assessment.Codes());
    }

    [Theory]
    [InlineData("belief pfd <= 1e-4 confidence 90%; belief pfd <= 1e-3 confidence 99%")]
    [InlineData("belief pfd <= 1e-4 confidence 90%; observed 10 demands, 0 failures")]
    [InlineData("belief perfect confidence 90%")]
    [InlineData("belief pfd >= 1e-4")]
    [InlineData("prior uniform")]
    public void Evidence_WithNoOneBound_IsNoPart(string model) =>
        Assert.Equal(
            "SC2021",
            Assert.Single(Assess($"pfd <= 0.1; combine series; evidence E \"e\" {{ {model} }}").Errors()).Code
        );

    [Theory]
    [InlineData("supported by Code")]
    [InlineData("strategy S \"s\" { combine series; supported by Code }")]
    public void Part_UnderAClaimWithoutABound_IsNotDroppedInSilence(string beneath)
    {
        var assessment = Assess($"pfd <= 0.1; combine series; supported by Pair; claim Words \"w\" {{ {beneath} }}");

        Assert.Equal("SC2020", Assert.Single(assessment.Errors()).Code);
    }

    [Fact]
    public void Part_WhoseFigureMissesTheBound_DisputesItInEveryLeg()
    {
        var assessment = Assess($"pfd <= 1e-2; {Sure}; leg L \"l\" {{ combine series; supported by Single, Pair }}");

        Assert.Equal(1, assessment.Doubt("Top"));
        Assert.Contains("SC3015", assessment.Codes());
    }

    [Fact]
    public void Parts_ThatFailuresOfTheWholeContradict_GiveNoConfidence()
    {
        var assessment = Assess(
            "pfd <= 0.1; leg L \"l\" { combine series; supported by Pair, Other }\n"
                + "leg F \"f\" { evidence Log \"l\" { observed 100 demands, 2 failures; given all by Ideal } }"
        );

        Assert.Equal(1, assessment.Doubt("L"));
        Assert.Contains("SC3022", assessment.Codes());
    }

    [Theory]
    [InlineData("SIL 1 low demand; supported by Weak", false)]
    [InlineData("pfd <= 1e-2; supported by Weak", false)]
    [InlineData("SIL 2 low demand; supported by Pair", false)]
    [InlineData("SIL 2 low demand; supported by Weak", true)]
    [InlineData("SIL 2 high demand; supported by Weak", true)]
    [InlineData("SIL 2 low demand; combine 2oo2; supported by Weak, Pair", true)]
    [InlineData("SIL 2 low demand; claim C \"c\" { pfd <= 1e-3; combine series; supported by Weak }", true)]
    [InlineData("SIL 2 low demand; leg L \"l\" { supported by Weak }; " + Sure, true)]
    [InlineData("SIL 2 low demand; combine 1oo2; supported by Weak, Pair", false)]
    public void Sil_AboveWhatTheArchitectureAllows_HasNoConfidence(string body, bool fallsShort)
    {
        var assessment = Assess(body);

        Assert.Equal((fallsShort, fallsShort), (assessment.Doubt("Top") == 1, assessment.Codes().Contains("SC3031")));
    }

    [Theory]
    [InlineData("1000", false)]
    [InlineData("1001", true)]
    public void Channels_ThatOftenFailBetweenTests_GetAWarning(string hours, bool warns)
    {
        var data = $"undetected 1e-4 per hour; proof test {hours} hours; repair 0 hours";

        var assessment = Assess($"pfd <= 0.1; evidence E \"e\" {{ confidence 99%; channels 1oo1 {{ {data} }} }}");

        Assert.Equal(warns, assessment.Codes().Contains("SC3030"));
    }

    private static Assessment Assess(string body) => Case.Of($"claim Top \"t\" {{ {body} }}{Elements}");

    private static double? Derived(Assessment assessment)
    {
        Assert.Empty(assessment.Errors());
        return (double?)JsonNode.Parse(assessment.ToJson())!["nodes"]!["Top"]!["figures"]!["derived"];
    }
}
