using System.Collections.Immutable;

namespace SafetyCaseDsl.Tests.Propagation;

/// <summary>A doubt. No two are equal, since each has an array of its own.</summary>
internal sealed record PlainTerm(double Size, int[] From, bool IsAboutBound = false);

/// <summary>The ledgers of an element as docs/calculus.md has them: plain sets, and every choice kept.</summary>
internal sealed record PlainLedgers(IReadOnlyList<ImmutableHashSet<PlainTerm>> Choices)
{
    public static PlainLedgers Certain { get; } = new([ImmutableHashSet<PlainTerm>.Empty]);

    public double Doubt => Choices.Min(Total);

    public static PlainLedgers Of(PlainTerm term) => new([ImmutableHashSet.Create(term)]);

    public static PlainLedgers AnyOf(IEnumerable<PlainLedgers> ways) => new([.. ways.SelectMany(way => way.Choices)]);

    // A ledger that holds another whole can never win, and leaving it out keeps the lists short.
    public static PlainLedgers AllOf(IEnumerable<PlainLedgers> parts) => parts.Aggregate(Certain, (all, part) =>
        {
            var kept = new List<ImmutableHashSet<PlainTerm>>();
            foreach (
                var union in all
                    .Choices.SelectMany(_ => part.Choices, (a, b) => a.Union(b))
                    .OrderBy(union => union.Count)
            )
            {
                if (!kept.Exists(union.IsSupersetOf))
                {
                    kept.Add(union);
                }
            }

            return new(kept);
        });

    /// <summary>For each choice of one ledger per leg: the shared terms, and the product of the private ones.</summary>
    public static PlainLedgers Multiplied(List<(PlainLedgers Ledgers, HashSet<int> Reach)> legs)
    {
        List<(ImmutableHashSet<PlainTerm> Shared, PlainTerm Product)> choices = [([], new(1, []))];
        foreach (var (position, leg) in legs.Index())
        {
            bool IsShared(PlainTerm term) =>
                term.IsAboutBound
                || legs.Where((_, other) => other != position).Any(other => other.Reach.Overlaps(term.From));
            choices =
            [
                .. from choice in choices
                from split in leg.Ledgers.Choices.Select(ledger => ledger.ToLookup(IsShared))
                let origins = choice.Product.From.Concat(split[false].SelectMany(term => term.From))
                select (
                    choice.Shared.Union(split[true]),
                    new PlainTerm(choice.Product.Size * Total(split[false]), [.. origins])
                ),
            ];
        }

        return new(choices.ConvertAll(choice => choice.Shared.Add(choice.Product)));
    }

    private static double Total(IEnumerable<PlainTerm> ledger) => Math.Min(1, ledger.Sum(term => term.Size));
}
