using QuikGraph;
using QuikGraph.Algorithms;

namespace SafetyCaseDsl.Model;

/// <summary>
/// The elements and their links as a QuikGraph graph. It reads the elements' own links, so that they are not held
/// twice.
/// </summary>
internal sealed class ArgumentGraph : IVertexListGraph<Element, Link>
{
    private readonly Link[] incoming;
    private readonly int[] firstIncoming;

    public ArgumentGraph(IReadOnlyList<Element> elements)
    {
        Elements = elements;
        firstIncoming = new int[elements.Count + 1];
        foreach (var link in Links)
        {
            firstIncoming[link.Target.Index + 1]++;
        }

        for (var index = 0; index < elements.Count; index++)
        {
            firstIncoming[index + 1] += firstIncoming[index];
        }

        incoming = new Link[firstIncoming[^1]];
        var next = firstIncoming[..];
        foreach (var link in Links)
        {
            incoming[next[link.Target.Index]++] = link;
        }
    }

    public IReadOnlyList<Element> Elements { get; }

    public IEnumerable<Link> Links => Elements.SelectMany(element => element.Links);

    public bool IsDirected => true;

    public bool AllowParallelEdges => true;

    public bool IsVerticesEmpty => Elements.Count == 0;

    public int VertexCount => Elements.Count;

    public IEnumerable<Element> Vertices => Elements;

    /// <summary>The given elements and all that bears on their figures.</summary>
    public static HashSet<Element> Beneath(IEnumerable<Element> from) =>
        Reachable.From(from, element => element.Links.Where(link => link.Counts).Select(link => link.Target));

    /// <summary>A step, and the strategies and legs that lie between it and its nearest claims and evidence.</summary>
    public static HashSet<Element> WayDownFrom(Element step) =>
        Reachable.From([step], above =>
            above.Supports.Where(support => support.Kind is ElementKind.Strategy or ElementKind.Leg)
        );

    /// <summary>The given elements and all whose figures they bear on.</summary>
    public HashSet<Element> Above(IEnumerable<Element> from) =>
        Reachable.From(from, element => LinksTo(element).Where(link => link.Counts).Select(link => link.Source));

    public ArraySegment<Link> LinksTo(Element element) =>
        new(incoming, firstIncoming[element.Index], firstIncoming[element.Index + 1] - firstIncoming[element.Index]);

    /// <summary>Each element after all that it links to; null if there is a cycle.</summary>
    public Element[]? BottomUp()
    {
        try
        {
            return [.. this.TopologicalSort().Reverse()];
        }
        catch (NonAcyclicGraphException)
        {
            return null;
        }
    }

    /// <summary>
    /// As near to that order as cycles allow, so that the rest of a circular case can still be checked.
    /// </summary>
    public Element[] BottomUpDespiteCycles()
    {
        var component = Components();
        return [.. Elements.OrderBy(element => component[element])];
    }

    /// <summary>One shortest cycle through the first element of each knot, as its links in order.</summary>
    public IEnumerable<List<Link>> Cycles()
    {
        var component = Components();
        foreach (var start in Elements.DistinctBy(element => component[element]))
        {
            var cameBy = new Dictionary<Element, Link>();
            var waiting = new Queue<Element>([start]);
            while (!cameBy.ContainsKey(start) && waiting.TryDequeue(out var element))
            {
                foreach (var link in element.Links)
                {
                    var staysInComponent = component[link.Target] == component[start];
                    if (staysInComponent && cameBy.TryAdd(link.Target, link))
                    {
                        waiting.Enqueue(link.Target);
                    }
                }
            }

            if (cameBy.TryGetValue(start, out var closing))
            {
                List<Link> cycle = [closing];
                while (cycle[^1].Source != start)
                {
                    cycle.Add(cameBy[cycle[^1].Source]);
                }

                cycle.Reverse();
                yield return cycle;
            }
        }
    }

    public bool ContainsVertex(Element vertex) => vertex.Index < Elements.Count && Elements[vertex.Index] == vertex;

    public bool IsOutEdgesEmpty(Element vertex) => vertex.Links.Length == 0;

    public int OutDegree(Element vertex) => vertex.Links.Length;

    public IEnumerable<Link> OutEdges(Element vertex) => vertex.Links;

    public Link OutEdge(Element vertex, int index) => vertex.Links[index];

    public bool TryGetOutEdges(Element vertex, out IEnumerable<Link> edges) => (edges = vertex.Links) is not null;

    public bool ContainsEdge(Element source, Element target) => TryGetEdge(source, target, out _);

    public bool TryGetEdge(Element source, Element target, out Link edge) =>
        (edge = Array.Find(source.Links, link => link.Target == target)!) is not null;

    public bool TryGetEdges(Element source, Element target, out IEnumerable<Link> edges) =>
        (edges = Array.FindAll(source.Links, link => link.Target == target)).Any();

    // Tarjan's algorithm numbers a component after all those that it leads to.
    private Dictionary<Element, int> Components()
    {
        var component = new Dictionary<Element, int>();
        this.StronglyConnectedComponents(component);
        return component;
    }
}
