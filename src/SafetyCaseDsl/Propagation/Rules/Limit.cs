using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation.Bookkeeping;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation.Rules;

/// <summary>'limit b': the best bound that a kind of argument may carry.</summary>
internal static class Limit
{
    /// <summary>An ask better than b, before any discount, gives doubt 1.</summary>
    public static Ledgers Of(Subject step, Bound ask) =>
        step.Facts.Limit is { } limit && !limit.Meets(ask)
            ? step.TermAtBound(TermKind.OverLimit, Doubt.Total, new TermDetail(ask, limit))
            : Ledgers.None;

    /// <summary>The mean is at least b.</summary>
    public static double OnMean(double mean, Facts facts) => Math.Max(mean, facts.Limit?.Value ?? 0);
}
