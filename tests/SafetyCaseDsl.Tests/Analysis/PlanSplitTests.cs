using System.Text.RegularExpressions;
using CsCheck;
using SafetyCaseDsl.Analysis.Planning;
using SafetyCaseDsl.Model.Levers;
using static System.FormattableString;

namespace SafetyCaseDsl.Tests.Analysis;

/// <summary>n clean demands leave a doubt of (1 − y)ⁿ in a pfd of y, and t clean hours one of exp(−y·t).</summary>
public sealed class PlanSplitTests
{
    private const string Top = "claim Top \"t\" { pfd <= 1e-3; require confidence >= 98%; combine series\n";

    [Fact]
    public void Split_OfTwoInSeries_IsTheBestOfAllWithThreeDigits()
    {
        var best = Enumerable
            .Range(100, 801)
            .MinBy(millionths => Left(millionths * 1e-6, 40_000) + Left((1000 - millionths) * 1e-6, 6_000));

        var split = Verified(Top + Tested("A", "5e-4", 40_000) + Tested("B", "5e-4", 6_000) + "}").Split;

        Assert.Equal(best * 1e-6, split[0].Value!.Value, 1e-12);
        Assert.Equal((1000 - best) * 1e-6, split[1].Value!.Value, 1e-12);
    }

    // By Lagrange, tᵢ·exp(−yᵢ·tᵢ) = λ·sᵢ. So with aᵢ = sᵢ/tᵢ, ln λ = −(R + Σ aᵢ ln aᵢ) / Σ aᵢ, and the doubt is λ·Σ aᵢ.
    [Fact]
    public void Split_OfARisk_HasTheDoubtOfLagrangesSolution()
    {
        (double Severity, double Hours)[] hazards = [(1, 2e6), (0.1, 5e4), (0.5, 4e5), (0.02, 9e4)];
        var shares = hazards.Select(hazard => hazard.Severity / hazard.Hours).ToList();
        var least = Math.Exp(-(2.5e-5 + shares.Sum(a => a * Math.Log(a))) / shares.Sum()) * shares.Sum();
        var parts = hazards.Select(
            (hazard, index) =>
                Invariant($"claim H{index} \"h\" {{ rate <= 1e-5; severity {hazard.Severity}\n")
                + Invariant($"evidence E{index} \"e\" {{ observed {hazard.Hours} hours, 0 failures; ")
                + "given all by Ideal } }\n"
        );

        var plan = Verified(
            $"claim Top \"t\" {{ risk <= 2.5e-5; require confidence >= 98%; combine risk\n{string.Concat(parts)}}}"
        );

        Assert.InRange(plan.DoubtSumAfterSplit!.Value, least, least * 1.01);
    }

    // Two channels that age: β·min(a, b) + (1 − β)·4/3·a·b.
    [Fact]
    public void Split_OfAVote_IsAsGoodAsBruteForce()
    {
        var pairs = ThreeDigits(-4, 3).SelectMany(_ => ThreeDigits(-3, 3), (a, b) => (a, b));
        var least = pairs
            .Where(pair => (0.1 * Math.Min(pair.a, pair.b)) + (1.2 * pair.a * pair.b) <= 2e-4 * (1 + 1e-12))
            .Min(pair => Left(pair.a, 4_000) + Left(pair.b, 100));

        var plan = Verified(
            "claim Top \"t\" { pfd <= 2e-4; require confidence >= 97%; combine 1oo2 common cause 10% because Ideal\n"
                + $"{Tested("A", "1.5e-3", 4_000)}{Tested("B", "1.5e-3", 100)}}}"
        );

        Assert.InRange(plan.DoubtSumAfterSplit!.Value, least * (1 - 1e-9), least * 1.001);
    }

    [Fact]
    public void Split_OfADemand_IsAsGoodAsBruteForce()
    {
        var least = ThreeDigits(-3, 2)
            .SelectMany(_ => ThreeDigits(-4, 3), (rate, pfd) => (rate, pfd))
            .Where(pair => pair.rate * pair.pfd <= 1e-5 * (1 + 1e-12))
            .Min(pair => Math.Exp(-pair.rate * 3_000) + Left(pair.pfd, 1_000));

        var plan = Verified(
            "claim Top \"t\" { rate <= 1e-5; require confidence >= 98%; combine demand because Ideal\n"
                + "claim R \"r\" { rate <= 1e-2; evidence L \"l\" { observed 3000 hours, 0 failures; "
                + $"given all by Ideal }} }}\n{Tested("A", "1e-3", 1_000)}}}"
        );

        Assert.InRange(plan.DoubtSumAfterSplit!.Value, least * (1 - 1e-9), least * 1.001);
    }

    // The beliefs leave no room: 7.77e-4 + 2.2e-4 + 3e-6 = 1e-3.
    [Fact]
    public void Split_ThroughAPartThatCombines_FindsTheOnlyOneThatFits()
    {
        var plan = Verified(
            $"{Top}{Believed("A", "5e-4", "7.77e-4")}claim Inner \"i\" {{ pfd <= 5e-4; combine series\n"
                + $"{Believed("B", "4e-4", "2.2e-4")}{Believed("C", "1e-4", "3e-6")}}} }}"
        );

        Assert.Equal(
            ["A pfd <= 7.77e-4", "Inner pfd <= 2.23e-4", "B pfd <= 2.2e-4", "C pfd <= 3e-6"],
            plan.Split.Select(change => $"{change.Element} {change.Statement}")
        );
    }

