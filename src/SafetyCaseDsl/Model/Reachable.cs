namespace SafetyCaseDsl.Model;

/// <summary>Walks any graph without recursion: elements, Markov states or files.</summary>
internal static class Reachable
{
    /// <summary>The given nodes and all that they lead to, each once.</summary>
    public static HashSet<T> From<T>(IEnumerable<T> start, Func<T, IEnumerable<T>> next)
    {
        var reached = start.ToHashSet();
        var waiting = new Stack<T>(reached);
        while (waiting.TryPop(out var node))
        {
            foreach (var neighbour in next(node))
            {
                if (reached.Add(neighbour))
                {
                    waiting.Push(neighbour);
                }
            }
        }

        return reached;
    }
}
