using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Propagation.Rules.BadNews;

namespace SafetyCaseDsl.Analysis.Planning.Budgets;

/// <summary>
/// Keeps a split from going round bad news. A dispute or a contradiction ends at a chance of 5%, and a search for the
/// least doubt would settle just there, where another leg hides it.
/// </summary>
internal static class BadNewsGuard
{
    public static bool IsSpokenAgainst(Element claim, Evaluation evaluation) =>
        evaluation[claim].Standings[0].Answer is { Contradiction: not null } or { Disputes.Count: > 0 };

    /// <summary>
    /// Whether failures of the whole contradict what its parts make. Looser parts would hide that one of them is wrong.
    /// </summary>
    public static bool IsRefuted(Element step, Evaluation evaluation) =>
        evaluation[step].Standings.Any(standing => standing.Answer?.Combined?.Refutation is not null);

    /// <summary>
    /// Whether a claim may take the bound that it has after a change. To claim less of what nothing speaks against is
    /// safe. Otherwise all that could speak against the bound must find it more likely than not.
    /// </summary>
    public static bool Allows(Element claim, Evaluation before, Evaluation after)
    {
        var bound = after.FactsOf(claim).Bound!.Value;
        if (before.FactsOf(claim).Bound!.Value.Meets(bound) && !IsSpokenAgainst(claim, before))
        {
            return true;
        }

        return !IsSpokenAgainst(claim, after)
            && Witnesses(claim).All(evidence => after.SharedFailures.Judge(evidence, bound).Result.Doubt.Value < 0.5);
    }

    private static IEnumerable<Element> Witnesses(Element claim) =>
        Reachable
            .From([claim], step => step.Supports.Where(support => support.Carries && PassesBadNewsUp(step)))
            .Where(element => element.Facts.SawFailure || Disputes.MayDispute(element.Facts));

    private static bool PassesBadNewsUp(Element step) => step.Facts.Combination is null or { IsSeries: true };
}
