using SafetyCaseDsl.Model;

namespace SafetyCaseDsl.Tests.Binding;

/// <summary>Units of time and distance, and the levels of other standards. Expected figures are by hand.</summary>
public sealed class UnitTests
{
    private const double Mile = 1.609344;
    private const string Both = "site,hours,miles,failures\nA,100,3000,0\nB,50,1000,0\n";

    [Fact]
    public void Observed_275MillionMiles_GivesKalraAndPaddocks95Percent()
    {
        double DoubtAfter(string miles) =>
            Case.Of(Claim("rate <= 1.09e-8 per mile", $"observed {miles} miles, 0 failures") + Case.Ideal).Doubt("C");

        Assert.InRange(DoubtAfter("275e6"), 0.0499, 0.05);
        Assert.InRange(DoubtAfter("274e6"), 0.05, 0.051);
    }

    [Theory]
    [InlineData("rate <= 1e-7/h", "rate <= 1e-7/h", 1e-7)]
    [InlineData("rate <= 0.1 / Year", "rate <= 0.1/year", 0.1 / 8760)]
    [InlineData("rate <= 1e-9 per flight hour", "rate <= 1e-9 per flight hour", 1e-9)]
    [InlineData("mtbhe >= 500 flight hours", "mtbhe >= 500 flight hours", 1 / 500.0)]
    [InlineData("rate <= 1e-8 per mile", "rate <= 1e-8 per mile", 1e-8 / Mile)]
    [InlineData("risk <= 1e-8/km", "risk <= 1e-8/km", 1e-8)]
    [InlineData("ASIL B", "ASIL B, pfh <= 1e-7 per hour", 1e-7)]
    [InlineData("ASIL C", "ASIL C, pfh <= 1e-7 per hour", 1e-7)]
    [InlineData("asil d", "ASIL D, pfh <= 1e-8 per hour", 1e-8)]
    [InlineData("PL a", "PL a, pfh <= 1e-4 per hour", 1e-4)]
    [InlineData("PL b", "PL b, pfh <= 1e-5 per hour", 1e-5)]
    [InlineData("PL c", "PL c, pfh <= 3e-6 per hour", 3e-6)]
    [InlineData("PL D", "PL d, pfh <= 1e-6 per hour", 1e-6)]
    [InlineData("PL e", "PL e, pfh <= 1e-7 per hour", 1e-7)]
    public void Bound_InAnyUnit_IsShownAsWritten(string written, string shown, double held)
    {
        Assert.Equal(shown, BoundOf(written).AsClaimed);
        Expect.Close(held, BoundOf(written).Value);
    }

    [Fact]
    public void Bound_KnowsWhetherItWasWrittenAsASil()
    {
        Assert.True(BoundOf("SIL 3 high demand").IsWrittenAsSil);
        Assert.False(BoundOf("pfh <= 1e-7").IsWrittenAsSil);
        Assert.False(BoundOf("ASIL B").IsWrittenAsSil);
        Assert.Null((BoundOf("ASIL D") with { Value = 2e-8 }).WrittenAs);
    }

