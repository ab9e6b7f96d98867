using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Sources.Logs;

/// <summary>A log in which each row holds all that was seen up to it, as a meter does.</summary>
internal static class RunningTotals
{
    private const int FewestRows = 4;
    private const int FewestRowsInAnotherForm = 6;
    private const int FewestRisesWithPauses = 5;

    /// <summary>
    /// The rows as running totals, if they may be kept in another way: newest first, or as the readings of a meter
    /// beside the failures of each period. Else one more failure could end the suspicion, and raise the confidence.
    /// </summary>
    public static List<LogEntry>? InAnotherForm(List<LogEntry> records)
    {
        if (records.Count < FewestRowsInAnotherForm)
        {
            return null;
        }

        List<LogEntry> oldestFirst =
            records[0].Exposure > records[^1].Exposure ? [.. Enumerable.Reverse(records)] : records;
        return Array.Find([oldestFirst, WithFailuresAddedUp(oldestFirst)], MayBe);
    }

    /// <summary>Whether the rows look so. A meter stands still in an idle period, so a longer log may pause.</summary>
    public static bool MayBe(List<LogEntry> records)
    {
        var steps = Differences(records);
        if (records.Count < FewestRows || Faults(steps).Any())
        {
            return false;
        }

        var rises = steps.Skip(1).Count(step => step.Exposure > 0);
        var pauses = steps.Count - 1 - rises;
        return pauses == 0 || (rises >= FewestRisesWithPauses && rises > pauses);
    }

    /// <summary>What each row adds to the one before it. Rows that are labelled as totals stay as they are.</summary>
    public static List<LogEntry> Differences(List<LogEntry> entries)
    {
        var steps = new List<LogEntry>(entries.Count);
        var before = default(Observation);
        foreach (var row in entries)
        {
            if (row.Label.IsTotal)
            {
                steps.Add(row);
                continue;
            }

            var added = row.Seen with
            {
                Exposure = row.Exposure - before.Exposure,
                Failures = row.Seen.Failures - before.Failures,
            };
            steps.Add(new LogEntry(row.At, added, row.Label));
            before = row.Seen;
        }

        return steps;
    }

    /// <summary>An error for each of these differences that no period can have seen.</summary>
    public static IEnumerable<Diagnostic> Faults(List<LogEntry> steps)
    {
        foreach (var step in steps)
        {
            if (step.Exposure < 0 || step.Seen.Failures < 0)
            {
                yield return LogProblems.RunningTotalFalls(step.At);
            }
            else if (!step.Seen.IsPossible)
            {
                yield return LogProblems.RunningTotalImpossible(step.At, step.Seen.InWords);
            }
        }
    }

    private static List<LogEntry> WithFailuresAddedUp(List<LogEntry> records)
    {
        var failures = 0.0;
        return records.ConvertAll(row => new LogEntry(
            row.At,
            row.Seen with
            {
                Failures = failures += row.Seen.Failures,
            },
            row.Label
        ));
    }
}
