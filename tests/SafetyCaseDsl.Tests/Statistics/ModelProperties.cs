using CsCheck;
using MathNet.Numerics.Distributions;
using SafetyCaseDsl.Evidence.Beliefs;
using SafetyCaseDsl.Evidence.Observations;
using SafetyCaseDsl.Evidence.Priors;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Tests.Statistics;

public sealed class ModelProperties
{
    private static readonly Gen<Observation> Seen = Gen.Select(
        Decades(1, 4),
        Gen.Int[0, 5],
        Gen.Bool,
        (n, k, onDemand) => new Observation(Math.Round(n), Math.Max(0, k - 2), onDemand)
    );

    [Fact]
    public void WorstPrior_AgainstAnyPriorThatFits_IsNoBetter() =>
        Seen.Select(Decades(-4, -1), Decades(-3, -1), Gen.Double[0.1, 0.99], Gen.Int)
            .ForAll(400, sample =>
            {
                var (seen, bound, believed, confidence, random) = (
                    sample.Item1,
                    sample.Item2,
                    sample.Item3,
                    sample.Item4,
                    new Random(sample.Item5)
                );
                var (floor, stronger) = (random.Next(2) * believed / 1000, believed / 10);
                var worst = new WorstPrior(
                    [new(stronger, Probability.Of(confidence / 2)), new(believed, Probability.Of(confidence))],
                    floor,
                    seen
                );
                double Within(double upper) =>
                    random.Next(4) switch
                    {
                        0 => floor,
                        1 => upper,
                        _ => floor + ((upper - floor) * Math.Pow(random.NextDouble(), 4)),
                    };
                for (var attempt = 0; attempt < 30; attempt++)
                {
                    (double Mass, double At)[] prior =
                    [
                        (confidence / 2, Within(stronger)),
                        (confidence / 2, Within(believed)),
                        (1 - confidence, attempt % 2 == 0 ? Within(0.9) : Math.Max(floor, bound * 1.0001)),
                    ];
                    var posterior = prior
                        .Select(point => (Weight: point.Mass * Likelihood(seen, point.At), point.At))
                        .ToList();
                    if (posterior.Sum(point => point.Weight) is > 1e-250 and var total)
                    {
                        Expect.AtMost(
                            posterior.Where(point => point.At > bound).Sum(point => point.Weight) / total,
                            worst.DoubtIn(bound)?.Value ?? 1
                        );
                        Expect.AtMost(posterior.Sum(point => point.Weight * point.At) / total, worst.Mean);
                    }
                }
            });

    [Fact]
    public void WorstPrior_ItsOwnPoints_GiveItsMean() =>
        Seen.Select(Decades(-4, -2))
            .ForAll(200, sample =>
            {
                var (seen, believed) = sample;
                var worst = new WorstPrior(
                    [new(believed / 10, Probability.Of(0.3)), new(believed, Probability.Of(0.9))],
                    believed / 100,
                    seen
                );

                Expect.Close(
                    worst.Mean,
                    worst.Points.Sum(point => point.Mass * point.At * Likelihood(seen, point.At))
                        / worst.Points.Sum(point => point.Mass * Likelihood(seen, point.At)),
                    1e-7
                );
            });

    [Fact]
    [Trait("Speed", "Slow")]
    public void Doubt_AfterAFurtherCleanDemand_IsNeverHigher() =>
        Seen.Select(Decades(-5, -1), Decades(-5, -2))
            .ForAll(150, sample =>
            {
                var (seen, bound, likeliest) = (
                    sample.Item1 with
                    {
                        OnDemand = true,
                    },
                    new Bound(Measure.Pfd, sample.Item2),
                    sample.Item3
                );
                TestableModel[] models =
                [
                    new ObservedModel(seen),
                    new BeliefModel(Measure.Pfd, [new(likeliest, Probability.Of(0.9))], likeliest / 100, seen),
                    new PriorModel(Measure.Pfd, new BetaDistribution(0.5, 1 / likeliest), seen),
                    new PriorModel(Measure.Pfd, LognormalDistribution.Of(likeliest, 5 * likeliest), seen),
                    new PriorModel(Measure.Pfd, GammaDistribution.Of(likeliest, 5 * likeliest), seen),
                ];

                Assert.All(models, model =>
                    Expect.AtMost(
                        model
                            .Observing(seen with { Exposure = seen.Exposure + 1 })
                            .Judge(bound, Doubt.Total)
                            .Doubt.Value,
                        model.Judge(bound, Doubt.Total).Doubt.Value
                    )
                );
            });