    [Theory]
    [InlineData("rate <= 1e-6 per km", "observed 1e7 hours, 0 failures", "SC2070")]
    [InlineData("rate <= 1e-6", "observed 1e7 km, 0 failures", "SC2070")]
    [InlineData("SIL 2 high demand", "observed 1e7 km, 0 failures", "SC2070")]
    [InlineData("ASIL B", "observed 1e7 km, 0 failures", "SC2070")]
    [InlineData("mtbhe >= 1e6 hours", "observed 1e7 km, 0 failures", "SC2070")]
    [InlineData("rate <= 1e-6 per km", "belief rate <= 1e-7 confidence 99%", "SC2070")]
    [InlineData("risk <= 1e-6 per km", "belief risk <= 1e-7/h confidence 99%", "SC2070")]
    [InlineData("rate <= 1e-6/km", "belief rate <= 1e-7/km confidence 99%; belief rate >= 1e-9", "SC2070")]
    [InlineData("rate <= 1e-6/km", "belief rate <= 1e-7/km confidence 99%; observed 9 hours, 0 failures", "SC2070")]
    [InlineData("rate <= 1e-6/km", "belief perfect confidence 99%; observed 9 hours, 0 failures", "SC2070")]
    [InlineData("rate <= 1e-6/h", "prior gamma rate mode 1e-8 mean 1e-7; observed 9 km, 0 failures", "SC2070")]
    [InlineData("rate <= 1e-6/h", "prior gamma rate mode 1e-8 mean 1e-7/km", "SC2070")]
    [InlineData("rate <= 1e-6/km", "prior gamma rate mode 1e-8/km mean 1e-7", "SC2072")]
    [InlineData("rate <= 1e-6/km", "markov { start S; hazard H; S -> H 1e-9 }", "SC2070")]
    [InlineData("rate <= 1e-6/km", "markov { start S; hazard H; S -> H 1e-9 per km }", "SC2071")]
    [InlineData("rate <= 1e-6/km; limit SIL 2 high demand", "belief perfect confidence 99%", "SC2070")]
    [InlineData("rate <= 1e-6/h; limit rate <= 1e-7/km", "belief perfect confidence 99%", "SC2070")]
    [InlineData("rate <= 1e-6/km; at worst 1e-3", "belief perfect confidence 99%", "SC2072")]
    [InlineData("rate <= 1e-6/km; require mean <= 1e-3/h", "belief perfect confidence 99%", "SC2072")]
    [InlineData("rate <= 1e-6/h; require mean <= 1e-3/km", "belief perfect confidence 99%", "SC2070")]
    [InlineData("pfh <= 1e-6 per km", "belief perfect confidence 99%", "SC2071")]
    [InlineData("mtbhe >= 1e6 km", "belief perfect confidence 99%", "SC2071")]
    [InlineData("rate <= 1e-6 km", "belief perfect confidence 99%", "SC2072")]
    [InlineData("rate <= 1e-6/furlong", "belief perfect confidence 99%", "SC2073")]
    [InlineData("ASIL A", "belief perfect confidence 99%", "SC2074")]
    [InlineData("DAL A", "belief perfect confidence 99%", "SC2075")]
    public void Claim_WithAUnitOrLevelThatDoesNotFit_IsOneError(string bound, string evidence, string code) =>
        Assert.Equal(code, Assert.Single(Case.Of(Claim(bound, evidence) + Case.Ideal).Errors()).Code);

    [Theory]
    [InlineData("rate <= 3e-6/km; combine series", "rate <= 1e-6/km", "rate <= 1e-6/mile", 1e-6 + (1e-6 / Mile))]
    [InlineData("rate <= 1e-8/km; combine demand", "rate <= 1e-6/km", "pfd <= 1e-3", 1e-9)]
    [InlineData("risk <= 1e-5/km; combine risk", "rate <= 1e-6/km; severity 2", "rate <= 1e-6/km; severity 3", 5e-6)]
    public void Combine_OverDistance_DerivesABoundPerKm(string whole, string first, string second, double derived)
    {
        var assessment = Case.Of(Combined(whole, first, second));

        Assert.Equal(0, assessment.Doubt("C"));
        var evaluation = assessment.Result.Evaluation!;
        Expect.Close(derived, evaluation[evaluation.Argument.Tops[0]].Worst.Answer!.Combined!.Derived.Value);
    }

    [Theory]
    [InlineData("rate <= 1/km; combine series", "rate <= 1e-6/km", "rate <= 1e-6")]
    [InlineData("rate <= 1/h; combine series", "rate <= 1e-6/km", "rate <= 1e-6/km")]
    [InlineData("rate <= 1/h; combine demand", "rate <= 1e-6/km", "pfd <= 1e-3")]
    [InlineData("rate <= 1/km; combine demand", "rate <= 1e-6/h", "pfd <= 1e-3")]
    [InlineData("risk <= 1/km; combine risk", "rate <= 1e-6/km; severity 2", "pfh <= 1e-6; severity 3")]
    [InlineData("risk <= 1/h; combine risk", "rate <= 1e-6/km; severity 2", "rate <= 1e-6/km; severity 3")]
    public void Combine_OfDistanceAndTime_IsAnError(string whole, string first, string second) =>
        Assert.Contains("distance", Assert.Single(Case.Of(Combined(whole, first, second)).Errors()).Message);

