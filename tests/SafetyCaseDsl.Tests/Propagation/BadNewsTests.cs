using SafetyCaseDsl.Analysis.Planning;

namespace SafetyCaseDsl.Tests.Propagation;

/// <summary>The kinds of which tests/cases/bad-news holds samples. Every figure is worked by hand.</summary>
public sealed class BadNewsTests
{
    private const string Vendor = "belief pfd <= 1e-4 confidence 99.5%";
    private const string OneFailure = "observed 2000 demands, 1 failure";
    private const string Missing = "confidence 99%; markov { start S; hazard H; S -> H 1e-4 }";

    [Fact]
    public void Checklist_BesideAFailure_GivesNothingUnlessItConsideredIt()
    {
        var files = ("a.yaml", "requirements: [{ id: a, rank: V, status: met }]");
        const string Audit = "compliance \"a.yaml\" for pfd <= 1e-3";

        Assert.Equal(1, Case.Of(Legs("pfd <= 1e-3", Audit, OneFailure), files).Doubt("Top"));
        Expect.Close(
            0.01,
            Case.Of(Legs("pfd <= 1e-3", $"{Audit}; considered 1 failure", OneFailure), files).Doubt("Top")
        );
    }

    // The believed mass sits at 1e-6, and the rest at 1e-4, where one failure in 10,000 hours is likeliest.
    [Fact]
    public void MarkovModel_BesideAFailure_IsABeliefWithItsFigureAsItsFloor()
    {
        var (good, bad) = (0.99 * 1e-6 * Math.Exp(-0.01), 0.01 * 1e-4 * Math.Exp(-1));
        var text = Legs("rate <= 1e-5", Missing.Replace("1e-4", "1e-6"), "observed 10_000 hours, 1 failure");

        Expect.Close(bad / (good + bad), Case.Of(text).Doubt("Top"));
    }

    [Fact]
    public void BeliefInPerfection_AskedForAPfdAndARate_AnswersOnlyForTheFailuresOfEachKind()
    {
        var assessment = Case.Of(
            $$"""
            evidence Proof "p" { belief perfect confidence 99% }
            claim Rate "r" { rate <= 1e-3; supported by Proof }
            claim Pfd "p" {
              pfd <= 1e-3
              leg A "a" { supported by Proof }
              leg B "b" { evidence Log "l" { {{OneFailure}} } }
            }
            """
        );

        Expect.Close(0.01, assessment.Doubt("Rate"));
        Assert.Equal(1, assessment.Doubt("Pfd"));
    }

    [Theory]
    [InlineData(Vendor + "; considered 2 failures", "SC2036")]
    [InlineData("observed 5000 demands, 0 failures; considered 1 failure", "SC2015")]
    [InlineData("confidence 99%; considered 1 failure", "SC2015")]
    [InlineData(Vendor + "; considered 0.5 failures", "SC2011")]
    [InlineData(Vendor + "; steady", "SC2005")]
    public void Statement_ThatCannotHold_IsOneError(string evidence, string code) =>
        Assert.Equal(code, Assert.Single(Case.Of(Legs("pfd <= 1e-3", evidence, OneFailure)).Errors()).Code);

    [Theory]
    [InlineData("claim A \"a\" { steady }")]
    [InlineData("claim A \"a\" { pfh <= 1e-7; steady }")]
    public void Steady_WithoutAPfd_IsAnError(string text) =>
        Assert.Equal("SC2015", Assert.Single(Case.Of(text).Errors()).Code);

    [Fact]
    public void Mark_ThatAnotherFileRepeats_CountsOnce() =>
        Assert.Equal(
            1,
            Case.Of(
                    "import \"b.scase\"; evidence E \"e\" { confidence 99%; defeated }",
                    ("b.scase", "assess E { defeated }")
                )
                .Doubt("E")
        );

    [Theory]
    [InlineData("", 1)]
    [InlineData("valid until 2001-01-01", 1)]
    [InlineData("defeated", 0.01)]
    public void CalculatedFigure_ThatMissesTheBound_DisputesItUnlessDefeated(string more, double doubt)
    {
        var assessment = Case.Of(Legs("rate <= 1e-7", $"{Missing}; {more}", "belief rate <= 1e-7 confidence 99%"));

        Expect.Close(doubt, assessment.Doubt("Top"));
        Assert.Equal(doubt == 1, assessment.Codes().Contains("SC3015"));
    }

