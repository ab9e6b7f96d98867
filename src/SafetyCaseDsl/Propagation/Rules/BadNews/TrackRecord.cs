using System.Collections.Immutable;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation.Rules.BadNews;

/// <summary>What lies beneath a bounded claim and may speak against it. No other leg can outvote that.</summary>
internal sealed record TrackRecord
{
    public static TrackRecord None { get; } = new();

    /// <summary>The evidence that may dispute a bound.</summary>
    public ImmutableHashSet<Element> Critics { get; private init; } = [];

    /// <summary>
    /// The record as it bears on a series: a part's failure is the system's, but its successes are not.
    /// </summary>
    public TrackRecord AsPart => this with { Pool = Pool.Empty };

    /// <summary>The highest value that one observation, its rows or a floor contradicts.</summary>
    public double Least => Math.Max(Floor.Below, Math.Max(SharpestObservation?.Below ?? 0, SharpestBurst?.Below ?? 0));

    private Pool Pool { get; init; } = Pool.Empty;

    // Of each kind, the one that contradicts the most. If that does not contradict, no other does.
    private Sighting? SharpestObservation { get; init; }

    private Sighting? SharpestBurst { get; init; }

    private (Element? Evidence, double Below) Floor { get; init; }

    public static TrackRecord Of(Element evidence, Facts facts)
    {
        var model = facts.Model!;
        var mayDispute = Disputes.MayDispute(facts);
        if (model is { Seen: null, Floor: 0 } && !mayDispute)
        {
            return None;
        }

        var readings = facts.Models.Select(reading => reading.Seen).OfType<Observation>().ToList();
        return new TrackRecord
        {
            Critics = mayDispute ? [evidence] : [],
            Pool =
                readings.Count == 0
                    ? Pool.Empty
                    : Pool.Of(evidence, readings.MaxBy(seen => (seen.Likeliest, -seen.Exposure))),
            SharpestObservation = readings
                .Select(seen => new Sighting(evidence, seen, null))
                .MaxBy(sighting => sighting.Below),
            SharpestBurst = facts
                .Bursts.Select(burst => new Sighting(evidence, burst.Seen, burst))
                .MaxBy(sighting => sighting.Below),
            Floor = model.Floor > 0 ? (evidence, model.Floor) : default,
        };
    }

    public static TrackRecord operator +(TrackRecord a, TrackRecord b)
    {
        if (ReferenceEquals(a, b) || ReferenceEquals(a, None) || ReferenceEquals(b, None))
        {
            return ReferenceEquals(a, None) ? b : a;
        }

        var sum = new TrackRecord
        {
            Critics = Sets.Union(a.Critics, b.Critics),
            Pool = a.Pool + b.Pool,
            SharpestObservation = Sharper(a.SharpestObservation, b.SharpestObservation),
            SharpestBurst = Sharper(a.SharpestBurst, b.SharpestBurst),
            Floor = a.Floor.Below >= b.Floor.Below ? a.Floor : b.Floor,
        };
        return sum == a ? a : sum;
    }

    public Contradiction? Against(double value) =>
        SharpestObservation?.Against(value)
        ?? Pool.Against(value)
        ?? SharpestBurst?.Against(value)
        ?? FloorAgainst(value);

    private static Sighting? Sharper(Sighting? a, Sighting? b) => a is null || b?.Below > a.Below ? b : a;

    private Contradiction? FloorAgainst(double value) =>
        Floor.Evidence is { } believer && !Numbers.AtMost(Floor.Below, value)
            ? new Contradiction([believer], null, Floor.Below)
            : null;

    /// <summary>An observation, or some rows of one.</summary>
    private sealed class Sighting(Element evidence, Observation seen, Burst? burst)
    {
        /// <summary>It contradicts every value below this.</summary>
        public double Below { get; } = seen.CriticalValue(burst?.Level ?? Observation.Significance);

        public Contradiction? Against(double value) =>
            seen.Contradicts(value, burst?.Level ?? Observation.Significance)
                ? new Contradiction([evidence], seen, seen.ChanceOfSoMany(value)) { Burst = burst }
                : null;
    }
}
