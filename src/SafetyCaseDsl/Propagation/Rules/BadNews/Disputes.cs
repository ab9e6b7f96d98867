using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation.Bookkeeping;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation.Rules.BadNews;

/// <summary>Evidence that speaks against the bound of a claim above it.</summary>
/// <param name="Evidence">A prior, or a calculated figure.</param>
/// <param name="Testimony">What it gives at that bound.</param>
/// <param name="Why">As a clause.</param>
/// <param name="WasHidden">Whether another leg would have given the claim less doubt than that.</param>
internal sealed record Dispute(Element Evidence, Testimony Testimony, string Why, bool WasHidden);

/// <summary>
/// A prior that leaves a bound under 5%, or a calculated figure that misses it, counts whichever leg is chosen.
/// </summary>
internal static class Disputes
{
    /// <summary>
    /// Why evidence disputes the bound of its testimony, under any reading of its log; null if it does not.
    /// </summary>
    public static string? Why(Element evidence, Facts facts, Testimony testimony) =>
        MayDispute(facts) ? Why(evidence, facts.Models.Prepend(testimony.Model).Distinct(), testimony.Ask) : null;

    /// <summary>Evidence marked 'defeated' disputes nothing.</summary>
    public static bool MayDispute(Facts facts) => facts is { Defeated: false, Model.MayDispute: true };

    /// <summary>The evidence beneath a claim, also through a series, that disputes its bound.</summary>
    public static IReadOnlyList<Dispute> Beneath(Subject claim, Ledgers ledgers, Answer answer)
    {
        if (answer.Record.Critics.IsEmpty)
        {
            return [];
        }

        var critics = answer
            .Record.Critics.Where(critic => Why(critic, claim.FactsOf(critic).Models, answer.Ask) is not null)
            .ToList();
        var undisputed = critics.Count == 0 ? Doubt.Total : claim.DoubtOf(ledgers);
        var disputes = new List<Dispute>();
        foreach (var evidence in critics.OrderBy(critic => critic.Index))
        {
            var testimony = claim.SharedFailures.Judge(evidence, answer.Ask);
            var why = Why(evidence, claim.FactsOf(evidence), testimony)!;
            disputes.Add(
                new Dispute(evidence, testimony, why, WasHidden: undisputed.Value < testimony.Result.Doubt.Value)
            );
        }

        return disputes;
    }

    /// <summary>The term of each at the claim's bound, which joins all the claim's ledgers.</summary>
    public static Ledgers TermsOf(Subject claim, IReadOnlyList<Dispute> disputes) =>
        disputes.Aggregate(Ledgers.None, (terms, dispute) =>
            terms + claim.DisputingTerm(dispute.Evidence, dispute.Testimony)
        );

    private static string? Why(Element evidence, IEnumerable<EvidenceModel> readings, Bound bound) =>
        readings.Select(model => model.Dispute(evidence, bound)).FirstOrDefault(why => why is not null);
}
