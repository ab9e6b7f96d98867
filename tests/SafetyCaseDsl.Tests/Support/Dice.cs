using CsCheck;

namespace SafetyCaseDsl.Tests.Support;

/// <summary>Rolls that CsCheck drew, so that it can shrink a case that was built from them.</summary>
internal sealed class Dice(int[] drawn)
{
    private readonly Queue<int> rolls = new(drawn);

    public static Gen<Dice> Any { get; } = Gen.Int[0, 9999].Array[200].Select(drawn => new Dice(drawn));

    public int Roll(int sides)
    {
        rolls.Enqueue(rolls.Peek() + 7);
        return rolls.Dequeue() % sides;
    }

    public bool OneIn(int chances) => Roll(chances) == 0;

    public T OneOf<T>(params T[] options) => options[Roll(options.Length)];

    /// <summary>Up to so many links to nodes that fit. Later nodes are likelier, which makes the graph deep.</summary>
    public List<(string Kind, int To)> Links(
        string kind,
        int count,
        List<RandomNode> nodes,
        Func<RandomNode, bool> fits
    )
    {
        var fitting = nodes.Index().Where(entry => fits(entry.Item)).Select(entry => entry.Index).ToList();
        return
        [
            .. Enumerable
                .Range(0, fitting.Count == 0 ? 0 : count)
                .Select(_ => (kind, fitting[Math.Max(Roll(fitting.Count), Roll(fitting.Count))]))
                .Distinct(),
        ];
    }
}
