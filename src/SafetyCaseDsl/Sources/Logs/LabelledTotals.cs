using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Sources.Logs;

/// <summary>Checks the rows of a log that are labelled as totals. None of them is ever added.</summary>
internal static class LabelledTotals
{
    /// <summary>A note for each total that matches, and an error for each that does not.</summary>
    /// <param name="entries">All rows.</param>
    /// <param name="doubtful">Rows that a total may or may not include, as the groups of a pivot table.</param>
    public static IEnumerable<Diagnostic> Check(List<LogEntry> entries, HashSet<LogEntry> doubtful)
    {
        var matched = Matched(entries);
        matched.UnionWith(Matched(entries.FindAll(row => !doubtful.Contains(row))));
        var above = default(Observation);
        var all = entries.Where(row => !row.Label.IsTotal).Aggregate(above, (sum, row) => sum + row.Seen);
        foreach (var row in entries)
        {
            if (!row.Label.IsTotal)
            {
                above += row.Seen;
            }
            else
            {
                yield return matched.Contains(row) ? LogProblems.TotalNotAdded(row.At) : Wrong(row, above, all);
            }
        }
    }

    private static Diagnostic Wrong(LogEntry total, Observation above, Observation all)
    {
        var (side, sum) = above.Exposure > 0 ? ("above", above) : ("below", all);
        return LogProblems.WrongCell(
            total.At,
            $"This row is labelled as a total, but the rows {side} sum to {Show.Count(sum.Exposure)} with "
                + $"{Show.Count(sum.Failures, "failure")}. Correct the rows, or remove the total."
        );
    }

    private static HashSet<LogEntry> Matched(List<LogEntry> entries) =>
        [.. MatchedAbove(entries), .. MatchedAbove([.. Enumerable.Reverse(entries)])];

    // A total reaches back to another total or to the start. One that stops elsewhere has missed a row.
    private static IEnumerable<LogEntry> MatchedAbove(List<LogEntry> entries)
    {
        var sums = new RunSums(entries.FindAll(row => !row.Label.IsTotal));
        List<int> starts = [0];
        var (place, anyExposure) = (0, false);
        foreach (var row in entries)
        {
            if (!row.Label.IsTotal)
            {
                place++;
                anyExposure |= row.Exposure > 0;
                continue;
            }

            // A total of nothing matches the empty run after another total.
            if (anyExposure && sums.StartOfRun(row, place, starts, fewestRows: 0) is not null)
            {
                yield return row;
            }

            starts.Add(place);
        }
    }
}