    // A uniform prior leaves 96% above 0.04, and 94% above 0.06.
    [Theory]
    [InlineData("0.04", 0.96)]
    [InlineData("0.06", 0.005)]
    public void Prior_ThatLeavesTheBoundUnderFivePercent_CountsOnceInEveryLeg(string bound, double doubt) =>
        Expect.Close(doubt, Case.Of(Legs($"pfd <= {bound}", "prior uniform", Vendor)).Doubt("Top"));

    [Fact]
    public void Floor_OfAPartInSeries_ContradictsTheSystem()
    {
        var text =
            Legs("pfd <= 1e-3", Vendor)
            + "assess Top { leg P \"p\" { combine series; claim V \"v\" { pfd <= 0.1; "
            + "evidence F \"f\" { belief pfd >= 1e-2 } } } }";

        Assert.Contains(Case.Of(text).Requirements, check => check is { Node: "Top", What: "contradiction" });
    }

    // At 1e-3, k failures in 100 demands have a chance of 0.46% for k = 2 and 0.015% for k = 3. Ten rows have the level
    // 0.17%.
    [Theory]
    [InlineData("100,2", "9000,0", false)]
    [InlineData("100,3", "9000,0", true)]
    [InlineData("50,2", "51,1", true)]
    [InlineData("70,2", "31,1", true)]
    public void Log_WithABurstAtEitherEnd_IsContradicted(string outermost, string next, bool isContradicted)
    {
        string[] rows =
        [
            outermost,
            next,
            .. new[] { 9410, 8125, 9733, 8361, 9052, 8877, 9599, 8204 }.Select(demands => $"{demands},0"),
        ];
        Assert.All([rows, [.. Enumerable.Reverse(rows)]], order =>
        {
            var log = ("a.csv", $"demands,failures\n{string.Join('\n', order)}");
            var assessment = Case.Of(Legs("pfd <= 1e-3", "observed from \"a.csv\"; given all by Ideal"), log);

            Assert.Equal(isContradicted, assessment.Codes().Contains("SC3004"));
        });
    }

    // Per row it is 16 failures in 10,000 hours, and as running totals 4 in 4,000: each is the worse at some bound.
    [Theory]
    [InlineData(2e-3, 20, 16)]
    [InlineData(1e-2, 40, 4)]
    public void Log_ThatMayHoldRunningTotals_GivesTheWorseDoubtAtEachBound(double bound, double expected, int failures)
    {
        var log = ("a.csv", "month,hours,failures\nJan,1010,4\nFeb,1970,4\nMar,3020,4\nApr,4000,4");
        var text = Legs(FormattableString.Invariant($"rate <= {bound}"), "observed from \"a.csv\"; given all by Ideal");
        var chance = Enumerable
            .Range(0, failures + 1)
            .Sum(count => MathNet.Numerics.Distributions.Poisson.PMF(expected, count));

        Expect.Close(chance, Case.Of(text, log).Doubt("Top"));
    }

    [Fact]
    public void Checklist_ReadInTwoIndependentLegs_IsNotMultiplied()
    {
        const string Rows = "requirements: [{ id: a, rank: V, status: met }]";
        var text = Legs(
            "legs independent because Ideal",
            "compliance \"a.yaml\"; slim lower 10%",
            "compliance \"b.yaml\"; slim lower 10%"
        );
        var copied = Case.Of(text, ("a.yaml", Rows), ("b.yaml", Rows));

        Expect.Close(0.01, copied.Doubt("Top"));
        Assert.Contains("SC3021", copied.Codes());
        Expect.Close(1e-4, Case.Of(text, ("a.yaml", Rows), ("b.yaml", Rows.Replace("id: a", "id: b"))).Doubt("Top"));
    }

    [Theory]
    [InlineData("supported by Valve", 1)]
    [InlineData("strategy S \"s\" { claim Deeper \"d\" { supported by Valve } }", 1)]
    [InlineData("assumes Valve; supported by Words", 0.01)]
    [InlineData("supported by Sensor", 0.005)]
    public void BoundedClaim_UnderWordsBesideTheParts_IsDroppedUnlessAssumedOrAPart(string body, double doubt)
    {
        var text = $$"""
            claim Top "t" { pfd <= 1e-2; combine series; supported by Sensor; claim Final "f" { {{body}} } }
            {{Believed("Sensor", "pfd <= 1e-3")}}
            {{Believed("Valve", "pfd <= 0.2")}}
            evidence Words "w" { confidence 100% }
            """;

        Expect.Close(doubt, Case.Of(text).Doubt("Top"));
    }