    [Fact]
    public void FailedPeers_OfABeliefThatFitsBoth_AreJoinedOnlyInTheirOwnMeasure()
    {
        var assessment = Case.Of(
            """
            claim T "t" { supported by Time, Way }
            evidence P "p" { belief perfect confidence 99% }
            claim Time "t" { rate <= 1e-3/h; supported by P }
            claim Way "w" {
              rate <= 1e-3/km
              leg A "a" { supported by P }
              leg B "b" { evidence F "f" { observed 1000 km, 1 failure; given all by Ideal } }
            }
            """ + Case.Ideal
        );

        Expect.Close(0.01, assessment.Doubt("Time"));
        Expect.Close(2 / Math.E, assessment.Doubt("Way"));
        Expect.AtMost(2 / Math.E, assessment.Doubt("T"));
    }

    [Fact]
    public void Prior_InMiles_IsUpdatedByKm()
    {
        // Shape 2 and rate 1e6 miles; a further million miles halve the mean.
        var prior = "prior gamma rate mode 1e-6 per mile mean 2e-6 per mile; observed 1_609_344 km, 0 failures";
        var assessment = Case.Of(Claim("rate <= 1e-6 per mile", prior) + Case.Ideal);

        Expect.Close(3 * Math.Exp(-2), assessment.Doubt("C"));
        Expect.Close(1e-6 / Mile, assessment.Get("E").Mean);
    }

    [Theory]
    [InlineData("rate <= 1e-2 per hour", Both, 1.5)]
    [InlineData("rate <= 1e-3 per mile", Both, 4)]
    [InlineData("rate <= 1e-3 per km", Both, 4 * Mile)]
    [InlineData("rate <= 1e-2 per hour", "hours,km,km,miles,flight hours,failures\n150,x,,y,7,0\n", 1.5)]
    [InlineData("rate <= 1e-2 per flight hour", "flight_hours,failures\n150,0\n", 1.5)]
    [InlineData("rate <= 1e-3 per mile", "site,miles,failures\nA,1000.4,0\nB,2000.4,0\nTotal,3000.8,0\n", 3.0008)]
    public void Log_IsReadInTheColumnThatTheClaimPicks(string bound, string log, double expectedFailures)
    {
        // The evidence stands before its claim, and a strategy between them.
        var text = $$"""
            evidence E "e" { observed from "log.csv"; given all by Ideal }
            claim C "c" { {{bound}}; strategy S "s" { supported by E } }
            """;

        Expect.Close(Math.Exp(-expectedFailures), Case.Of(text + Case.Ideal, ("log.csv", log)).Doubt("C"));
    }

    [Theory]
    [InlineData("rate <= 1e-3 per km", "hours,failures\n9,0\n", "Distance and time")]
    [InlineData("rate <= 1e-3 per hour", "miles,failures\n9,0\n", "Distance and time")]
    [InlineData("rate <= 1e-3 per km", "km,miles,failures\n9,5,0\n", "both 'km' and 'miles'")]
    public void Log_WithoutOneColumnForTheClaim_IsAnError(string bound, string log, string message)
    {
        var assessment = Case.Of(Claim(bound, "observed from \"log.csv\"") + Case.Ideal, ("log.csv", log));

        Assert.Contains(message, Assert.Single(assessment.Errors()).Message);
    }

    [Fact]
    public void Table_OfAPattern_TakesDistancesAndLevels()
    {
        var assessment = Case.Of(
            "import \"p.scase\" for each row of \"t.csv\" as Id",
            ("t.csv", "Id,Rate,Way,Level\nA,1e-3/mile,2000 miles,D\nB,1e-3 per km,3000 km,B\n"),
            (
                "p.scase",
                "parameter Id; parameter Rate; parameter Way; parameter Level\n"
                    + "claim H \"h\" { ASIL $Level; undeveloped }\n"
                    + Claim("rate <= $Rate", "observed $Way, 0 failures")
                    + Case.Ideal
            )
        );

        Expect.Close(Math.Exp(-2), assessment.Doubt("A.C"));
        Expect.Close(Math.Exp(-3), assessment.Doubt("B.C"));
    }

