using CsCheck;
using static System.FormattableString;

namespace SafetyCaseDsl.Tests.Support;

/// <summary>A small random DAG without bounds, with a truth table that owes nothing to the engine.</summary>
internal sealed record RandomCase(RandomCase.Node[] Nodes)
{
    /// <summary>The nodes that can fail by themselves.</summary>
    public int[] Atoms => [.. Enumerable.Range(0, Nodes.Length).Where(index => Nodes[index].Permille > 0)];

    public string Text => string.Concat(Enumerable.Range(0, Nodes.Length).Select(index => Declaration(index, order => order)));

    public static Gen<RandomCase> Any(bool independentLegs) =>
        Gen.Int[0, 9999].Array[200].Select(dice => Build(new Queue<int>(dice), independentLegs));

    public string Declaration(int index, Func<IEnumerable<string>, IEnumerable<string>> arrange)
    {
        var node = Nodes[index];
        var own = node.Kind switch
        {
            _ when node.Permille == 0 => [],
            "defeater" => [Invariant($"likelihood {node.Permille / 10m}%")],
            var kind => new[]
            {
                Invariant($"{(kind is "evidence" or "assumption" ? "confidence" : "reasoning")} {100 - (node.Permille / 10m)}%"),
            },
        };
        return $"{node.Kind} N{index} \"Text {index}\" {{ {string.Join("; ", arrange(own.Concat(node.Links.Select(link => $"{link.Kind} N{link.To}"))))} }}\n";
    }

    /// <summary>Which nodes hold if exactly these go wrong. A defeater holds if it does no harm.</summary>
    public bool[] Holds(Func<int, bool> goesWrong)
    {
        var holds = new bool[Nodes.Length];
        foreach (var (index, node) in Nodes.Index())
        {
            List<int> Linked(params string[] kinds) => [.. node.Links.Where(link => kinds.Contains(link.Kind)).Select(link => link.To)];
            var legs = Linked("supported by").FindAll(to => Nodes[to].Kind == "leg");
            var itself =
                node.Permille == 0
                || !goesWrong(index)
                || (Linked("rebutted by") is [_, ..] rebuttals && rebuttals.TrueForAll(to => holds[to]));
            holds[index] =
                itself
                && (legs.Count == 0 || legs.Exists(to => holds[to]))
                && Linked("supported by", "assumes", "challenged by", "in context of").Except(legs).All(to => holds[to]);
        }

        return holds;
    }

    public override string ToString() => Text;

    private static RandomCase Build(Queue<int> dice, bool independentLegs)
    {
        int Roll(int sides)
        {
            dice.Enqueue(dice.Peek() + 7);
            return dice.Dequeue() % sides;
        }

        List<Node> nodes = [];
        IEnumerable<(string, int)> Pick(string link, int count, params string[] kinds)
        {
            var fitting = nodes.Index().Where(entry => kinds.Contains(entry.Item.Kind)).Select(entry => entry.Index).ToList();
            return
            [
                .. Enumerable
                    .Range(0, fitting.Count == 0 ? 0 : count)
                    .Select(_ => (link, fitting[Math.Max(Roll(fitting.Count), Roll(fitting.Count))]))
                    .Distinct(),
            ];
        }

        string[] start = ["assumption", "assumption", "evidence", "evidence", "evidence"];
        string[] more = ["leg", "leg", "leg", "claim", "claim", "strategy", "evidence", "defeater", "context"];
        foreach (var kind in start.Concat(Enumerable.Range(0, 4 + Roll(9)).Select(_ => more[Roll(more.Length)]).ToList()).Append("claim"))
        {
            var isStep = kind is "leg" or "claim" or "strategy";
            var legs = isStep ? Pick("supported by", kind == "claim" ? 3 : Roll(2) * 2, "leg").ToList() : [];
            nodes.Add(
                new(
                    kind,
                    kind == "context" || (isStep && Roll(6) > 0) ? 0 : 1 + Roll(200),
                    [
                        .. legs,
                        .. Pick("supported by", isStep ? (legs.Count == 0 ? 1 : 0) + Roll(2) : 0, "evidence", "claim", "strategy"),
                        .. Pick("assumes", kind == "context" ? 0 : Roll(3) / 2, "assumption", "assumption", "claim"),
                        .. Pick("challenged by", Roll(3) / 2, "defeater"),
                        .. Pick("in context of", Roll(3) / 2, "context"),
                        .. Pick("rebutted by", kind == "defeater" ? Roll(3) : 0, "evidence", "claim"),
                        .. Pick("legs independent because", independentLegs && legs.Count > 1 ? 1 : 0, "assumption"),
                    ]
                )
            );
        }

        return new([.. nodes]);
    }

    /// <param name="Kind">Its keyword.</param>
    /// <param name="Permille">Its own doubt, in thousandths.</param>
    /// <param name="Links">To earlier nodes only.</param>
    internal sealed record Node(string Kind, int Permille, (string Kind, int To)[] Links);
}
