using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation.Rules.BadNews;

/// <summary>Observations with a failure: the highest k/n first, and of equals the higher k.</summary>
internal sealed class JoiningOrder
{
    private readonly Dictionary<Element, int> positions = [];
    private readonly List<Element> peers = [];
    private readonly List<Observation> sumsOfFirst = [default];

    public JoiningOrder(IEnumerable<(Element Evidence, Observation Seen)> observations)
    {
        var ordered = observations
            .OrderByDescending(entry => (entry.Seen.Likeliest, entry.Seen.Failures))
            .ThenBy(entry => entry.Evidence.Name, StringComparer.Ordinal);
        foreach (var (evidence, seen) in ordered)
        {
            positions[evidence] = peers.Count;
            peers.Add(evidence);
            sumsOfFirst.Add(sumsOfFirst[^1] + seen);
        }
    }

    public int Count => peers.Count;

    public IEnumerable<Element> First(int count) => peers.Take(count);

    /// <summary>
    /// The first so many, pooled with the observation of one piece of evidence, which may be among them.
    /// </summary>
    public Observation Joined(int count, Element evidence, Observation own) =>
        positions.TryGetValue(evidence, out var position) && position < count
            ? sumsOfFirst[count]
            : own + sumsOfFirst[count];
}
