using SafetyCaseDsl.Evidence.Observations;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;
using static SafetyCaseDsl.Model.Working;

namespace SafetyCaseDsl.Evidence.Priors;

/// <summary>A prior and its posterior, with their parameters.</summary>
internal static class PriorWorkings
{
    public static IEnumerable<Working> Of(PriorModel model, string written, Bound ask)
    {
        var judgement = model.Judge(ask, Doubt.Total);
        var which = model.Seen is null ? "prior" : "posterior";
        var updated = model.Seen is { } seen
            ? $" The posterior is {Describe(model.Posterior)}; {ObservationWorkings.Likelihood(seen)}."
            : "";
        yield return new Working(OfModel, $"'{written}' (Bloomfield et al. 2007): {Describe(model.Prior)}.{updated}");
        yield return new Working(
            OfDoubt,
            $"The {which}'s mass above b = {Show.Stated(ask.Value)} is {Number(judgement.Doubt.Value)}."
        );
        yield return new Working(OfMean, $"The {which}'s mean is {Number(judgement.Mean)}.");
        if (model.ShowsSils(ask))
        {
            var bands = model.SilLevels.Select(level =>
                $"SIL {level}: {Show.Confidence(model.DoubtInSil(level).Value)}"
            );
            yield return new Working("SIL bands", $"Confidence in at least {string.Join(", ", bands)}.");
        }
    }

    private static string Describe(Distribution distribution) =>
        distribution switch
        {
            BetaDistribution beta => $"beta({Show.Stated(beta.A)}, {Show.Stated(beta.B)})",
            GammaDistribution gamma =>
                $"gamma with shape {Show.Stated(gamma.Shape)} and rate {Show.Stated(gamma.Rate)}",
            LognormalDistribution lognormal => FormattableString.Invariant(
                $"lognormal with μ = {lognormal.Mu:G8} and σ = {lognormal.Sigma:G8}"
            ),
            _ => "the prior times L, normalised",
        };
}
