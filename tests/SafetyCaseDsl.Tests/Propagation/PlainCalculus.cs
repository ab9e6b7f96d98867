using MathNet.Numerics.Distributions;
using static SafetyCaseDsl.Tests.Propagation.PlainLedgers;

namespace SafetyCaseDsl.Tests.Propagation;

/// <summary>The rules of docs/calculus.md as they are written: by recursion, with no shortcut and none of the engine's code.</summary>
internal sealed class PlainCalculus(RandomCase sample)
{
    private const double Slack = 1 + 1e-12;

    private readonly RandomNode[] nodes = sample.Nodes;
    private readonly Dictionary<(int, decimal?), Standing> known = [];
    private readonly PlainLedgers[] own = [.. sample.Nodes.Select((node, index) => Of(new(node.Permille / 1000.0, [index])))];

    public Standing At(int index, decimal? ask = null)
    {
        var node = nodes[index];
        ask =
            node.Kind == "claim" ? node.Bound
            : node.Carries ? ask
            : null;
        if (!known.TryGetValue((index, ask), out var standing))
        {
            known[(index, ask)] = standing =
                ask is not { } bound ? new(Sides(index, asked: false), 1, [])
                : node.IsStep ? Step(index, bound)
                : Evidence(index, (double)bound);
        }

        return standing;
    }

    public double VolumeOf(int index)
    {
        var node = nodes[index];
        var parts = node.Linked("supported by").Except(Legs(index)).Select(to => (Weight: (double)nodes[to].Weight, Volume: VolumeOf(to)));
        parts = [.. Legs(index).Count > 0 ? parts.Append((10, Legs(index).Max(VolumeOf))) : parts];
        var (total, heaviest) = (parts.Sum(part => part.Weight), parts.Select(part => part.Weight).DefaultIfEmpty().Max());
        return node.VolumeRule switch
        {
            _ when !node.IsStep => CountsForNothing(node) ? 0 : 1,
            _ when node.Undeveloped || total == 0 => 0,
            "mean" => parts.Sum(part => part.Weight * part.Volume) / total,
            "product" => parts.Aggregate(1.0, (product, part) => product * Math.Pow(part.Volume, part.Weight / total)),
            _ => parts.Min(part => Math.Pow(part.Volume, part.Weight / heaviest)),
        };
    }

    private static double Plug(double value, double doubt, double ceiling = 1) => ((1 - doubt) * value) + (doubt * ceiling);

    private static bool CountsForNothing(RandomNode node) => node.Seen is not null && !node.Linked("assumes").Contains(0);

    private static PlainLedgers Hopeless(int index) => Of(new(1, [index]));

    // The least over j = 0…f−1 of (y₁ + … + y_{N−j}) / (f − j).
    private static double WorstVote(int needed, List<double> channels)
    {
        var fatal = channels.Count - needed + 1;
        return Math.Min(1, Enumerable.Range(0, fatal).Min(j => channels.Order().SkipLast(j).Sum() / (fatal - j)));
    }

    private static double IndependentVote(int needed, List<double> channels) =>
        channels is [var first, .. var rest]
            ? (first * IndependentVote(needed, rest)) + ((1 - first) * IndependentVote(needed - 1, rest))
            : Math.Clamp(needed, 0, 1);

    private List<int> Legs(int index) => nodes[index].Linked("supported by").FindAll(to => nodes[to].Kind == "leg");

    private HashSet<int> Reach(int index) => [index, .. nodes[index].Links.SelectMany(link => Reach(link.To))];

    // All that an element needs, but for what carries an asked bound.
    private PlainLedgers Sides(int index, bool asked)
    {
        var (node, legs) = (nodes[index], Legs(index));
        var rebuttals = node.Linked("rebutted by");
        var supports = node.Linked("supported by").Except(legs).Where(to => !(asked && nodes[to].Carries));
        return AllOf([
            node is { Kind: "evidence", Carries: true } || node.Permille == 0 ? Certain
            : rebuttals.Count > 0 ? AnyOf([own[index], AllOf(rebuttals.Select(to => At(to).Ledgers))])
            : own[index],
            node.Undeveloped || (node.IsStep && node.Linked("supported by").Count == 0) ? Hopeless(index) : Certain,
            legs.Count == 0 || (asked && legs.Exists(leg => nodes[leg].Carries)) ? Certain : Together(index, leg => At(leg).Ledgers),
            .. supports.Concat(node.Linked("assumes", "challenged by", "in context of")).Select(to => At(to).Ledgers),
        ]);
    }

    private PlainLedgers Together(int index, Func<int, PlainLedgers> ledgersOf)
    {
        var legs = Legs(index).ConvertAll(leg => (Ledgers: ledgersOf(leg), Reach(leg)));
        var reasons = nodes[index].Linked("legs independent because");
        return AnyOf([.. legs.Select(leg => leg.Ledgers), .. reasons.Select(reason => AllOf([At(reason).Ledgers, Multiplied(legs)]))]);
    }

