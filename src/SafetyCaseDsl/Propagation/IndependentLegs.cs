using System.Collections.Immutable;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation;

/// <summary>The ledgers that 'legs independent' adds: what the legs share, and the product of what each has to itself.</summary>
internal sealed class IndependentLegs(Topology topology, Element owner)
{
    private const int MostChoices = Alternatives.MostKept * Alternatives.MostKept;

    private int serial;

    public bool WasCut { get; private set; }

    /// <param name="legs">Each leg with its ledgers.</param>
    /// <param name="reasons">The ledgers of what the independence rests on.</param>
    public IEnumerable<Ledger> Ledgers(IReadOnlyList<(Element Leg, Ledger[] Ledgers)> legs, Ledger[] reasons)
    {
        var later = new Ledger[legs.Count + 1];
        later[^1] = Ledger.Empty;
        for (var index = legs.Count - 1; index >= 0; index--)
        {
            later[index] = later[index + 1] + topology.Reach(legs[index].Leg);
        }

        var earlier = Ledger.Empty;
        List<Choice> choices = [.. reasons.Select(reason => new Choice(reason, 1, Ledger.Empty, []))];
        for (var index = 0; index < legs.Count; index++)
        {
            var (leg, others) = (legs[index].Leg, earlier + later[index + 1]);
            var splits = legs[index].Ledgers.Select(ledger => Split(ledger, others)).ToList();
            choices = Best(
                choices.SelectMany(
                    _ => splits,
                    (choice, split) =>
                        new Choice(
                            choice.Shared + split.Shared,
                            Numbers.AboveZero(choice.Product * split.Private.Total.Value),
                            choice.Origins + split.Origins,
                            choice.Factors.Add((leg, split.Private))
                        )
                )
            );
            earlier += topology.Reach(leg);
        }

        return choices.Select(choice =>
            choice.Shared
            + new Ledger(
                topology.Term(owner, TermKind.Product, new(choice.Product), serial++, new ProductDetail(choice.Factors, choice.Origins))
            )
        );
    }

    private List<Choice> Best(IEnumerable<Choice> choices)
    {
        var best = choices.OrderBy(choice => choice.Shared.Sum + choice.Product).Take(MostChoices + 1).ToList();
        WasCut |= best.Count > MostChoices;
        return best;
    }

    private (Ledger Shared, Ledger Private, Ledger Origins) Split(Ledger ledger, Ledger reachedByOthers)
    {
        // Markers go with the shared terms, so that the result still tells which legs it takes.
        var shared = ledger.Where(term => term.IsAboutBound || term.Kind == TermKind.Marker || OriginsOf(term).Intersects(reachedByOthers));
        var own = ledger.Except(shared);
        return (shared, own, own.Terms().Aggregate(Ledger.Empty, (all, term) => all + OriginsOf(term)));
    }

    private Ledger OriginsOf(Term term) => term.Detail is ProductDetail product ? product.Origins : topology.Marker(term.Element);

    private sealed record Choice(Ledger Shared, double Product, Ledger Origins, ImmutableList<(Element Leg, Ledger Private)> Factors);
}
