using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation.Bookkeeping;

/// <summary>Multiplies ledgers out, keeping only the choices that could still win.</summary>
internal sealed class Alternatives(Scope scope)
{
    public const int MostKept = 64;

    /// <summary>
    /// Whether a choice that might have given more confidence was dropped. The result is still a true bound.
    /// </summary>
    public bool WasCut { get; private set; }

    /// <summary>The ledgers, best first.</summary>
    /// <param name="ledgers">All that is needed.</param>
    /// <param name="toBeMet">Ledgers that the result may yet be joined with in the same element.</param>
    public Ledger[] Choose(Ledgers ledgers, IEnumerable<Ledger> toBeMet)
    {
        Ledger[] kept = [ledgers.Certain];

        // The widest choice goes first, so that it is narrowed before it is multiplied.
        var ordered = ledgers.Choices.OrderByDescending(choice => choice.Length).ToList();
        var pending = new Ledger[ordered.Count];
        pending[^1] = toBeMet.Aggregate(Ledger.Empty, (all, ledger) => all + ledger);
        for (var index = ordered.Count - 1; index > 0; index--)
        {
            pending[index - 1] = ordered[index].Aggregate(pending[index], (all, ledger) => all + ledger);
        }

        for (var index = 0; index < ordered.Count; index++)
        {
            kept = Narrow(Joined(kept, ordered[index]), pending[index]);
        }

        return kept;
    }

    private static IEnumerable<Ledger> Joined(Ledger[] ledgers, Ledger[] choice)
    {
        foreach (var ledger in ledgers)
        {
            foreach (var other in choice)
            {
                yield return ledger + other;
            }
        }
    }

    private Ledger[] Narrow(IEnumerable<Ledger> ledgers, Ledger pending)
    {
        var kept = new List<Candidate>();

        // A gap must not look better than an argument. Either gives no confidence from 1 on, so only the doubt sum
        // tells.
        foreach (var ledger in ledgers.OrderBy(ledger => ledger.HasGap).ThenBy(ledger => ledger.Sum))
        {
            var onlyTheBestMatters = scope.IsFinal && pending.IsEmpty;
            if (kept.Count > 0 && onlyTheBestMatters)
            {
                break;
            }

            var closed = ledger.Within(scope.FirstKey, scope.LastKey).Except(pending);
            var candidate = new Candidate(ledger, closed, scope.MayBeMultiplied ? ledger.Except(closed) : Ledger.Empty);
            if (kept.Exists(better => Beats(better, candidate)))
            {
                continue;
            }

            if (kept.Count == MostKept)
            {
                WasCut |= ledger.Sum < 1 || scope.MayBeMultiplied;
                break;
            }

            kept.Add(candidate);
        }

        return [.. kept.Select(candidate => candidate.All)];
    }

    // At worst a parent already pays for every open term of b, and for none of a. Beneath independent legs it may also
    // multiply the closed terms away, all but those that are always shared.
    private bool Beats(Candidate a, Candidate b)
    {
        var saved = b.Closed.Beyond(a.All);
        return Numbers.AtMost(a.All.Beyond(b.All).Sum, saved.Sum)
            && (
                !scope.MayBeMultiplied
                || Numbers.AtMost(a.Open.Beyond(b.All).Sum + a.Closed.Beyond(b.All).AlwaysShared, saved.AlwaysShared)
            );
    }

    // A term is closed if it can reach a parent only by this choice, and open if it may arrive by another path too.
    private sealed record Candidate(Ledger All, Ledger Closed, Ledger Open);
}
