using SafetyCaseDsl.Diagnostics;

namespace SafetyCaseDsl.Sources.Logs;

/// <summary>The rows of a log that may be counted twice. Their failures count, and their exposure does not.</summary>
internal static class DoubtfulRows
{
    // As many as the outline of a spreadsheet has.
    private const int MostLevels = 8;

    /// <summary>Each such row, with the warning that says why.</summary>
    /// <param name="entries">All rows.</param>
    /// <param name="repeats">Each copy, with its original.</param>
    /// <param name="mayBeRunning">If so, a row that equals all before it tells nothing about those after it.</param>
    public static Dictionary<LogEntry, Diagnostic> In(
        List<LogEntry> entries,
        Dictionary<LogEntry, LogEntry> repeats,
        bool mayBeRunning
    )
    {
        // A row without exposure has nothing to lose, and adds nothing to a sum.
        var records = entries.FindAll(row => !row.Label.IsTotal && row.Exposure > 0);
        var doubtful = records
            .Where(repeats.ContainsKey)
            .ToDictionary(row => row, row => LogProblems.RowRepeated(row.At, repeats[row].At.Line));
        var sums = Sums(records, repeats);
        foreach (var sum in sums)
        {
            doubtful[sum] = LogProblems.MayBeTotal(sum.At);
        }

        var lastTotal = entries.FindLastIndex(row => row.Label.IsTotal || (!mayBeRunning && sums.Contains(row)));
        if (lastTotal >= 0 && SumsAll(entries[lastTotal], entries[..lastTotal], doubtful))
        {
            foreach (var row in entries.Skip(lastTotal + 1).Where(row => row.Exposure > 0))
            {
                doubtful.TryAdd(row, LogProblems.RowAfterTotal(row.At, entries[lastTotal].At.Line));
            }
        }

        return doubtful;
    }

    // A sum of sums shows once those beneath it are gone. Copies stay at first, since a group may well hold one.
    private static HashSet<LogEntry> Sums(List<LogEntry> records, Dictionary<LogEntry, LogEntry> repeats)
    {
        var search = new SumRows(records);
        var sums = new HashSet<LogEntry>();
        var rows = records;
        for (var level = 0; level < MostLevels; level++)
        {
            sums.UnionWith(search.In(rows));
            var left = rows.FindAll(row => !sums.Contains(row));
            if (left.Count == rows.Count && left.RemoveAll(repeats.ContainsKey) == 0)
            {
                break;
            }

            rows = left;
        }

        return sums;
    }

    private static bool SumsAll(LogEntry total, List<LogEntry> above, Dictionary<LogEntry, Diagnostic> doubtful)
    {
        bool IsSumOf(List<LogEntry> rows) => rows.Count > 0 && new RunSums(rows).IsSum(total, 0, rows.Count);

        var records = above.FindAll(row => !row.Label.IsTotal);
        return IsSumOf(records) || IsSumOf(records.FindAll(row => !doubtful.ContainsKey(row)));
    }
}
