using System.Collections.Immutable;

namespace SafetyCaseDsl.Model;

/// <summary>
/// Whose failures each piece of evidence answers for: the observations with a failure beneath any bounded claim that it
/// lies beneath, or beneath the parts of a series there. The parts do not answer for each other.
/// </summary>
internal sealed class FailedPeers
{
    private static readonly ImmutableHashSet<Element> None = [];

    // Elements that have the same peers share one set.
    private readonly Dictionary<Element, ImmutableHashSet<Element>> inView = [];

    public FailedPeers(ArgumentGraph graph, Element[] bottomUp)
    {
        if (!Array.Exists(bottomUp, element => element.Facts.SawFailure))
        {
            return;
        }

        var beneath = FailuresBeneath(bottomUp);
        foreach (var element in bottomUp.Reverse().Where(element => element.Carries))
        {
            var fromAbove = Union(
                graph
                    .LinksTo(element)
                    .Where(link => link is { Kind: LinkKind.SupportedBy, Source.Facts.Combination: null })
                    .Select(link => InViewOf(link.Source))
            );

            // What a claim above has in view holds all that lies beneath this one.
            var isTopmost = fromAbove.IsEmpty && element.Kind == ElementKind.Claim;
            inView[element] = isTopmost ? beneath[element] : fromAbove;
        }
    }

    /// <summary>
    /// Its failed peers; and itself, if it saw a failure. A step has those that evidence in its place would have.
    /// </summary>
    public ImmutableHashSet<Element> InViewOf(Element evidence) => inView.GetValueOrDefault(evidence, None);

    public bool HasAny(Element evidence) => InViewOf(evidence).Any(peer => peer != evidence);

    /// <summary>How many failures its peers saw.</summary>
    public double FailuresOfPeers(Element evidence) =>
        InViewOf(evidence).Where(peer => peer != evidence).Sum(peer => peer.Facts.Model!.Seen!.Value.Failures);

    private static Dictionary<Element, ImmutableHashSet<Element>> FailuresBeneath(Element[] bottomUp)
    {
        var beneath = new Dictionary<Element, ImmutableHashSet<Element>>();
        foreach (var element in bottomUp.Where(element => element.Carries))
        {
            beneath[element] = element.Facts switch
            {
                { SawFailure: true } => [element],
                { Combination: null or { IsSeries: true } } => Union(
                    element.Supports.Select(support => beneath.GetValueOrDefault(support, None))
                ),
                _ => None,
            };
        }

        return beneath;
    }

    private static ImmutableHashSet<Element> Union(IEnumerable<ImmutableHashSet<Element>> sets) =>
        sets.Distinct().Aggregate(None, Sets.Union);
}