    [Fact]
    public void Tails_AgainstTheSumOfTheirTerms_Agree() =>
        Gen.Select(Gen.Int[1, 300], Gen.Int[0, 300], Decades(-3, -0.05), Gen.Bool)
            .ForAll(500, sample =>
            {
                var (n, k, p, onDemand) = (sample.Item1, sample.Item2 % sample.Item1, sample.Item3, sample.Item4);
                double Sum(int from, int count) =>
                    Enumerable
                        .Range(from, count)
                        .Sum(i => Math.Exp(onDemand ? Binomial.PMFLn(p, n, i) : Poisson.PMFLn(p * n, i)));
                var seen = new Observation(n, k, onDemand);

                Expect.Close(Math.Max(Sum(0, k + 1), 1e-280), Math.Max(seen.DoubtIn(p).Value, 1e-280), 1e-8);
                Expect.Close(Math.Max(Sum(k, 900), 1e-280), Math.Max(seen.ChanceOfSoMany(p), 1e-280), 1e-8);
            });

    [Fact]
    public void Integration_OfAConjugatePrior_GivesTheClosedForm() =>
        Gen.Select(Decades(2, 11), Gen.Int[0, 40], Decades(-0.7, 0.9), Gen.Bool)
            .ForAll(200, sample =>
            {
                var (n, k, factor, onDemand) = sample;
                var seen = new Observation(Math.Round(n), k, onDemand);
                Distribution prior = onDemand ? new BetaDistribution(1.5, 20) : GammaDistribution.Of(1e-3, 1e-2);
                var (exact, integrated) = (prior.After(seen), new IntegratedPosterior(prior, seen));
                var bound = Math.Min(0.99, exact.Mean * factor);

                Expect.Close(exact.MassAbove(bound).Value, integrated.MassAbove(bound).Value, 1e-7);
                Expect.Close(exact.Mean, integrated.Mean, 1e-7);
            });

    [Fact]
    [Trait("Speed", "Slow")]
    public void Models_AtAnyScale_GiveANumberAboveZeroOrAnError() =>
        Gen.Select(Decades(0, 17), Decades(-20, 0), Decades(-30, -0.001), Decades(-30, -1), Gen.Bool)
            .ForAll(300, sample =>
            {
                var (n, share, bound, likeliest, onDemand) = sample;
                var (seen, measure) = (
                    new Observation(Math.Ceiling(n), Math.Floor(Math.Min(1e10, n * share)), onDemand),
                    onDemand ? Measure.Pfd : Measure.Rate
                );
                TestableModel[] models =
                [
                    new ObservedModel(seen),
                    new BeliefModel(measure, [new(likeliest, Probability.Of(0.9))], likeliest / 10, seen),
                    new PriorModel(measure, new LognormalDistribution(likeliest, 2), seen),
                    new PriorModel(measure, GammaDistribution.Of(likeliest, 3 * likeliest), seen),
                ];

                Assert.All(models, model =>
                {
                    var judgement = default(Judgement);
                    var fault = Record.Exception(() => judgement = model.Judge(new(measure, bound), Doubt.Total));
                    Assert.True(
                        fault is CalculationException
                            || (fault is null && judgement is { Doubt.Value: > 0, Mean: > 0 }),
                        $"{model} gave {judgement} {fault}"
                    );
                });
            });

    [Fact]
    public void Vote_AgainstEveryPatternOfFailures_HasItsIndependentChance() =>
        Gen.Double[0.001, 0.6]
            .Array[1, 6]
            .Select(Gen.Int[0, 5])
            .ForAll(200, sample =>
            {
                var (channels, needed) = (sample.Item1, 1 + (sample.Item2 % sample.Item1.Length));
                var exact = Enumerable
                    .Range(0, 1 << channels.Length)
                    .Where(working => int.PopCount(working) < needed)
                    .Sum(working =>
                        channels
                            .Select((pfd, bit) => (working >> bit & 1) == 1 ? 1 - pfd : pfd)
                            .Aggregate((a, b) => a * b)
                    );

                Expect.Close(exact, Voting.IfIndependent(needed, channels));
                Expect.AtMost(exact, Voting.UnderAnyDependence(needed, channels));
            });

    private static Gen<double> Decades(double from, double to) =>
        Gen.Int[0, 100_000].Select(step => Math.Pow(10, from + ((to - from) * step / 100_000)));

    private static double Likelihood(Observation seen, double p) =>
        Math.Pow(p, seen.Failures)
        * (seen.OnDemand ? Math.Pow(1 - p, seen.Exposure - seen.Failures) : Math.Exp(-p * seen.Exposure));
}
