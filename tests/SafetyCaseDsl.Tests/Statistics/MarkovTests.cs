using CsCheck;
using SafetyCaseDsl.Statistics.Markov;

namespace SafetyCaseDsl.Tests.Statistics;

public sealed class MarkovTests
{
    private const int Hazard = MarkovChain.Hazard;
    private const int Runs = 40_000;

    [Fact]
    public void Figures_OfARandomChain_AgreeWithASimulation() =>
        Gen.Int[1, 20]
            .Array[7]
            .ForAll(3, tenths =>
            {
                (int, int)[] arrows = [(0, 1), (1, 0), (1, 2), (2, 0), (0, 2), (1, Hazard), (2, Hazard)];
                var chain = new MarkovChain(
                    3,
                    [.. arrows.Zip(tenths, (arrow, rate) => new Transition(arrow.Item1, arrow.Item2, rate / 10.0))],
                    mission: 3
                );
                var random = new Random(1);
                var times = Enumerable.Range(0, Runs).Select(_ => TimeToHazard(chain, random)).ToList();
                var (hazards, clock) = (0, 0.0);
                for (var run = 0; run < Runs; run++, clock = 0)
                {
                    for (; (clock += TimeToHazard(chain, random)) < 3; hazards++) { }
                }

                // Four standard errors or more, at these counts.
                Expect.Close(times.Average(), chain.Figures.Mtbhe, 0.025);
                Expect.Close(hazards / (3.0 * Runs), chain.Figures.Pfh, 0.05);
                var (hours, rate) = chain.Figures.Curve.MinBy(point => Math.Abs(point.Hours - 1));
                Expect.Close(
                    Math.Log((double)times.Count(time => time > hours - 0.2) / times.Count(time => time > hours + 0.2)) / 0.4,
                    rate,
                    0.12
                );
            });

    // The start fails at rate 1 into a state that fails at rate 5, or is repaired at rate 4 into one that hardly fails.
    [Theory]
    [InlineData(null)]
    [InlineData(100.0)]
    [InlineData(0.3)]
    [InlineData(0.05)]
    public void Rate_WithAnEarlyPeak_IsThatOfTheClosedForm(double? mission)
    {
        const double Slow = 1e-3;
        static double At(double t)
        {
            var (first, second) = (Math.Exp(-t), (Math.Exp(-t) - Math.Exp(-9 * t)) / 8);
            var third = (((Math.Exp(-Slow * t) - Math.Exp(-t)) / (1 - Slow)) - ((Math.Exp(-Slow * t) - Math.Exp(-9 * t)) / (9 - Slow))) / 2;
            return ((5 * second) + (Slow * third)) / (first + second + third);
        }

        var figures = new MarkovChain(3, [new(0, 1, 1), new(1, Hazard, 5), new(1, 2, 4), new(2, Hazard, Slow)], mission).Figures;

        Expect.Close(Enumerable.Range(1, 100_000).Max(step => At(step * Math.Min(mission ?? 2, 2) / 100_000)), figures.Rate, 1e-7);
        Expect.Close(Slow, figures.RateLimit);
        Expect.Close(1 + (1.0 / 9) + (4.0 / 9 / Slow), figures.Mtbhe);
    }

    [Fact]
    public void Rate_OfEqualStagesInARow_TendsToThatOfOne()
    {
        var figures = new MarkovChain(
            5,
            [.. Enumerable.Range(0, 5).Select(state => new Transition(state, state == 4 ? Hazard : state + 1, 1e-4))],
            null
        ).Figures;

        Expect.Close(1e-4, figures.Rate);
        Expect.Close(5e4, figures.Mtbhe);
    }

    [Fact]
    public void Figures_OfOneState_AreAllItsRate()
    {
        var figures = new MarkovChain(1, [new(0, Hazard, 3e-9)], 1e12).Figures;

        Assert.All([figures.Rate, figures.RateLimit, figures.Pfh!.Value, 1 / figures.Mtbhe], figure => Expect.Close(3e-9, figure));
    }

    [Fact]
    public void Figures_BeyondADouble_AreAnErrorAndNoNumber() =>
        Assert.Equal(
            ["SC3001"],
            Case.Of(
                    """
                    claim T "t" { mtbhe >= 1 year; evidence E "e" { confidence 99%
                      markov { start A; hazard H; A -> B 1e-200; B -> A 1; B -> H 1e-200 } } }
                    """
                )
                .Codes()
        );

    private static double TimeToHazard(MarkovChain chain, Random random)
    {
        var (state, time) = (0, 0.0);
        while (state != Hazard)
        {
            var (wait, next) = (double.PositiveInfinity, state);
            foreach (var (from, to, rate) in chain.Transitions)
            {
                var clock = from == state ? -Math.Log(1 - random.NextDouble()) / rate : double.PositiveInfinity;
                (wait, next) = clock < wait ? (clock, to) : (wait, next);
            }

            (state, time) = (next, time + wait);
        }

        return time;
    }
}
