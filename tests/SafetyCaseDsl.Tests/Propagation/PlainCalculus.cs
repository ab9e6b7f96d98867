using static SafetyCaseDsl.Tests.Propagation.PlainLedgers;

namespace SafetyCaseDsl.Tests.Propagation;

/// <summary>
/// The rules of docs/calculus.md as they are written: by recursion, with no shortcut and none of the engine's code.
/// </summary>
internal sealed class PlainCalculus(RandomCase sample)
{
    private const double Slack = 1 + 1e-12;

    private readonly RandomNode[] nodes = sample.Nodes;
    private readonly Dictionary<(int, decimal?), Standing> known = [];
    private readonly PlainEvidence evidence = new(sample.Nodes);
    private readonly Dictionary<(int, double), PlainLedgers> termsAtBounds = [];
    private readonly PlainLedgers[] own =
    [
        .. sample.Nodes.Select((node, index) => Of(new(node.Permille / 1000.0, [index]))),
    ];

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
                ask is not { } bound ? new(Sides(index, asked: false), 1)
                : node.IsStep ? Step(index, bound)
                : Evidence(index, (double)bound);
        }

        return standing;
    }

    public double VolumeOf(int index)
    {
        var node = nodes[index];
        var parts = node.Linked("supported by")
            .Except(Legs(index))
            .Select(to => (Weight: (double)nodes[to].Weight, Volume: VolumeOf(to)));
        parts = [.. Legs(index).Count > 0 ? parts.Append((10, Legs(index).Max(VolumeOf))) : parts];
        var (total, heaviest) = (
            parts.Sum(part => part.Weight),
            parts.Select(part => part.Weight).DefaultIfEmpty().Max()
        );
        return node.VolumeRule switch
        {
            _ when !node.IsStep => PlainEvidence.CountsForNothing(node) ? 0 : 1,
            _ when node.Undeveloped || total == 0 => 0,
            "mean" => parts.Sum(part => part.Weight * part.Volume) / total,
            "product" => parts.Aggregate(1.0, (product, part) => product * Math.Pow(part.Volume, part.Weight / total)),
            _ => parts.Min(part => Math.Pow(part.Volume, part.Weight / heaviest)),
        };
    }

    private static double Plug(double value, double doubt, double ceiling = 1) =>
        ((1 - doubt) * value) + (doubt * ceiling);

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

    // The sum, over all sets of so many channels, of the product of their bounds.
    private static double SumOfSets(int size, List<double> channels) =>
        size > 0 && channels is [var first, .. var rest]
            ? (first * SumOfSets(size - 1, rest)) + SumOfSets(size, rest)
            : 1 - Math.Sign(size);

    private List<int> Carriers(int index) => nodes[index].Linked("supported by").FindAll(to => nodes[to].Carries);

    private double Degree(int index)
    {
        var degrees = Carriers(index).Select(Degree).Order().ToList();
        return nodes[index] switch
        {
            { Steady: true } => 0,
            { Needed: > 0 and var needed } => degrees.Skip(needed - 1).Sum(),
            _ => degrees.DefaultIfEmpty(1).Max(),
        };
    }

    private IEnumerable<int> Supporting(int index) =>
        nodes[index].Linked("supported by").SelectMany(to => Supporting(to).Append(to));

    private bool IsSummed(int index) =>
        nodes[index].Needed is not null || Carriers(index).Exists(to => nodes[to].Kind == "strategy" && IsSummed(to));

    private bool DropsAPart(int index) =>
        IsSummed(index)
        && Supporting(index)
            .Except(Carriers(index).SelectMany(part => Supporting(part).Append(part)))
            .Any(other => nodes[other] is { Kind: "claim", Carries: true });

    private PlainLedgers TermAt(int index, double ask) =>
        termsAtBounds.TryGetValue((index, ask), out var term)
            ? term
            : termsAtBounds[(index, ask)] = Of(new(evidence.Judge(index, ask).Doubt, [index], IsAboutBound: true));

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
            (asked || node.Needed is not null) && DropsAPart(index) ? Hopeless(index) : Certain,
            node.Undeveloped || (node.IsStep && node.Linked("supported by").Count == 0) ? Hopeless(index) : Certain,
            legs.Count == 0 || (asked && legs.Exists(leg => nodes[leg].Carries))
                ? Certain
                : Together(index, leg => At(leg).Ledgers),
            .. supports.Concat(node.Linked("assumes", "challenged by", "in context of")).Select(to => At(to).Ledgers),
        ]);
    }

    private PlainLedgers Together(int index, Func<int, PlainLedgers> ledgersOf)
    {
        var legs = Legs(index).ConvertAll(leg => (Ledgers: ledgersOf(leg), Reach(leg)));
        var reasons = nodes[index].Linked("legs independent because");
        return AnyOf([
            .. legs.Select(leg => leg.Ledgers),
            .. reasons.Select(reason => AllOf([At(reason).Ledgers, Multiplied(legs)])),
        ]);
    }

    private Standing Evidence(int index, double ask)
    {
        var sides = Sides(index, asked: true);
        return new(AllOf([sides, TermAt(index, ask)]), Plug(evidence.Judge(index, ask).Mean, sides.Doubt));
    }

    private Standing Step(int index, decimal ask)
    {
        var (node, sides) = (nodes[index], Sides(index, asked: true));
        var main = MainSupport(index, node.Discounts ? ask / 10 : ask);
        var ledgers = AllOf([sides, main.Ledgers, node.Limit > ask ? Hopeless(index) : Certain]);
        var mainMean = Math.Min(1, Math.Max(main.Mean * (node.Discounts ? 10 : 1), (double)(node.Limit ?? 0)));
        if (node.Kind != "claim")
        {
            return new(ledgers, Plug(mainMean, sides.Doubt));
        }

        if (evidence.Contradicts(index, (double)ask))
        {
            return new(AllOf([ledgers, Hopeless(index)]), 1) { IsContradicted = true };
        }

        var disputing = evidence.Disputing(index, (double)ask).ToList();
        ledgers = AllOf([ledgers, .. disputing.Select(prior => TermAt(prior, (double)ask))]);
        var ceiling =
            node.AtWorst is { } worst && ledgers.Doubt < 1 && !evidence.Contradicts(index, (double)worst)
                ? (double)worst
                : 1;
        var (fromBound, fromSupport) = (
            Plug((double)ask, ledgers.Doubt, ceiling),
            Plug(mainMean, sides.Doubt, ceiling)
        );
        var mean = evidence.Contradicts(index, fromSupport) ? fromBound : Math.Min(fromBound, fromSupport);
        return new(ledgers, disputing.Select(prior => evidence.Judge(prior, (double)ask).Mean).Append(mean).Max());
    }

    private Standing MainSupport(int index, decimal ask)
    {
        var carriers = Carriers(index);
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
        return new(ledgers, answers.Select(answer => answer.Mean).Append(1).Min());
    }

    private Standing Combined(int index, int needed, List<int> parts, double ask)
    {
        var (bounds, means) = (
            parts.ConvertAll(part => (double)nodes[part].Bound!),
            parts.ConvertAll(part => At(part).Mean)
        );
        var claims = parts
            .SelectMany(Reach)
            .Where(reached => nodes[reached] is { Kind: "claim", Carries: true })
            .ToList();
        var beta = claims.Distinct().Count() < claims.Count ? 1 : (double)nodes[index].CommonCause;
        var (derived, mean) =
            needed == 0
                ? (bounds.Sum(), means.Sum())
                : (
                    (beta * WorstVote(needed, bounds)) + ((1 - beta) * OnAverage(needed, parts, bounds)),
                    WorstVote(needed, means)
                );
        var ledgers = AllOf(parts.Select(part => At(part).Ledgers));
        if (evidence.Refutes(index, derived))
        {
            return new(derived <= ask * Slack ? AllOf([ledgers, Hopeless(index)]) : Hopeless(index), 1);
        }

        return new(derived <= ask * Slack ? ledgers : Hopeless(index), Math.Min(Plug(derived, ledgers.Doubt), mean));
    }

    private double OnAverage(int needed, List<int> channels, List<double> bounds)
    {
        var degrees = channels.Select(Degree).OrderDescending().ToList();
        var fatal = degrees[..(channels.Count - needed + 1)];
        var allowance = fatal.Aggregate(1.0, (product, degree) => product * (degree + 1)) / (fatal.Sum() + 1);
        return degrees.Count(degree => degree > 0) <= 1
            ? IndependentVote(needed, bounds)
            : Math.Min(WorstVote(needed, bounds), allowance * SumOfSets(fatal.Count, bounds));
    }

    /// <summary>An element at one bound.</summary>
    internal sealed record Standing(PlainLedgers Ledgers, double Mean)
    {
        public bool IsContradicted { get; init; }
    }
}
