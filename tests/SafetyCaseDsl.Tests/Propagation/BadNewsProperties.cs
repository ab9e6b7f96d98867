using CsCheck;
using static System.FormattableString;

namespace SafetyCaseDsl.Tests.Propagation;

/// <summary>Worse news never gives a better confidence.</summary>
public sealed class BadNewsProperties
{
    private static readonly string[] Judgements =
    [
        "",
        "",
        "belief pfd <= 1e-4 confidence 99.5%",
        "belief pfd <= 5e-4 confidence 99.9999%; belief pfd >= 5e-4",
        "belief pfd <= 1e-4 confidence 90%; belief pfd <= 1e-3 confidence 99.9%; belief pfd >= 1e-5",
        "prior beta 0.5 4000",
        "prior lognormal pfd mode 1e-4 mean 3e-4",
    ];

    private static readonly Gen<Leg> AnyLeg = Gen.Select(
        Gen.OneOf(Judgements),
        Gen.OneOf(0, 0, 200, 1_500, 5_000, 20_000, 140_000),
        Gen.Double[0, 1.2],
        Gen.Int[0, 3],
        (judgement, demands, share, where) =>
        {
            demands = judgement == "" ? Math.Max(demands, 200) : demands;
            return new Leg(
                judgement,
                demands,
                (int)Math.Round(share * share * demands / 1000),
                IsArgued: where > 0,
                InSeries: where == 1
            );
        }
    );

    [Fact]
    [Trait("Speed", "Slow")]
    public void Confidence_WhenACleanDemandBecomesAFailure_IsNeverHigher() =>
        AnyLeg
            .Array[1, 5]
            .Where(legs => legs[0].Demands > 0)
            .ForAll(1_000, legs =>
            {
                var (before, after) = (
                    Assess(legs),
                    Assess([legs[0] with { Failures = legs[0].Failures + 1 }, .. legs[1..]])
                );

                Expect.AtMost(before.Doubt("Top"), after.Doubt("Top"));
            });

    // The new leg has a doubt of its own, which is over a half: the claim may fall back on that, and on nothing better.
    [Fact]
    [Trait("Speed", "Slow")]
    public void Confidence_WithAFurtherLegThatSawARateAboveTheBound_IsNeverHigherThanItWasOrThanThatLegAlone() =>
        Gen.Select(AnyLeg.Array[1, 4], Gen.OneOf(100, 900, 5_000, 100_000), Gen.Int[1, 4], Gen.Bool)
            .ForAll(1_000, sample =>
            {
                var (legs, demands, excess, isArgued) = sample;
                var added = new Leg("", demands, (demands / 1000) + excess, isArgued, InSeries: false);
                var alone = Assess([added]).Doubt("Top");

                Assert.True(alone > 0.5);
                Expect.AtMost(Math.Min(Assess(legs).Doubt("Top"), alone), Assess([.. legs, added]).Doubt("Top"));
            });

    // Six failures in 2,000 have a chance of 1.6% at 1e-3. Pooled with 101 in 100,000 they would have one of 32%.
    [Fact]
    public void Contradiction_ByAPool_IsNotDilutedByAFurtherRecordAboveTheBound()
    {
        Leg[] legs =
        [
            new(Judgements[3], 0, 0, true, false),
            new("", 1_000, 3, true, false),
            new("", 1_000, 3, true, false),
        ];

        Assert.Equal(1, Assess(legs).Doubt("Top"));
        Assert.Equal(1, Assess([.. legs, new Leg("", 100_000, 101, true, false)]).Doubt("Top"));
    }

    private static Assessment Assess(Leg[] legs) =>
        Case.Of(
            $"claim Top \"t\" {{ pfd <= 1e-3\n"
                + $"{string.Join('\n', legs.Select((leg, index) => leg.Write(index)))} }}{Case.Ideal}"
        );

    private sealed record Leg(string Judgement, int Demands, int Failures, bool IsArgued, bool InSeries)
    {
        public string Write(int index)
        {
            var observed = Invariant(
                $"observed {Demands} demands, {Failures} failures; {(IsArgued ? "given all by Ideal" : "")}"
            );
            var evidence = $"evidence E{index} \"e\" {{ {Judgement}; {(Demands > 0 ? observed : "")} }}";
            var body = InSeries ? $"combine series; claim P{index} \"p\" {{ pfd <= 1e-3; {evidence} }}" : evidence;
            return $"leg L{index} \"l\" {{ {body} }}";
        }
    }
}