    [Theory]
    [InlineData("strategy Sum \"s\" { combine series; supported by Sensor }", 1)]
    [InlineData("supported by Sensor", 0.01)]
    public void BoundedClaim_UnderWordsBesideACarrier_IsNamed(string carrier, double doubt)
    {
        var assessment = Case.Of(
            $$"""
            claim Top "t" { pfd <= 1e-2; {{carrier}}; claim Final "f" { supported by Valve } }
            {{Believed("Sensor", "pfd <= 1e-3")}}
            {{Believed("Valve", "pfd <= 0.2")}}
            """
        );

        Expect.Close(doubt, assessment.Doubt("Top"));
        Assert.Equal(["SC2037"], assessment.Codes());
    }

    // Two failures in 400 have a chance of 6.1% at 1e-3, of 5.1% at 9e-4 and of 4.1% at 8e-4. Alone they leave a doubt
    // of 99.2%.
    [Theory]
    [InlineData("4.5e-4", false)]
    [InlineData("4e-4", true)]
    public void Parts_WhoseSumTheFailuresOfTheWholeContradict_GiveNoConfidence(string each, bool isRefuted)
    {
        var parts = $"{Believed("A", $"pfd <= {each}")}; {Believed("B", $"pfd <= {each}")}";
        var text =
            Legs("pfd <= 1e-3", "observed 400 demands, 2 failures")
            + $"assess Top {{ leg P \"p\" {{ combine series; {parts} }} }}";

        Expect.Close(isRefuted ? 1 : 0.01, Case.Of(text).Doubt("Top"));
        Assert.Equal(isRefuted, Case.Of(text).Codes().Contains("SC3022"));
    }

    [Theory]
    [InlineData("2oo2", true)]
    [InlineData("1oo2", false)]
    public void Vote_ThatNeedsEveryChannel_PassesFailuresOnAsASeriesDoes(string vote, bool isContradicted)
    {
        var parts =
            $"{Believed("A", "pfd <= 1e-3")}; claim B \"b\" {{ pfd <= 0.1; "
            + $"evidence F \"f\" {{ observed 1000 demands, 50 failures }} }}";
        var text = Legs("pfd <= 1e-3", Vendor) + $"assess Top {{ leg P \"p\" {{ combine {vote}; {parts} }} }}";

        Assert.Equal(isContradicted, Case.Of(text).Codes().Contains("SC3004"));
    }

    [Theory]
    [InlineData("6e-7", true)]
    [InlineData("5e-7", false)]
    public void Parts_ThatOnlyTogetherMissTheBound_AreNamedBesideAnotherLeg(string each, bool warns)
    {
        string Part(string name) =>
            $"claim {name} \"p\" {{ rate <= {each}; evidence M{name} \"m\" {{ {Missing.Replace("1e-4", each)} }} }}";
        var text =
            Legs("rate <= 1e-6", "belief rate <= 1e-6 confidence 99.5%")
            + $"assess Top {{ leg P \"p\" {{ combine series; {Part("A")}; {Part("B")} }} }}";

        Assert.Equal(warns, Case.Of(text).Codes().Contains("SC3023"));
    }

    [Theory]
    [InlineData("observed 12 years, 0 failures; given all by Ideal")]
    [InlineData("confidence 99%; markov { start S; hazard H; S -> T 1e-3 per year; T -> H 1e-3 per hour }")]
    public void BareBound_AboveOtherFiguresInYears_GetsAWarning(string evidence) =>
        Assert.Contains("SC2034", Case.Of(Legs("rate <= 1e-3", evidence)).Codes());

    // Each is 8,881 hours with one failure, which leaves (1 + x)·e^(−x) at x = 0.8881.
    [Theory]
    [InlineData("a,1510,0\nb,2980,0\nc,4405,1\nd,5920,0\ne,7391,0\nf,8881,0")]
    [InlineData("f,8881,1\ne,7391,1\nd,5920,0\nc,4405,0\nb,2980,0\na,1510,0")]
    [InlineData("f,8881,0\ne,7391,0\nd,5920,0\nc,4405,1\nb,2980,0\na,1510,0")]
    public void Meter_BesideTheFailuresOfEachPeriodOrNewestFirst_IsNotAddedUp(string rows)
    {
        var text = Legs("rate <= 1e-4", "observed from \"a.csv\"; given all by Ideal");

        Expect.Close(
            1.8881 * Math.Exp(-0.8881),
            Case.Of(text, ("a.csv", $"period,hours,failures\n{rows}")).Doubt("Top")
        );
    }

