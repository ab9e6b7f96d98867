using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Rounding;

namespace SafetyCaseDsl.Analysis;

/// <summary>
/// The working of a piece of evidence: its model's, and how a second reading of its log and its failed peers bear on
/// it.
/// </summary>
internal static class EvidenceWorkings
{
    public const string JoinedMean = "Joined mean";

    /// <param name="evidence">Any element.</param>
    /// <param name="testimony">Null if it is asked for no bound.</param>
    public static IEnumerable<Working> Of(Element evidence, Testimony? testimony)
    {
        var facts = evidence.Facts;
        if ((testimony?.Model ?? facts.Model) is not { } model)
        {
            return [];
        }

        var workings = new List<Working>();
        if (facts.CountsForNothing)
        {
            var why = $"It counts for nothing: {Wording.WhyNothing(facts)}.";
            workings.Add(new Working("Not counted", $"{why} The figures below are what it would give."));
        }

        if (testimony is { Ask.OverDistance: true })
        {
            workings.Add(new Working("Units", "The figures below are in km and per km. A mile is 1.609344 km."));
        }

        workings.AddRange(model.Workings(evidence, testimony?.Ask));
        if (testimony is not null)
        {
            workings.AddRange(BadNews(evidence, testimony));
        }

        return workings;
    }

    private static IEnumerable<Working> BadNews(Element evidence, Testimony testimony)
    {
        if (evidence.Facts is { Model.Seen: { } perRow, ModelIfRunningTotals.Seen: { } running })
        {
            yield return new Working(
                "Two readings",
                $"Its log holds {perRow.InWords} per row, or {running.InWords} as running totals. "
                    + "Its doubt and its mean are each the higher."
            );
        }

        if (testimony.FailuresOfPeers > 0)
        {
            yield return new Working("Failed peers", Peers(evidence.Facts, testimony));
        }

        if (testimony.ForDoubt is { } forDoubt)
        {
            yield return new Working("Joined doubt", Joined(evidence, forDoubt, testimony.Ask, Working.OfDoubt));
        }

        if (testimony.ForMean is { } forMean)
        {
            yield return new Working(JoinedMean, Joined(evidence, forMean, testimony.Ask, Working.OfMean));
        }
    }

    private static string Peers(Facts facts, Testimony testimony)
    {
        var seen = $"The other observations beneath its claims saw {Show.Count(testimony.FailuresOfPeers, "failure")}.";
        if (testimony.HasConsideredThem)
        {
            return $"{seen} It is taken on trust that it considered them, so they are not joined.";
        }

        var overtaken = facts.Considered is { } count ? $" It considered only {Show.Count(count)}." : "";
        var joined = $"{seen}{overtaken} They are joined to it one by one, the highest failure rate first";
        if (testimony is { ForDoubt: null, ForMean: null })
        {
            return $"{joined}, and raise neither its doubt nor its mean.";
        }

        return testimony.Model.DescribeAsTestable(testimony.Ask, facts.StatedOrTotal) is { } standIn
            ? $"{joined}. It takes part as {standIn}."
            : $"{joined}.";
    }

    private static string Joined(Element evidence, Joining joining, Bound ask, string label)
    {
        var formula = joining.Model.Workings(evidence, ask).First(working => working.Label == label).Text;
        return $"Highest with {joining.Names}, at {joining.Seen.InWords} in all. {formula}";
    }
}
