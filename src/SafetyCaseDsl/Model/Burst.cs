using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Model;

/// <summary>A row of a log, or a run of rows that starts at its first or ends at its last.</summary>
/// <param name="First">The first row of the run.</param>
/// <param name="Last">Its last.</param>
/// <param name="Seen">What they saw together.</param>
/// <param name="RowsOfLog">How many rows the whole log has.</param>
internal sealed record Burst(Span First, Span Last, Observation Seen, int RowsOfLog)
{
    /// <summary>Three runs are tried for each row, and they share the 5% (Bonferroni).</summary>
    public double Level => Observation.Significance / (3.0 * RowsOfLog);

    public string Place => First == Last ? $"in the row at {First}" : $"in the rows from {First} to line {Last.Line}";

    /// <summary>
    /// The one that contradicts the most; null if there is no failure, or no row apart from the whole.
    /// </summary>
    public static Burst? Sharpest(IReadOnlyList<LogRow> rows)
    {
        if (rows.Count < 2 || All(rows).MaxBy(burst => RoughCriticalValue(burst.Seen)) is not { } sharpest)
        {
            return null;
        }

        // After a good guess few others are sharper, and only those cost a search.
        var below = sharpest.Seen.CriticalValue(sharpest.Level);
        foreach (var burst in All(rows))
        {
            if (burst.Seen.Contradicts(below, burst.Level))
            {
                (sharpest, below) = (burst, burst.Seen.CriticalValue(burst.Level));
            }
        }

        return sharpest;
    }

    private static double RoughCriticalValue(Observation seen) =>
        seen.Likeliest * Math.Exp(-5 / Math.Sqrt(seen.Failures));

    // A run whose free end is a clean row is less sharp than the run without that row.
    private static IEnumerable<Burst> All(IReadOnlyList<LogRow> rows)
    {
        var (fromFirst, toLast) = (default(Observation), default(Observation));
        for (var index = 0; index < rows.Count; index++)
        {
            var (early, late) = (rows[index], rows[^(index + 1)]);
            (fromFirst, toLast) = (fromFirst + early.Seen, toLast + late.Seen);
            if (early.Seen.Failures > 0)
            {
                yield return new Burst(early.At, early.At, early.Seen, rows.Count);
                yield return new Burst(rows[0].At, early.At, fromFirst, rows.Count);
            }

            if (late.Seen.Failures > 0)
            {
                yield return new Burst(late.At, rows[^1].At, toLast, rows.Count);
            }
        }
    }
}