    [Fact]
    public void GrandTotal_BehindADate_IsNotAdded()
    {
        var log = (
            "a.csv",
            "date,site,hours,failures\n2026-01-31,A,4100,0\n2026-02-28,A,5900,0\n2026-03-01,Grand Total,10000,0"
        );

        Expect.Close(
            Math.Exp(-1),
            Case.Of(Legs("rate <= 1e-4", "observed from \"a.csv\"; given all by Ideal"), log).Doubt("Top")
        );
    }

    [Fact]
    public void Tests_InAFileThatPytestCouldNotLoad_AreMissedByAnyPattern()
    {
        const string Report = """
            <testsuite tests="2" errors="1"><testcase classname="" name="test_edges">
              <error message="collection failure"/></testcase>
            <testcase classname="Limiter" name="a"/></testsuite>
            """;

        Assert.Equal(
            ["tests"],
            Unmet(Case.Of(Legs("", "confidence 99%; tests \"a.xml\" matching \"Limiter\""), ("a.xml", Report)))
        );
    }

    [Fact]
    public void Layers_ThatRestOnOneClaim_AreAsGoodAsTheBestOfThem()
    {
        var text = $$"""
            claim Top "t" {
              rate <= 1e-3
              combine demand because Ideal
              supported by Upset, Plc
              claim Again "a" { pfd <= 0.1; supported by Plc }
            }
            {{Believed("Upset", "rate <= 0.1")}}
            {{Believed("Plc", "pfd <= 1e-2")}}{{Case.Ideal}}
            """;

        Expect.Close(0.01, Case.Of(text).Doubt("Top"));
        Assert.Equal(1, Case.Of(text.Replace("1e-3", "9e-4")).Doubt("Top"));
        Assert.Contains("'Plc'", Assert.Single(Case.Of(text).Diagnostics).Message);
    }

    [Theory]
    [InlineData("rate <= 1e-5", "belief rate <= 1e-3 per year confidence 99%", true)]
    [InlineData("pfh <= 1e-5", "prior gamma pfh mode 1e-4 per year mean 1e-3 per year", true)]
    [InlineData("mtbhe >= 1e4", "belief mtbhe >= 10 years confidence 99%", true)]
    [InlineData("rate <= 1e-5", "confidence 99%; markov { start S; hazard H; S -> H 1e-3 per year }", true)]
    [InlineData("rate <= 1e-5 per hour", "belief rate <= 1e-3 per year confidence 99%", false)]
    [InlineData("SIL 1 high demand", "belief pfh <= 1e-3 per year confidence 99%", false)]
    [InlineData("rate <= 1e-5", "belief rate <= 100 FIT confidence 99%", false)]
    public void BareBound_AboveOneInYears_ClosesTheGate(string bound, string evidence, bool closes) =>
        Assert.Equal(closes ? ["unit"] : [], Unmet(Case.Of(Legs(bound, evidence))));

    [Theory]
    [InlineData("evidence Field \"f\" { " + OneFailure + " }", "unlinked")]
    [InlineData("strategy S \"s\" { evidence Field \"f\" { observed 9 demands, 0 failures } }", null)]
    [InlineData(
        "evidence Field \"f\" { "
            + OneFailure
            + " }; assess Top { defeater D \"d\" { likelihood 1%; raised by Field } }",
        null
    )]
    [InlineData("context C \"c\" { defeater D \"d\" { likelihood 1% } }", "defeater")]
    public void BadNews_ThatNoTopClaimReaches_ClosesTheGate(string more, string? what) =>
        Assert.Equal(what, Unmet(Case.Of(Legs("pfd <= 1e-3", Vendor) + more)).SingleOrDefault());

