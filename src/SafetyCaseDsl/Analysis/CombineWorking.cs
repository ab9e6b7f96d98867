using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation.Rules.Combining;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Text;
using static SafetyCaseDsl.Model.Working;

namespace SafetyCaseDsl.Analysis;

/// <summary>The formula of a 'combine' with its parts put in.</summary>
internal static class CombineWorking
{
    public static Working Of(Combination how, Combined combined)
    {
        var (parts, derived) = (combined.Parts, combined.Derived);
        var formula = how.Rule switch
        {
            CombineRule.Series => string.Join(" + ", parts.Select(part => Number(part.Bound.Value))),
            CombineRule.Risk => string.Join(
                " + ",
                parts.Select(part => $"{Show.Stated(part.Severity)} × {Number(part.Bound.Value)}")
            ),
            CombineRule.Demand => OfDemand(how.Layering!, parts),
            _ => OfVote(how, parts),
        };
        var unit = derived.OnDemand ? "" : $" per {derived.Measure.Per()}";
        return new Working($"Combine {how}", $"{formula} = {Number(derived.Value)}{unit}.");
    }

    private static string WithDegrees(IEnumerable<Part> parts) =>
        Phrase.List(
            parts.Select(part => $"{part.Claim} at {Number(part.Bound.Value)} (degree {Show.Stated(part.Degree)})")
        );

    private static string Allowance(IEnumerable<double> degrees) =>
        $"c = Π(d + 1) / (Σd + 1) = {Number(Ageing.Allowance(degrees))}";

    private static string OfVote(Combination how, IReadOnlyList<Part> parts)
    {
        var channels = Part.Pfds(parts);
        var means = channels.ConvertAll(channel => channel.Mean);
        var (worst, independent) = (
            Voting.UnderAnyDependence(how.Needed, means),
            Voting.OnAverageIfIndependent(how.Needed, channels)
        );
        var ageing = Voting.AgeTogether(channels)
            ? " Their pfds grow between proof tests, so I = min(W, c·e), "
                + $"where {Allowance(Voting.FatalDegrees(how.Needed, channels))} "
                + $"and e = {Number(Voting.SumOfFatalSets(how.Needed, means))} sums the products of every "
                + $"{how.Channels - how.Needed + 1}."
            : "";
        return $"With the channels {WithDegrees(parts)}, "
            + $"too few work with a chance of I = {Number(independent)} if they are "
            + $"independent, and of W = {Number(worst)} at worst.{ageing} "
            + $"For β = {Show.Stated(how.CommonCause.Value)}, β·W + (1 − β)·I";
    }

    private static string OfDemand(Layering layering, IReadOnlyList<Part> parts)
    {
        var (rate, layers) = (Demand.Rate(parts), Part.Pfds(parts));
        var peaks = layers.Select(layer => Number(layer.Peak));
        var rule = (Demand.Credit(layering), layering.SharedWithRate) switch
        {
            (_, { } claim) => $"The rate already rests on {claim}, so they earn nothing.",
            (LayerCredit.None, _) =>
                "They are not shown to be independent of the layers beneath the rate, so they earn nothing.",
            (LayerCredit.Peaks, _) => "They follow other layers, so each counts at its peak, "
                + $"min(1, (d + 1)·y): {string.Join(" × ", peaks)}.",
            _ when layers.Count == 1 => "One layer counts at its bound.",
            (LayerCredit.BestLayer, _) => "They are not shown to be independent, so only the best counts.",
            _ => $"They earn the lower of the best layer and c · Π y = {Number(Ageing.Product(layers))}, "
                + $"where {Allowance(layers.Select(layer => layer.Degree))}.",
        };
        return $"The rate is {rate.Claim}, "
            + $"and the layers are {WithDegrees(parts.Where(part => part.Bound.OnDemand))}. {rule} "
            + $"That leaves {Number(rate.Bound.Value)} × {Number(Demand.Factor(layering, layers))}";
    }
}