    [Theory]
    [InlineData("PLd", "'PL d'")]
    [InlineData("ASIL-D", "'ASIL D'")]
    public void Target_RunTogether_GetsItsSpelling(string written, string advice) =>
        Assert.Contains(advice, Assert.Single(Case.Of($"claim C \"c\" {{ {written} }}").Errors()).Message);

    [Fact]
    public void NewKeywords_AsNames_AreNames()
    {
        var assessment = Case.Of(
            """
            claim ASIL "a" { supported by PL, dal, km, Miles, flight, h }
            evidence PL "e" { confidence 99% }; evidence dal "e" { confidence 99% }; evidence km "e" { confidence 99% }
            evidence Miles "e" { confidence 99% }; evidence flight "e" { confidence 99% }
            evidence h "e" { confidence 99% }
            """
        );

        Expect.Close(0.06, assessment.Doubt("ASIL"));
    }

    [Fact]
    public void Outputs_OverDistance_AreAsWrittenForPeopleAndPerKmForPrograms()
    {
        var text = Claim("rate <= 1e-3/mile; require confidence >= 95%", "observed 1000 miles, 0 failures");
        using var folder = new Sandbox().With("case.scase", text + Case.Ideal);

        var nodes = folder.Run("check", "./case.scase", "--format", "json").Json["nodes"]!;

        Assert.Equal(("rate", "km"), ((string?)nodes["C"]!["measure"], (string?)nodes["C"]!["per"]));
        Expect.Close(1e-3 / Mile, (double?)nodes["C"]!["bound"]);
        Expect.Close(1000 * Mile, (double?)nodes["E"]!["figures"]!["km"]);

        // ln 20 = 2.99573.
        Assert.Contains("1,996 more clean miles on E, for 2,996 miles", folder.Run("plan", "./case.scase").Out);
        folder.Run("fmt", "./case.scase");
        Assert.Contains("rate <= 1e-3/mile\n", folder.Read("case.scase"));
    }

    [Theory]
    [InlineData("ASIL D", true)]
    [InlineData("PL e", false)]
    public void Outputs_OfAnAsilOrPl_NameItAndNoSil(string level, bool hasRemark)
    {
        var text = Claim($"{level}; require confidence >= 99%", "prior lognormal pfh mode 5e-9 mean 2e-7");
        using var folder = new Sandbox().With("case.scase", text + Case.Ideal);

        folder.Run("report", "./case.scase", "-o", "./report.html");
        var (report, check) = (folder.Read("report.html"), folder.Run("check", "./case.scase"));

        Assert.Contains(level, check.Out);
        Assert.Contains($"{level}, pfh", report);
        Assert.Equal(hasRemark, report.Contains("random hardware failures only"));
        Assert.DoesNotMatch(@"\bSIL\b", report + check.Out + check.Error + folder.Run("plan", "./case.scase").Out);
    }

    private static string Claim(string bound, string evidence)
    {
        var given = evidence.Contains("observed") ? "; given all by Ideal" : "";
        return $"claim C \"c\" {{ {bound}; evidence E \"e\" {{ {evidence}{given} }} }}";
    }

    private static string Combined(string whole, string first, string second) =>
        $$"""
            claim C "c" {
              {{whole}}
              claim A "a" { {{first}}; evidence EA "e" { belief perfect confidence 100% } }
              claim B "b" { {{second}}; evidence EB "e" { belief perfect confidence 100% } }
            }
            """;

    private static Bound BoundOf(string written) =>
        Case.Of($"claim C \"c\" {{ {written}; undeveloped }}").Result.Evaluation!.Argument.Tops[0].Facts.Bound!.Value;
}
