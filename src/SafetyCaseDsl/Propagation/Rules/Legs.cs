using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation.Bookkeeping;

namespace SafetyCaseDsl.Propagation.Rules;

/// <summary>Several arguments, any one of which would do.</summary>
internal static class Legs
{
    /// <summary>
    /// The ledgers of any one leg; and, if they are argued to be independent, also those of their product.
    /// </summary>
    public static Ledgers Together(Subject step, Bound? ask)
    {
        var legs = step.Legs.Select(leg => (Leg: leg, Ledgers: LedgersOf(step, leg, ask))).ToList();
        var ways = legs.ConvertAll(leg => leg.Ledgers);
        if (step.AllOf(link => link.Kind == LinkKind.IndependentBecause) is { } reasons)
        {
            ways.Add(IndependentLegs.Of(step, legs, reasons));
        }

        return Ledgers.AnyOf(ways);
    }

    // A leg that carries nothing shows no bound.
    private static Ledgers LedgersOf(Subject step, Element leg, Bound? ask) =>
        ask is { } bound && !leg.Carries ? step.TermOfSilentLeg(leg, bound) : step.LedgersOf(leg, ask);
}
