using System.Collections.Immutable;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation;

/// <summary>The observations and floors beneath a bounded claim, which no other leg may outvote.</summary>
internal sealed record TrackRecord
{
    public static TrackRecord None { get; } = new();

    private ImmutableDictionary<Element, Observation> Observed { get; init; } = ImmutableDictionary<Element, Observation>.Empty;

    private Observation Pooled { get; init; }

    // The single observation that contradicts the most, and the highest floor. If they do not contradict, no other does.
    private (Element? Evidence, double Below) Sharpest { get; init; }

    private (Element? Evidence, double Below) Floor { get; init; }

    public static TrackRecord Of(Element evidence, EvidenceModel model)
    {
        var record = model.Floor > 0 ? None with { Floor = (evidence, model.Floor) } : None;
        return model.Seen is { } seen
            ? record with
            {
                Observed = record.Observed.Add(evidence, seen),
                Pooled = seen,
                Sharpest = (evidence, seen.CriticalValue()),
            }
            : record;
    }

    public static TrackRecord operator +(TrackRecord a, TrackRecord b)
    {
        if (ReferenceEquals(a, b) || ReferenceEquals(a, None) || ReferenceEquals(b, None))
        {
            return ReferenceEquals(a, None) ? b : a;
        }

        (a, b) = a.Observed.Count >= b.Observed.Count ? (a, b) : (b, a);
        var added = b
            .Observed.Where(entry => !a.Observed.ContainsKey(entry.Key))
            .OrderBy(entry => entry.Key.Name, StringComparer.Ordinal)
            .ToList();
        var sum = new TrackRecord
        {
            Observed = a.Observed.AddRange(added),
            Pooled = added.Aggregate(a.Pooled, (pooled, entry) => pooled + entry.Value),
            Sharpest = a.Sharpest.Below >= b.Sharpest.Below ? a.Sharpest : b.Sharpest,
            Floor = a.Floor.Below >= b.Floor.Below ? a.Floor : b.Floor,
        };
        return sum == a ? a : sum;
    }

    public Contradiction? Against(double value)
    {
        if (Sharpest is ({ } evidence, > 0) && Observed[evidence] is var seen && seen.Contradicts(value))
        {
            return new([evidence], seen, seen.ChanceOfSoMany(value));
        }

        if (Pooled.Contradicts(value))
        {
            return new([.. Observed.Keys.OrderBy(element => element.Index)], Pooled, Pooled.ChanceOfSoMany(value));
        }

        return Floor.Evidence is { } believer && !Numbers.AtMost(Floor.Below, value) ? new([believer], null, Floor.Below) : null;
    }
}
