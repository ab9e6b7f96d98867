using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation.Bookkeeping;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation.Rules;

/// <summary>
/// What the evidence beneath shows a measure to be at least. Parts in series can each look fine, and miss a bound
/// together.
/// </summary>
internal static class Least
{
    /// <summary>
    /// The highest of its floor, the values that its failures contradict and, unless it is defeated, its calculated
    /// figure.
    /// </summary>
    public static double OfEvidence(Subject evidence, Bound ask)
    {
        var calculated = evidence.Facts.Defeated ? null : evidence.Facts.Model!.Calculated(ask.Measure);
        return Math.Max(evidence.OwnRecord.Least, calculated ?? 0);
    }

    public static double OfSeries(IEnumerable<Answer> parts) => parts.Sum(part => part.Least);

    /// <summary>Whether that misses the bound of a claim to which another leg still gives confidence.</summary>
    public static bool IsHiddenIn(Standing claim) =>
        claim is { Doubt.IsTotal: false, Answer: { Disputes: [] } answer }
        && !Numbers.AtMost(answer.Least, answer.Ask.Value);
}
