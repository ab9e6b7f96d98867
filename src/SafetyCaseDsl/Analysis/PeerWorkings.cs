using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Rounding;
using static SafetyCaseDsl.Analysis.Formulas;

namespace SafetyCaseDsl.Analysis;

/// <summary>How a second reading of its log, and the failures of its peers, bear on a piece of evidence.</summary>
internal static class PeerWorkings
{
    public static IEnumerable<Working> Of(Element evidence, Testimony testimony)
    {
        if (evidence.Facts is { Model.Seen: { } perRow, ModelIfRunningTotals.Seen: { } running })
        {
            yield return new Working(
                "Two readings",
                $"Its log holds {perRow.InWords} per row, or {running.InWords} as running totals. Its doubt and its mean are each the higher."
            );
        }

        if (testimony.FailuresOfPeers > 0)
        {
            yield return new Working("Failed peers", Peers(evidence, testimony));
        }

        if (testimony.ForDoubt is { } forDoubt)
        {
            yield return new Working("Joined doubt", Joined(evidence, forDoubt, testimony.Ask, "Model's doubt"));
        }

        if (testimony.ForMean is { } forMean)
        {
            yield return new Working("Joined mean", Joined(evidence, forMean, testimony.Ask, "Model's mean"));
        }
    }

    private static string Peers(Element evidence, Testimony testimony)
    {
        var seen = $"The other observations beneath its claims saw {Show.Count(testimony.FailuresOfPeers, "failure")}.";
        if (testimony.HasConsideredThem)
        {
            return $"{seen} It is taken on trust that it considered them, so they are not joined.";
        }

        var overtaken = evidence.Facts.Considered is { } count ? $" It considered only {Show.Count(count)}." : "";
        var outcome = testimony is { ForDoubt: null, ForMean: null } ? ", and raise neither its doubt nor its mean" : "";
        return $"{seen}{overtaken} They are joined to it one by one, the highest failure rate first{outcome}.{TakesPartAs(testimony)}";
    }

    private static string TakesPartAs(Testimony testimony)
    {
        if (testimony.Model is TestableModel || (testimony.ForDoubt ?? testimony.ForMean)?.Model is not BeliefModel { Points: [var point] } belief)
        {
            return "";
        }

        var floor = belief.Floor > 0 ? "with that as its floor" : "with no floor";
        return $" It takes part as a belief of {Show.Confidence(point.Confidence.Complement, Digits)} in p <= {Number(point.Bound)}, {floor}.";
    }

    private static string Joined(Element evidence, Joining joining, Bound ask, string label)
    {
        var formula = OfModel(evidence, joining.Model, ask).First(working => working.Label == label).Text;
        return $"Highest with {joining.Names}, at {joining.Seen.InWords} in all. {formula}";
    }
}
