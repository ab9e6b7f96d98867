using System.Collections.Immutable;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation.Rules.BadNews;

/// <summary>The observations beneath a bounded claim, each once, to be tried together.</summary>
internal sealed class Pool
{
    private readonly ImmutableDictionary<Element, Observation> observed;
    private readonly ImmutableList<Element> failed;
    private readonly Observation clean;

    private Pool(
        ImmutableDictionary<Element, Observation> observed,
        ImmutableList<Element> failed,
        Observation clean
    ) => (this.observed, this.failed, this.clean) = (observed, failed, clean);

    public static Pool Empty { get; } = new(ImmutableDictionary<Element, Observation>.Empty, [], default);

    public static Pool Of(Element evidence, Observation seen) => Empty.With(evidence, seen);

    public static Pool operator +(Pool a, Pool b)
    {
        var (larger, smaller) = a.observed.Count >= b.observed.Count ? (a, b) : (b, a);
        return a == b
            ? a
            : smaller
                .observed.Where(entry => !larger.observed.ContainsKey(entry.Key))
                .OrderBy(entry => entry.Key.Name, StringComparer.Ordinal)
                .Aggregate(larger, (pool, entry) => pool.With(entry.Key, entry.Value));
    }

    /// <summary>
    /// Tries them all together. One whose own rate is above the value is bad news too, and must not excuse the others.
    /// So the pool is also tried without those, the mildest being left out first.
    /// </summary>
    public Contradiction? Against(double value)
    {
        if (observed.Count < 2 || !failed.Exists(evidence => observed[evidence].Likeliest > value))
        {
            return null;
        }

        var isAbove = failed.ToLookup(evidence => observed[evidence].Likeliest > value);
        var worstFirst = isAbove[true].OrderByDescending(evidence => observed[evidence].Likeliest).ToList();
        List<Observation> pools = [isAbove[false].Aggregate(clean, (pool, evidence) => pool + observed[evidence])];
        worstFirst.ForEach(evidence => pools.Add(pools[^1] + observed[evidence]));
        var count = pools.FindLastIndex(pool => pool.Contradicts(value));
        if (count < 0)
        {
            return null;
        }

        var members = observed.Keys.Except(worstFirst.Skip(count)).OrderBy(evidence => evidence.Index);
        return new Contradiction([.. members], pools[count], pools[count].ChanceOfSoMany(value));
    }

    private Pool With(Element evidence, Observation seen) =>
        seen.Failures > 0
            ? new Pool(observed.Add(evidence, seen), failed.Add(evidence), clean)
            : new Pool(observed.Add(evidence, seen), failed, clean + seen);
}
