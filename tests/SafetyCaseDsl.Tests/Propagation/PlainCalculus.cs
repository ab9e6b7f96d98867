using System.Collections.Immutable;

namespace SafetyCaseDsl.Tests.Propagation;

/// <summary>The ledger rules of docs/calculus.md as they are written: plain sets, and every choice kept.</summary>
internal sealed class PlainCalculus
{
    private readonly RandomCase sample;
    private readonly List<List<ImmutableHashSet<Term>>> ledgers = [];
    private readonly List<HashSet<int>> reach = [];

    public PlainCalculus(RandomCase sample)
    {
        this.sample = sample;
        foreach (var (index, node) in sample.Nodes.Index())
        {
            reach.Add([index, .. node.Links.SelectMany(link => reach[link.To])]);
            ledgers.Add(LedgersOf(index, node));
        }
    }

    public double DoubtOf(int node) => ledgers[node].Min(Total);

    private static double Total(IEnumerable<Term> ledger) => Math.Min(1, ledger.Sum(term => term.Size));

    // A ledger that holds another whole can never win, and leaving it out keeps the lists short.
    private static List<ImmutableHashSet<Term>> AllOf(IEnumerable<List<ImmutableHashSet<Term>>> parts) =>
        parts.Aggregate(new List<ImmutableHashSet<Term>> { ImmutableHashSet<Term>.Empty }, (all, part) =>
        {
            var kept = new List<ImmutableHashSet<Term>>();
            foreach (var union in all.SelectMany(_ => part, (a, b) => a.Union(b)).OrderBy(union => union.Count))
            {
                kept.AddRange(kept.Exists(union.IsSupersetOf) ? [] : [union]);
            }

            return kept;
        });

    private List<ImmutableHashSet<Term>> LedgersOf(int index, RandomCase.Node node)
    {
        List<int> Linked(params string[] kinds) => [.. node.Links.Where(link => kinds.Contains(link.Kind)).Select(link => link.To)];
        var legs = Linked("supported by").FindAll(to => sample.Nodes[to].Kind == "leg");
        List<ImmutableHashSet<Term>> own = [node.Permille == 0 ? [] : [new Term(node.Permille / 1000.0, [index])]];
        own.AddRange(Linked("rebutted by") is [_, ..] rebuttals ? AllOf(rebuttals.Select(to => ledgers[to])) : []);
        List<ImmutableHashSet<Term>> together =
            legs.Count == 0
                ?
                [
                    [],
                ]
                : [.. legs.SelectMany(leg => ledgers[leg])];
        together.AddRange(Linked("legs independent because").SelectMany(reason => AllOf([ledgers[reason], Multiplied(legs)])));
        var needed = Linked("supported by", "assumes", "challenged by", "in context of").Except(legs);
        return AllOf([own, together, .. needed.Select(to => ledgers[to])]);
    }

    private List<ImmutableHashSet<Term>> Multiplied(List<int> legs)
    {
        List<(ImmutableHashSet<Term> Shared, Term Product)> choices = [([], new(1, []))];
        foreach (var leg in legs)
        {
            bool IsShared(Term term) => legs.Exists(other => other != leg && reach[other].Overlaps(term.From));
            choices =
            [
                .. choices.SelectMany(
                    _ => ledgers[leg].Select(ledger => ledger.ToLookup(IsShared)),
                    (choice, split) =>
                        (
                            choice.Shared.Union(split[true]),
                            new Term(
                                choice.Product.Size * Total(split[false]),
                                [.. choice.Product.From, .. split[false].SelectMany(term => term.From)]
                            )
                        )
                ),
            ];
        }

        return choices.ConvertAll(choice => choice.Shared.Add(choice.Product));
    }

    // No two terms are equal, since each has an array of its own.
    private sealed record Term(double Size, int[] From);
}
