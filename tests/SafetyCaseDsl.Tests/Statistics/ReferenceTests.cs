using SafetyCaseDsl.Evidence.Beliefs;
using SafetyCaseDsl.Evidence.Markov;
using SafetyCaseDsl.Evidence.Priors;
using SafetyCaseDsl.Statistics;
using static SafetyCaseDsl.Tests.Support.Repository;

namespace SafetyCaseDsl.Tests.Statistics;

/// <summary>
/// The numerical methods against figures that mpmath found by other ones. tests/reference/README.md says how.
/// </summary>
public sealed class ReferenceTests
{
    [Fact]
    public void Tails_OnBothSidesAndForHugeShapes_KeepTheirDigits() => Assert.All(Table("tails.tsv", 83), row =>
        {
            var (a, x) = (Number(row["a"]), Number(row["x"]));
            var (below, above) = row["family"] == "beta" ? Tails.Beta(a, Number(row["b"]), x) : Tails.Gamma(a, x);
            var precision = a < 50 ? 1e-12 : 1e-9;

            Expect.Close(Math.Max(Numbers.Smallest, Number(row["below"])), below, precision);
            Expect.Close(Math.Max(Numbers.Smallest, Number(row["above"])), above, precision);
        });

    [Fact]
    public void Posterior_AlsoWhereTheDataAreFarFromThePrior_HasItsFigures() =>
        Assert.All(Table("posteriors.tsv", 32), row =>
        {
            var (mode, spread) = (Number(row["mode"]), Number(row["spread"]));
            Distribution prior =
                row["family"] == "gamma" ? GammaDistribution.Of(mode, spread) : new LognormalDistribution(mode, spread);
            var posterior = prior.After(SeenIn(row));

            Expect.Close(Number(row["doubt"]), posterior.MassAbove(Number(row["bound"])).Value);
            Expect.Close(Number(row["mean"]), posterior.Mean);

            // A peak can be so flat that a double cannot place it to three digits. No confidence rests on it.
            Expect.Close(Number(row["peak"]), posterior.Mode, 1e-2);
        });

    [Fact]
    public void WorstPrior_WithFloorsFailuresAndRates_HasItsFigures() =>
        Assert.All(Table("worst-priors.tsv", 24), row =>
        {
            BeliefPoint Belief(int index) =>
                new(Number(row[$"bound{index}"]), Probability.Of(Number(row[$"confidence{index}"])));
            var worst = new WorstPrior([Belief(2), Belief(1)], Number(row["floor"]), SeenIn(row));

            Expect.Close(Number(row["doubt"]), worst.DoubtIn(Number(row["bound"]))?.Value, 1e-8);
            Expect.Close(Number(row["mean"]), worst.Mean, 1e-8);
        });

    [Fact]
    public void Markov_AlsoWhereTheRatePeaksOnTheWay_HasItsFigures() => Assert.All(Table("markov.tsv", 36), row =>
        {
            static int State(string name) => name == "H" ? MarkovChain.Hazard : (int)Number(name);
            var transitions = row["transitions"]
                .Split(' ')
                .Select(arrow => arrow.Split('>', ':'))
                .Select(parts => new Transition(State(parts[0]), State(parts[1]), Number(parts[2])))
                .ToList();
            double? Optional(string column) => row[column].Length == 0 ? null : Number(row[column]);
            var figures = new MarkovChain(
                transitions.Max(transition => transition.From) + 1,
                transitions,
                Optional("mission")
            ).Figures;

            Expect.Close(Number(row["mtbhe"]), figures.Mtbhe, 1e-11);
            Expect.Close(Number(row["limit"]), figures.RateLimit, 1e-11);
            Expect.Close(Number(row["rate"]), figures.Rate);
            Expect.Close(Optional("pfh") ?? 0, figures.Pfh ?? 0, 1e-11);
        });

    private static Observation SeenIn(Dictionary<string, string> row) =>
        new(Number(row["exposure"]), Number(row["failures"]), row["unit"] == "demands");
}