    [Theory]
    [InlineData("tested-together", "Valves", "c = Π(d + 1) / (Σd + 1) = 1.33334 and e = 4.84e-4")]
    [InlineData("layers", "Nested", "at its peak, min(1, (d + 1)·y): 2e-2")]
    [InlineData(
        "belief-answers-for-failures",
        "Panel2",
        "'Log2', at 1 failure in 2,000 demands in all. bad / (good + bad) = 1.48088e-2"
    )]
    [InlineData("belief-answers-for-failures", "Panel3", "taken on trust that it considered them")]
    [InlineData("disputed", "Modelled", "'M' calculates rate <= 1e-4 per hour, which misses rate <= 1e-7 per hour")]
    [InlineData("burst", "Top", "50 failures in 50 demands in the row at files/burst.csv:4")]
    [InlineData("rising", "Log", "6,940 demands per row, or 0 failures in 2,800 demands as running totals")]
    [InlineData("dropped-part", "Top", "what it combines leaves out 'Valve'")]
    [InlineData("one-report-two-legs", "Top", "'EA' and 'EB' count the same test")]
    public void Rule_AtWork_IsShownWithItsInputs(string name, string element, string shown)
    {
        var path = Repository.PathOf($"tests/cases/bad-news/{name}.scase");
        var page = System.Net.WebUtility.HtmlDecode(SafetyCase.Load(path).Assess().Render(ReportFormat.Html));

        Assert.Contains(shown, Run.Of("explain", path, "--of", element).Out);
        Assert.Contains(shown.Replace("<=", "≤"), page);
    }

    [Theory]
    [InlineData(
        "pfd <= 1e-3",
        "prior lognormal pfd mode 2e-2 mean 3e-2; observed 10 demands, 0 failures; given all by Ideal",
        "demands"
    )]
    [InlineData("pfd <= 1e-3", "observed 1000 demands, 9 failures; given all by Ideal", "demands")]
    [InlineData(
        "pfd <= 1e-3",
        Vendor + "; belief pfd >= 5e-5; observed 1000 demands, 2 failures; given all by Ideal",
        "belief"
    )]
    public void Plan_AgainstBadNews_DoesNotOutvoteIt(string bound, string evidence, string barred)
    {
        // The requirement stands above the claim, which is itself free of one.
        var text =
            Legs(bound, evidence, Vendor + "; belief pfd >= 5e-5")
            + "claim Above \"a\" { require confidence >= 99.9%; supported by Top }";
        var plans = Planner.For(Case.Of(text).Result).ToList();

        Assert.NotEmpty(plans);
        Assert.DoesNotContain(
            barred,
            plans.SelectMany(plan => plan.Singles.Concat(plan.Together)).Select(change => change.Kind)
        );
    }

    // A doubt of 1% takes 18,779 demands with 9 failures, and 20,140 with 10 (mpmath).
    [Fact]
    public void Plan_ForEvidenceWithAFailedPeer_CountsThatPeer()
    {
        const string Argued = "; given all by Ideal";
        var text = Legs(
            "pfd <= 1e-3; require confidence >= 99%",
            "observed 9000 demands, 9 failures" + Argued,
            "observed 500 demands, 1 failure" + Argued
        );
        var changes = Planner.For(Case.Of(text).Result).Single().Singles;

        Assert.Equal(20_140 - 500, changes.Single(change => change.Element.Name == "E0").Value);
    }

    [Fact]
    public void Proposal_PointsAtTheLineThatHoldsTheNumber()
    {
        var text = """
            claim Top "t" { require confidence >= 96.5%; supported by Plain, Judged, Tested; challenged by D }
            evidence Plain "p"
            defeater D "d"
            claim Judged "j" { pfd <= 1e-2; evidence Panel "p" {
              belief pfd <= 1e-2 confidence 99%
              belief pfd <= 1e-3 confidence 90% } }
            claim Tested "t" { pfd <= 1e-3; evidence Runs "r" { given all by Ideal
              observed 4603 demands, 0 failures } }
            assess Plain { confidence 99% }
            assess D { likelihood 1% }
            assess Top { reasoning 99.9% }
            """;
        var changes = Planner.For(Case.Of(text + Case.Ideal).Result).Single().Singles;

        Assert.Equal(
            ["D:10", "Panel:5", "Plain:9", "Runs:8"],
            changes.Select(change => $"{change.Element}:{change.At.Line}").Order()
        );
    }

    private static IEnumerable<string> Unmet(Assessment assessment)
    {
        Assert.Empty(assessment.Errors());
        return assessment.Requirements.Where(check => !check.IsMet).Select(check => check.What);
    }

    private static string Believed(string name, string bound) =>
        $"claim {name} \"c\" {{ {bound}; evidence E{name} \"e\" {{ belief {bound} confidence 99.5% }} }}";

    private static string Legs(string claimed, params string[] evidence)
    {
        var legs = evidence.Select((body, index) => $"leg L{index} \"l\" {{ evidence E{index} \"e\" {{ {body} }} }}");
        return $"claim Top \"t\" {{ {claimed}\n{string.Join('\n', legs)} }}{Case.Ideal}";
    }
}
