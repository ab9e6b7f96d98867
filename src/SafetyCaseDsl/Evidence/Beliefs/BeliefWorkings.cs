using SafetyCaseDsl.Evidence.Observations;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Text;
using static SafetyCaseDsl.Model.Working;

namespace SafetyCaseDsl.Evidence.Beliefs;

/// <summary>The worst prior's formulas with their inputs.</summary>
internal static class BeliefWorkings
{
    public static IEnumerable<Working> Of(BeliefModel belief, Bound ask)
    {
        var judgement = belief.Judge(ask, Doubt.Total);
        var (bound, doubt, mean) = (Show.Stated(ask.Value), Number(judgement.Doubt.Value), Number(judgement.Mean));
        var model = $"The worst prior (Bishop et al. 2011) for one who is {Phrase.List(Beliefs(belief))}.";
        var masses = string.Join(
            ", ",
            belief.Worst(ask.OnDemand).Points.Select(point => $"{Show.Stated(point.Mass)} at {Number(point.At)}")
        );
        if (belief.Seen is not { } seen)
        {
            return
            [
                new Working(OfModel, model),
                new Working(OfDoubt, $"The mass that may lie above b = {bound} is {doubt}."),
                new Working(OfMean, $"Σ m·p = {mean}, for the masses {masses}."),
            ];
        }

        return
        [
            new Working(OfModel, $"{model} {ObservationWorkings.Likelihood(seen)}."),
            new Working(
                OfDoubt,
                $"bad / (good + bad) = {doubt}. Good sums each mass that lies within b = {bound} times its least L; "
                    + "bad each other mass times its highest L above b."
            ),
            new Working(OfMean, $"Σ m·p·L(p) / Σ m·L(p) = {mean}, for the masses {masses}."),
        ];
    }

    /// <summary>The one belief that stands in for evidence of another kind.</summary>
    public static string AsStandIn(BeliefModel belief)
    {
        var point = belief.Points.Single();
        var floor = belief.Floor > 0 ? "with that as its floor" : "with no floor";
        return $"a belief of {Show.Confidence(point.Confidence.Complement, Digits)} in p <= {Number(point.Bound)}, "
            + $"{floor}";
    }

    private static IEnumerable<string> Beliefs(BeliefModel belief)
    {
        foreach (var point in belief.Points)
        {
            var believed = point.Bound == 0 ? "perfection" : $"p <= {Show.Stated(point.Bound)}";
            yield return $"{Show.StatedConfidence(point.Confidence.Complement)} sure of {believed}";
        }

        if (belief.Floor > 0)
        {
            yield return $"certain of p >= {Show.Stated(belief.Floor)}";
        }
    }
}
