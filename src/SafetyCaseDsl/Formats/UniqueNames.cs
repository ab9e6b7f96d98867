namespace SafetyCaseDsl.Formats;

/// <summary>Hands out names, each once, for formats that lack them or allow them twice.</summary>
internal sealed class UniqueNames(IEnumerable<string> reserved, StringComparer? comparer = null)
{
    private readonly HashSet<string> taken = new(reserved, comparer);
    private readonly Dictionary<string, int> lastSuffix = new(comparer);

    /// <summary>The name itself if it is free, else with a number after it.</summary>
    public string Take(string wanted) => taken.Add(wanted) ? wanted : Numbered(wanted + "-", 2);

    /// <summary>The first free name of C1, C2, C3…</summary>
    public string Numbered(string prefix, int first = 1)
    {
        var number = lastSuffix.GetValueOrDefault(prefix, first);
        while (!taken.Add($"{prefix}{number}"))
        {
            number++;
        }

        lastSuffix[prefix] = number;
        return $"{prefix}{number}";
    }
}
