using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation.Bookkeeping;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation.Rules;

/// <summary>A SIL takes an architecture as well as a figure: the constraints of IEC 61508-2.</summary>
internal static class Architecture
{
    /// <summary>A term of 1 for a claim of a SIL that evidence beneath it does not allow.</summary>
    public static Ledgers Of(Subject claim, Answer answer) =>
        Shortfall(claim.Facts, answer) is { } detail
            ? claim.TermAtBound(TermKind.OverSilLimit, Doubt.Total, detail)
            : Ledgers.None;

    /// <summary>Like other bad news, it comes up through single carriers, a series and any leg.</summary>
    public static SilLimitDetail? Shortfall(Facts claim, Answer answer)
    {
        if (!claim.ClaimsSil)
        {
            return null;
        }

        var limiting = answer
            .Record.Critics.Where(evidence => evidence.Facts.Model!.SilLimit < answer.Ask.Sil)
            .OrderBy(evidence => evidence.Index)
            .ToList();
        return limiting.Count == 0 ? null : new SilLimitDetail(answer.Ask, limiting);
    }
}
