using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation.Bookkeeping;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation.Rules;

/// <summary>The supports that a step needs as they stand, with no bound asked of them.</summary>
internal static class Supports
{
    /// <summary>
    /// For a step that is asked no bound: all of its supports, and its legs taken together. 1 if it has none.
    /// </summary>
    public static Ledgers AllOf(Subject step)
    {
        if (Array.Exists(step.Links, link => link.Kind == LinkKind.SupportedBy))
        {
            return Needed(step, withCarriers: true);
        }

        // An undeveloped step has its term of 1 among its sides.
        return step.Facts.Undeveloped
            ? Ledgers.None
            : step.Term(TermKind.Unsupported, step.Facts.Supposed ?? Doubt.Total);
    }

    /// <summary>For a step that is asked a bound: the supports that do not carry it, which join its sides.</summary>
    public static Ledgers BesideCarriers(Subject step) => Needed(step, withCarriers: false);

    private static Ledgers Needed(Subject step, bool withCarriers)
    {
        var needed = Ledgers.None;
        foreach (var link in step.Links)
        {
            if (link is { Kind: LinkKind.SupportedBy, IsLeg: false } && (withCarriers || !link.Target.Carries))
            {
                needed += step.LedgersOf(link.Target);
            }
        }

        // If one leg carries the bound, all the legs together are the main support.
        var needsLegs =
            Array.Exists(step.Links, link => link.IsLeg) && (withCarriers || !step.Legs.Any(leg => leg.Carries));
        return needsLegs ? needed + Legs.Together(step, ask: null) : needed;
    }
}
