using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation.Rules.BadNews;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation.Rules;

/// <summary>
/// The figure that may be plugged into a wider case as if it were true. <see cref="Doubt.Plug"/> is the calculus's
/// plug(v, x).
/// </summary>
internal static class Mean
{
    public static double OfModel(Testimony testimony) =>
        double.IsNaN(testimony.Result.Mean)
            ? throw new CalculationException("its mean came out as no number")
            : Math.Min(testimony.Result.Mean, testimony.Ask.Ceiling);

    public static double OfMainSupport(double mean, Facts step, Bound ask) =>
        Math.Min(Limit.OnMean(Discount.OnMean(mean, step), step), ask.Ceiling);

    /// <summary>
    /// plug(mean of the main support, doubt of the sides): the mean of evidence, a strategy or a leg.
    /// </summary>
    public static double FromSupport(Answer answer, double ceiling) => answer.Sides.Plug(answer.MainMean, ceiling);

    /// <summary>
    /// The lower of plug(bound, doubt) and the mean from its support, unless the evidence contradicts that one.
    /// </summary>
    public static Answer OfClaim(Answer answer, Doubt doubt, Facts claim)
    {
        var trusted = TrustedCeiling(claim.AtWorst, doubt, answer.Record);
        var ceiling = trusted ?? answer.Ask.Ceiling;
        var fromBound = doubt.Plug(answer.Ask.Value, ceiling);
        var fromSupport = FromSupport(answer, ceiling);
        var isContradicted = fromSupport < fromBound && answer.Record.Against(fromSupport) is not null;
        var mean = isContradicted ? fromBound : Math.Min(fromBound, fromSupport);
        foreach (var dispute in answer.Disputes)
        {
            mean = Math.Max(mean, OfModel(dispute.Testimony));
        }

        return answer with
        {
            Mean = Math.Max(mean, claim.LeastMean),
            MeanContradicted = isContradicted,
            TrustedCeiling = trusted,
        };
    }

    /// <summary>
    /// 'at worst' replaces the ceiling, unless the claim's doubt is 1 or the evidence contradicts it.
    /// </summary>
    private static double? TrustedCeiling(double? atWorst, Doubt doubt, TrackRecord record) =>
        atWorst is { } worst && !doubt.IsTotal && record.Against(worst) is null ? worst : null;
}
