using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation.Bookkeeping;

namespace SafetyCaseDsl.Propagation.Rules;

/// <summary>What a defeater costs its target.</summary>
internal static class Rebuttals
{
    /// <summary>Either its likelihood, which is 1 unless stated, or all of its rebuttals.</summary>
    public static Ledgers OrLikelihood(Subject defeater)
    {
        var likelihood = defeater.Term(TermKind.Own, defeater.Facts.StatedOrTotal);
        return defeater.AllOf(link => link.Kind == LinkKind.RebuttedBy) is { } rebuttals
            ? Ledgers.AnyOf([likelihood, rebuttals])
            : likelihood;
    }
}
