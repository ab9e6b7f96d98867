namespace SafetyCaseDsl.Sources.Logs;

/// <summary>Finds the labelled rows of a log that repeat an earlier one in every cell.</summary>
internal static class RepeatedRows
{
    private const int ShortestBlock = 4;
    private const int LongestBlock = 32;

    /// <summary>Each copy, with its original.</summary>
    public static Dictionary<LogEntry, LogEntry> In(List<LogEntry> records)
    {
        var rows = records.FindAll(row => row.Label.Whole.Length > 0);

        // Rows that are the same in every cell share a number: the place of the first of them.
        var places = new Dictionary<(string, double, double), int>();
        var firsts = new int[rows.Count];
        foreach (var (index, row) in rows.Index())
        {
            var cells = (row.Label.Whole, row.Exposure, row.Seen.Failures);
            places.TryAdd(cells, index);
            firsts[index] = places[cells];
        }

        var different = places.Values.Select(index => rows[index]).ToList();
        if (different.Count == rows.Count)
        {
            return [];
        }

        var mayBeChance = rows.Count >= Coincidence.FewestRows && LabelsRecur(different);
        var block = mayBeChance ? TellingBlock(rows, firsts) : 1;
        return InRepeatedBlocks(firsts, block).ToDictionary(index => rows[index], index => rows[firsts[index]]);
    }

    // Where labels come back with other figures, as the names of sites do, they also come back with the same ones.
    private static bool LabelsRecur(List<LogEntry> different)
    {
        var sharing = different.CountBy(row => row.Label.Whole).Where(same => same.Value > 1).Sum(same => same.Value);
        return 4 * sharing >= different.Count;
    }

    // How many rows on end must repeat for that to be beyond chance. Half of the log, as when it is pasted twice, is.
    private static int TellingBlock(List<LogEntry> rows, int[] firsts)
    {
        var samePairs = Pairs(firsts);
        var chanceOfNext = samePairs / Pairs(rows.Select(row => row.Label.Whole));
        var longest = Math.Clamp(rows.Count / 2, ShortestBlock, LongestBlock);
        var length = 2;
        while (length < longest && samePairs * Math.Pow(chanceOfNext, length - 1) >= Coincidence.Level)
        {
            length++;
        }

        return length;
    }

    private static double Pairs<T>(IEnumerable<T> values)
        where T : notnull => values.CountBy(value => value).Sum(same => same.Value * (same.Value - 1.0) / 2);

    private static HashSet<int> InRepeatedBlocks(int[] firsts, int length)
    {
        var (blocks, repeated) = (new HashSet<string>(), new HashSet<int>());
        for (var start = 0; start + length <= firsts.Length; start++)
        {
            if (!blocks.Add(string.Join(',', firsts[start..(start + length)])))
            {
                repeated.UnionWith(Enumerable.Range(start, length));
            }
        }

        return repeated;
    }
}