    private Standing Evidence(int index, double ask)
    {
        var (node, sides) = (nodes[index], Sides(index, asked: true));
        var (believed, stated) = ((double)(node.Bound ?? 1), node.Permille / 1000.0);
        var (doubt, mean) = node.Seen switch
        {
            _ when CountsForNothing(node) => (1, 1),
            var (n, k) => (Enumerable.Range(0, k + 1).Sum(failures => Binomial.PMF(ask, n, failures)), (k + 1.0) / (n + 1)),
            null => (believed <= ask ? stated : 1, Plug(believed, stated)),
        };
        return new(AllOf([sides, Of(new(doubt, [index], IsAboutBound: true))]), Plug(mean, sides.Doubt), [index]);
    }

    private Standing Step(int index, decimal ask)
    {
        var (node, sides) = (nodes[index], Sides(index, asked: true));
        var main = MainSupport(index, node.Discounts ? ask / 10 : ask);
        var ledgers = AllOf([sides, main.Ledgers, node.Limit > ask ? Hopeless(index) : Certain]);
        var mainMean = Math.Min(1, Math.Max(main.Mean * (node.Discounts ? 10 : 1), (double)(node.Limit ?? 0)));
        if (node.Kind != "claim")
        {
            return new(ledgers, Plug(mainMean, sides.Doubt), main.Evidence);
        }

        if (Contradicts(main.Evidence, (double)ask))
        {
            return new(AllOf([ledgers, Hopeless(index)]), 1, main.Evidence) { IsContradicted = true };
        }

        var ceiling = node.AtWorst is { } worst && ledgers.Doubt < 1 && !Contradicts(main.Evidence, (double)worst) ? (double)worst : 1;
        var (fromBound, fromSupport) = (Plug((double)ask, ledgers.Doubt, ceiling), Plug(mainMean, sides.Doubt, ceiling));
        return new(ledgers, Contradicts(main.Evidence, fromSupport) ? fromBound : Math.Min(fromBound, fromSupport), main.Evidence);
    }

    private Standing MainSupport(int index, decimal ask)
    {
        var carriers = nodes[index].Linked("supported by").FindAll(to => nodes[to].Carries);
        if (nodes[index].Needed is { } needed)
        {
            return Combined(index, needed, carriers, (double)ask);
        }

        var answers = carriers.ConvertAll(carrier => At(carrier, ask));
        var ledgers = carriers switch
        {
            [] => Hopeless(index),
            [var only] when nodes[only].Kind != "leg" => nodes[only] is { Kind: "claim" } claim && claim.Bound > ask
                ? Hopeless(index)
                : answers[0].Ledgers,
            _ => Together(index, leg => nodes[leg].Carries ? At(leg, ask).Ledgers : Hopeless(leg)),
        };
        return new(ledgers, answers.Select(answer => answer.Mean).Append(1).Min(), [.. answers.SelectMany(answer => answer.Evidence)]);
    }

    private Standing Combined(int index, int needed, List<int> parts, double ask)
    {
        var (bounds, means) = (parts.ConvertAll(part => (double)nodes[part].Bound!), parts.ConvertAll(part => At(part).Mean));
        var claims = parts.SelectMany(Reach).Where(reached => nodes[reached] is { Kind: "claim", Carries: true }).ToList();
        var beta = claims.Distinct().Count() < claims.Count ? 1 : (double)nodes[index].CommonCause;
        var (derived, mean) =
            needed == 0
                ? (bounds.Sum(), means.Sum())
                : ((beta * WorstVote(needed, bounds)) + ((1 - beta) * IndependentVote(needed, bounds)), WorstVote(needed, means));
        var ledgers = AllOf(parts.Select(part => At(part).Ledgers));
        return new(derived <= ask * Slack ? ledgers : Hopeless(index), Math.Min(Plug(derived, ledgers.Doubt), mean), []);
    }

    private bool Contradicts(HashSet<int> evidence, double value)
    {
        var records = evidence.Select(index => nodes[index].Seen ?? (0, 0)).ToList();
        return evidence.Any(index => (double?)nodes[index].Floor > value * Slack)
            || records
                .Append((Demands: records.Sum(seen => seen.Demands), Failures: records.Sum(seen => seen.Failures)))
                .Any(seen => seen.Failures > 0 && 1 - Binomial.CDF(Math.Min(1, value), seen.Demands, seen.Failures - 1) < 0.05);
    }

    /// <summary>An element at one bound, with the evidence beneath it that may contradict a claim.</summary>
    internal sealed record Standing(PlainLedgers Ledgers, double Mean, HashSet<int> Evidence)
    {
        public bool IsContradicted { get; init; }
    }
}
