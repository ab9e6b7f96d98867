using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Propagation;

/// <summary>What a piece of evidence gives at one bound, with the failures of its peers in view.</summary>
/// <param name="Ask">The bound.</param>
/// <param name="Model">Its model; of two readings of its log, the one that leaves more doubt.</param>
/// <param name="Own">What that gives alone.</param>
/// <param name="Result">The highest doubt and the highest mean.</param>
internal sealed record Testimony(Bound Ask, EvidenceModel Model, Judgement Own, Judgement Result)
{
    public TermKind TermKind => Result.FallsShort ? TermKind.FallsShort : TermKind.AtBound;

    /// <summary>The peers that gave the highest doubt; null if it is its own.</summary>
    public Joining? ForDoubt { get; init; }

    /// <summary>The peers that gave the highest mean; null if it is its own.</summary>
    public Joining? ForMean { get; init; }

    /// <summary>How many failures all its peers saw.</summary>
    public double FailuresOfPeers { get; init; }

    /// <summary>Whether it was formed with all of them in view, so that they are not joined.</summary>
    public bool HasConsideredThem { get; init; }
}

/// <summary>Some failed peers, joined to a piece of evidence.</summary>
/// <param name="Peers">In the order in which they were joined.</param>
/// <param name="Model">The evidence with their observations and its own.</param>
internal sealed record Joining(IEnumerable<Element> Peers, TestableModel Model)
{
    public Observation Seen => Model.Seen!.Value;

    public string Names => Phrase.Some([.. Peers.Select(peer => $"'{peer.Name}'")], 5);
}
