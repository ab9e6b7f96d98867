using SafetyCaseDsl.Model;

namespace SafetyCaseDsl.Propagation.Bookkeeping;

/// <summary>
/// The dominator tree of the argument, numbered depth first. All that can be reached only through one element has
/// consecutive numbers, so the doubts that cannot arrive by another path are one range of keys.
/// </summary>
internal sealed class Dominance
{
    // Node 0 is a root above all; an element's node is its index + 1.
    private readonly int[] parent;
    private readonly int[] jump;
    private readonly int[] depth;
    private readonly int[] number;
    private readonly int[] size;

    public Dominance(Argument argument)
    {
        var count = argument.Elements.Count + 1;
        parent = new int[count];
        jump = new int[count];
        depth = new int[count];
        number = new int[count];
        size = new int[count];
        for (var position = count - 2; position >= 0; position--)
        {
            Attach(argument.BottomUp[position], argument.Graph);
        }

        foreach (var element in argument.BottomUp)
        {
            size[parent[element.Index + 1]] += ++size[element.Index + 1];
        }

        Number(argument);
    }

    public int NumberOf(Element element) => number[element.Index + 1];

    public int LastNumberBeneath(Element element) => NumberOf(element) + size[element.Index + 1] - 1;

    /// <summary>
    /// The number of the lowest element through which alone all of these are reached; 0 if there is none.
    /// </summary>
    public int NumberAbove(IEnumerable<Element> elements) =>
        number[elements.Select(element => element.Index + 1).Aggregate(CommonAncestor)];

    private void Attach(Element element, ArgumentGraph graph)
    {
        var above = -1;
        foreach (var link in graph.LinksTo(element))
        {
            if (link.Counts)
            {
                var source = link.Source.Index + 1;
                above = above < 0 ? source : CommonAncestor(above, source);
            }
        }

        above = Math.Max(above, 0);
        var node = element.Index + 1;
        (parent[node], depth[node]) = (above, depth[above] + 1);

        // Myers's skew-binary jumps reach any ancestor in logarithmic time.
        jump[node] =
            depth[above] - depth[jump[above]] == depth[jump[above]] - depth[jump[jump[above]]]
                ? jump[jump[above]]
                : above;
    }

    // Siblings are numbered by name, so that no figure depends on the order of statements or files.
    private void Number(Argument argument)
    {
        var nodes = Enumerable.Range(1, argument.Elements.Count).ToArray();
        Array.Sort(nodes, (a, b) =>
            parent[a] != parent[b]
                ? parent[a] - parent[b]
                : string.CompareOrdinal(argument.Elements[a - 1].Name, argument.Elements[b - 1].Name)
        );
        var used = new int[parent.Length];
        foreach (var node in nodes)
        {
            number[node] = 1 + used[parent[node]];
            used[parent[node]] += size[node];
        }

        for (var position = nodes.Length - 1; position >= 0; position--)
        {
            var node = argument.BottomUp[position].Index + 1;
            number[node] += number[parent[node]];
        }
    }

    private int CommonAncestor(int a, int b)
    {
        (a, b) = depth[a] >= depth[b] ? (a, b) : (b, a);
        while (depth[a] > depth[b])
        {
            a = depth[jump[a]] >= depth[b] ? jump[a] : parent[a];
        }

        while (a != b)
        {
            (a, b) = jump[a] == jump[b] ? (parent[a], parent[b]) : (jump[a], jump[b]);
        }

        return a;
    }
}
