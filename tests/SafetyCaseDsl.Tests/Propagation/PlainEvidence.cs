using MathNet.Numerics.Distributions;

namespace SafetyCaseDsl.Tests.Propagation;

/// <summary>
/// The rules of docs/calculus.md on evidence about a bound, as they are written and with none of the engine's code.
/// </summary>
internal sealed class PlainEvidence(RandomNode[] nodes)
{
    private const double Slack = 1 + 1e-12;

    public static bool CountsForNothing(RandomNode node) =>
        node.Seen is not null && !node.Linked("assumes").Contains(0);

    /// <summary>The evidence that carriers lead to: not through 'combine', or through a series only.</summary>
    public HashSet<int> Beneath(int index, bool throughSeries)
    {
        var node = nodes[index];
        if (!node.Carries || !(node.Needed is null || (IsSeries(node) && throughSeries)))
        {
            return [];
        }

        return node.Kind == "evidence"
            ? [index]
            : [.. node.Linked("supported by").SelectMany(to => Beneath(to, throughSeries))];
    }

    public List<(int Demands, int Failures)> Peers(int element) =>
        [
            .. Enumerable
                .Range(0, nodes.Length)
                .Where(claim => nodes[claim].Kind == "claim" && Carries(claim, element))
                .SelectMany(claim => Beneath(claim, throughSeries: true))
                .Distinct()
                .Where(peer => peer != element && nodes[peer].Seen?.Failures > 0)
                .Select(peer => nodes[peer].Seen!.Value)
                .OrderByDescending(seen => ((double)seen.Failures / seen.Demands, seen.Failures)),
        ];

    public (double Doubt, double Mean) Judge(int evidence, double ask)
    {
        var (node, peers) = (nodes[evidence], Peers(evidence));
        if (CountsForNothing(node))
        {
            return (1, 1);
        }

        var (n, k) = node.Seen ?? (0, 0);
        var highest = Judge(node, n, k, ask);
        foreach (var peer in peers.Sum(seen => seen.Failures) <= node.Considered ? [] : peers)
        {
            (n, k) = (n + peer.Demands, k + peer.Failures);
            var joined = Judge(node, n, k, ask);
            highest = (Math.Max(highest.Doubt, joined.Doubt), Math.Max(highest.Mean, joined.Mean));
        }

        return highest;
    }

    public IEnumerable<int> Disputing(int claim, double bound) =>
        Beneath(claim, throughSeries: true)
            .Where(index => nodes[index].Prior is { } b && Math.Pow(1 - bound, b) > 0.95);

    public bool Refutes(int step, double derived) => Peers(step).Exists(seen => TooMany([seen], derived));

    public bool Contradicts(int claim, double value)
    {
        var alone = Beneath(claim, throughSeries: true).Select(index => nodes[index]).ToList();
        var pooled = Beneath(claim, throughSeries: false)
            .Where(index => nodes[index].Seen is not null)
            .Select(index => nodes[index].Seen!.Value)
            .OrderByDescending(seen => (double)seen.Failures / seen.Demands)
            .ToLookup(seen => (double)seen.Failures / seen.Demands > value);
        return alone.Exists(node => (double?)node.Floor > value * Slack || TooMany([node.Seen ?? (0, 0)], value))
            || Enumerable
                .Range(1, pooled[true].Count())
                .Any(count => TooMany([.. pooled[false], .. pooled[true].Take(count)], value));
    }

    private static bool TooMany(IEnumerable<(int Demands, int Failures)> pool, double value) =>
        pool.Sum(seen => seen.Failures) is > 0 and var failures
        && 1 - Binomial.CDF(Math.Min(1, value), pool.Sum(seen => seen.Demands), failures - 1) < 0.05;

    private bool IsSeries(RandomNode node) =>
        node.Needed == 0 || node.Needed == node.Linked("supported by").Count(to => nodes[to].Carries);

    private bool Carries(int from, int to) =>
        nodes[from].Carries
        && (
            from == to
            || (nodes[from].Needed is null && nodes[from].Linked("supported by").Exists(next => Carries(next, to)))
        );

    // After beta(1, b), the mass above x is the chance of at most k failures in b + n demands.
    private static (double Doubt, double Mean) Judge(RandomNode node, int n, int k, double ask)
    {
        if (node.Bound is not null)
        {
            return Belief((double)node.Bound, node.Permille / 1000.0, (double)(node.Floor ?? 0), n, k, ask);
        }

        var demands = n + (node.Prior ?? 0);
        return (
            Enumerable.Range(0, k + 1).Sum(failures => Binomial.PMF(ask, demands, failures)),
            (k + 1.0) / (demands + 1)
        );
    }

    private static (double Doubt, double Mean) Belief(
        double believed,
        double doubt,
        double floor,
        int n,
        int k,
        double ask
    )
    {
        if (k == 0)
        {
            return (believed <= ask ? doubt : 1, ((1 - doubt) * believed) + doubt);
        }

        if (floor == 0)
        {
            return (1, 1);
        }

        double Likelihood(double p) => Binomial.PMF(p, n, k);
        var good = believed <= ask ? (1 - doubt) * Math.Min(Likelihood(floor), Likelihood(believed)) : 0;
        var bad = doubt * Likelihood(Math.Max((double)k / n, Math.Max(ask, floor)));

        // Dinkelbach: each round puts the masses where they raise the last round's mean the most.
        var (mean, last) = (floor, 0.0);
        while (mean > last * (1 + 1e-14))
        {
            var (low, high) = (WorstPlace(Likelihood, mean, floor, believed), WorstPlace(Likelihood, mean, floor, 1));
            var (lowWeight, highWeight) = ((1 - doubt) * Likelihood(low), doubt * Likelihood(high));
            (last, mean) = (mean, ((lowWeight * low) + (highWeight * high)) / (lowWeight + highWeight));
        }

        return (bad / (good + bad), mean);
    }

    private static double WorstPlace(Func<double, double> likelihood, double mean, double from, double to)
    {
        double Gain(double p) => (p - mean) * likelihood(p);
        if (to <= mean)
        {
            return Gain(from) > Gain(to) ? from : to;
        }

        from = Math.Max(from, mean);
        for (var round = 0; round < 100; round++)
        {
            var (left, right) = (from + ((to - from) / 3), to - ((to - from) / 3));
            (from, to) = Gain(left) < Gain(right) ? (left, to) : (from, right);
        }

        return from;
    }
}