    [Fact]
    public void Split_ThatIsNotEnoughAlone_StartsTheList()
    {
        var text = $"{Top}{Tested("A", "8e-4", 4_000)}{Tested("B", "8e-4", 4_000)}}}";

        var plan = PlanOf(text);

        Assert.Empty(plan.Split);
        Assert.Equal(["split", "split", "demands", "demands"], plan.Together.Select(change => change.Kind));
    }

    [Fact]
    public void Split_LeavesAPartThatAnotherClaimRestsOn()
    {
        var text = $"{Top}{Tested("A", "5e-4", 40_000)}{Tested("B", "5e-4", 6_000)}}}\n";

        Assert.Empty(PlanOf(text + "claim Other \"o\" { pfd <= 5e-4; supported by B }").Split);
    }

    // A's own 99.99% needs ln(1e-4) / −40,000 = 2.303e-4, and the best split would give it 1.72e-4.
    [Fact]
    public void Split_KeepsTheRequirementOfAPart()
    {
        var text = $"{Top}{Tested("A", "5e-4", 40_000)}{Tested("B", "5e-4", 6_000)}}}\n";

        var plan = Verified(text + "assess A { require confidence >= 99.99% }");

        Assert.Equal("pfd <= 2.31e-4", plan.Split[0].Statement);
    }

    // The prior has its median near 2e-3, and would no longer dispute 9e-4: the belief would then hide it.
    [Fact]
    public void Split_DoesNotStepJustOutOfADispute()
    {
        var text =
            $"{Top}{Believed("A", "9e-4", "1e-6")}claim B \"b\" {{ pfd <= 1e-4\n"
            + "leg L1 \"l\" { evidence Hope \"h\" { belief pfd <= 1e-4 confidence 99.9% } }\n"
            + "leg L2 \"l\" { evidence Fear \"f\" { prior lognormal pfd mode 1e-3 mean 3e-3 } } } }";
        var evaded = text.Replace("{ pfd <= 9e-4", "{ pfd <= 1e-6").Replace("{ pfd <= 1e-4", "{ pfd <= 9e-4");

        var plan = PlanOf(text);

        Assert.Equal(Verdict.Pass, Case.Of(evaded).Verdict);
        Assert.DoesNotContain(plan.Split.Concat(plan.Together), change => change.Kind == "split");
    }

    // One failure in 2,000 demands contradicts the parts' 2e-6, and would not contradict looser parts.
    [Fact]
    public void Split_DoesNotLoosenPartsThatTheWholeRefutes()
    {
        var text =
            "claim Top \"t\" { pfd <= 1e-3; require confidence >= 98%\nleg Parts \"p\" { combine series\n"
            + $"{Tested("A", "1e-6", 1_000_000)}{Tested("B", "1e-6", 1_000_000)}}}\n"
            + "leg Field \"f\" { evidence Log \"l\" { observed 2000 demands, 1 failure; given all by Ideal } } }";

        var plan = PlanOf(text);

        Assert.Equal(Verdict.Pass, Case.Of(text.Replace("1e-6", "5e-4") + Case.Ideal).Verdict);
        Assert.DoesNotContain(plan.Split.Concat(plan.Together), change => change.Kind == "split");
    }

    // Lagrange again, with aᵢ = 1/nᵢ. The requirement is set 2% above the least doubt that there is.
    [Fact]
    public void Split_OfAnySeriesOfTests_ComesWithinTwoPercentOfTheLeastDoubt() =>
        Gen.Int[10, 200]
            .Array[3, 7]
            .ForAll(12, thousands =>
            {
                var shares = thousands.Select(count => 1e-3 / count).ToList();
                var budget = Math.Round(7 * shares.Sum(), 6);
                var least = Math.Exp(-(budget + shares.Sum(a => a * Math.Log(a))) / shares.Sum()) * shares.Sum();
                var parts = thousands.Select((count, index) => Tested($"P{index}", "1e-2", count * 1000));

                Verified(
                    Invariant($"claim Top \"t\" {{ pfd <= {budget:0.######}; combine series\n")
                        + Invariant($"require doubt sum <= {least * 1.02:0.########}\n{string.Concat(parts)}}}")
                );
            });

    private static double Left(double pfd, double demands) => Math.Pow(1 - pfd, demands);

    private static IEnumerable<double> ThreeDigits(int firstDecade, int decades) =>
        Enumerable
            .Range(firstDecade, decades)
            .SelectMany(_ => Enumerable.Range(100, 900), (decade, digits) => digits * Math.Pow(10, decade - 2));

    private static string Tested(string name, string bound, int demands) =>
        Invariant($"claim {name} \"c\" {{ pfd <= {bound}; evidence Of{name} \"e\" {{ observed {demands} demands, ")
        + "0 failures; given all by Ideal } }\n";

    private static string Believed(string name, string bound, string believed) =>
        $"claim {name} \"c\" {{ pfd <= {bound}; evidence Of{name} \"e\" "
        + $"{{ belief pfd <= {believed} confidence 99.9% }} }}\n";

    private static Plan PlanOf(string text)
    {
        var assessment = Case.Of(text + Case.Ideal);
        Assert.Empty(assessment.Errors());
        return Assert.Single(Planner.For(assessment.Result));
    }

    /// <summary>The plan, once its split has been written into the text and has opened the gate.</summary>
    private static Plan Verified(string text)
    {
        static string Apply(string text, Change change) =>
            Regex.Replace(text, $"(claim {change.Element} \"\\w\" {{ )[^;\n]+", $"$1{change.Statement}");

        var plan = PlanOf(text);
        var changed = Case.Of(plan.Split.Aggregate(text, Apply) + Case.Ideal);
        Assert.Equal(Verdict.Pass, changed.Verdict);
        Assert.Equal(changed.Doubt("Top"), plan.DoubtSumAfterSplit!.Value, 1e-12);
        return plan;
    }
}
