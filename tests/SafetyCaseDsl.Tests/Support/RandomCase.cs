using CsCheck;

namespace SafetyCaseDsl.Tests.Support;

/// <summary>A small random DAG. Without bounds it has a truth table that owes nothing to the engine.</summary>
internal sealed record RandomCase(RandomNode[] Nodes)
{
    /// <summary>The nodes that can fail by themselves.</summary>
    public int[] Atoms => [.. Enumerable.Range(0, Nodes.Length).Where(index => Nodes[index].Permille > 0)];

    public string Text =>
        string.Concat(Enumerable.Range(0, Nodes.Length).Select(index => Declaration(index, order => order)));

    /// <summary>Cases without bounds.</summary>
    public static Gen<RandomCase> Any(bool independentLegs) => Dice.Any.Select(dice => Build(dice, independentLegs));

    public string Declaration(int index, Func<IEnumerable<string>, IEnumerable<string>> arrange) =>
        $"{Nodes[index].Kind} N{index} \"Text {index}\" {{ "
        + $"{string.Join("; ", arrange(Nodes[index].Statements(Nodes)))} }}\n";

    /// <summary>Which nodes hold if exactly these go wrong. A defeater holds if it does no harm.</summary>
    public bool[] Holds(Func<int, bool> goesWrong)
    {
        var holds = new bool[Nodes.Length];
        foreach (var (index, node) in Nodes.Index())
        {
            // Null while the node has no rebuttal, or no leg.
            var (needed, allRebuttals, anyLeg) = (true, (bool?)null, (bool?)null);
            foreach (var (kind, to) in node.Links)
            {
                if (kind == "rebutted by")
                {
                    allRebuttals = allRebuttals != false && holds[to];
                }
                else if (Nodes[to].Kind == "leg")
                {
                    anyLeg = anyLeg == true || holds[to];
                }
                else if (kind != "legs independent because")
                {
                    needed &= holds[to];
                }
            }

            holds[index] =
                !node.Undeveloped
                && (node.Permille == 0 || !goesWrong(index) || allRebuttals == true)
                && anyLeg != false
                && needed;
        }

        return holds;
    }

    public override string ToString() => Text;

    private static RandomCase Build(Dice dice, bool independentLegs)
    {
        List<RandomNode> nodes = [];
        List<(string, int)> Pick(string link, int count, params string[] kinds) =>
            dice.Links(link, count, nodes, node => kinds.Contains(node.Kind));

        string[] start = ["assumption", "assumption", "evidence", "evidence", "evidence"];
        string[] more = ["leg", "leg", "leg", "claim", "claim", "strategy", "evidence", "defeater", "context"];
        foreach (
            var kind in start
                .Concat(Enumerable.Range(0, 4 + dice.Roll(9)).Select(_ => dice.OneOf(more)).ToList())
                .Append("claim")
        )
        {
            var isStep = kind is "leg" or "claim" or "strategy";
            var legs = isStep ? Pick("supported by", kind == "claim" ? 3 : dice.Roll(2) * 2, "leg") : [];
            nodes.Add(
                new(
                    kind,
                    kind == "context" || (isStep && !dice.OneIn(6)) ? 0 : 1 + dice.Roll(200),
                    [
                        .. legs,
                        .. Pick(
                            "supported by",
                            isStep ? (legs.Count == 0 ? 1 : 0) + dice.Roll(2) : 0,
                            "evidence",
                            "claim",
                            "strategy"
                        ),
                        .. Pick("assumes", kind == "context" ? 0 : dice.Roll(3) / 2, "assumption", "claim"),
                        .. Pick("challenged by", dice.Roll(3) / 2, "defeater"),
                        .. Pick("in context of", dice.Roll(3) / 2, "context"),
                        .. Pick("rebutted by", kind == "defeater" ? dice.Roll(3) : 0, "evidence", "claim"),
                        .. Pick("legs independent because", independentLegs && legs.Count > 1 ? 1 : 0, "assumption"),
                    ]
                )
            );
        }

        return new([.. nodes]);
    }
}
