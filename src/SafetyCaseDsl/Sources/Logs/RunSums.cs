namespace SafetyCaseDsl.Sources.Logs;

/// <summary>Tells whether a row equals a run of other rows, within the rounding of the cells.</summary>
/// <remarks>A run is given by two places. Place 0 is before the first row, and place n is after the last.</remarks>
internal sealed class RunSums
{
    // Sums of hours are not exact in binary.
    private const double Slack = 1e-9;

    private readonly double[] least;
    private readonly double[] most;
    private readonly double[] failures;

    public RunSums(List<LogEntry> rows)
    {
        (least, most, failures) = (new double[rows.Count + 1], new double[rows.Count + 1], new double[rows.Count + 1]);
        foreach (var (index, row) in rows.Index())
        {
            least[index + 1] = least[index] + Least(row);
            most[index + 1] = most[index] + Most(row);
            failures[index + 1] = failures[index] + row.Seen.Failures;
        }
    }

    /// <summary>Where the shortest run starts that ends at this place and sums to the row; null if none does.</summary>
    /// <param name="row">The supposed sum.</param>
    /// <param name="end">Where the run ends.</param>
    /// <param name="starts">The places at which a run may start, in rising order.</param>
    /// <param name="fewestRows">The least length of the run.</param>
    public int? StartOfRun(LogEntry row, int end, IReadOnlyList<int> starts, int fewestRows)
    {
        bool IsLongEnough(int start) =>
            end - start >= fewestRows
            && most[end] - most[start] >= Least(row)
            && failures[end] - failures[start] >= row.Seen.Failures;

        // A longer run never sums to less, so bisection finds the last start that gives enough.
        var (enough, tooShort) = (-1, starts.Count);
        while (tooShort - enough > 1)
        {
            var middle = (enough + tooShort) / 2;
            (enough, tooShort) = IsLongEnough(starts[middle]) ? (middle, tooShort) : (enough, middle);
        }

        return enough >= 0 && IsSum(row, starts[enough], end) ? starts[enough] : null;
    }

    public bool IsSum(LogEntry row, int start, int end) =>
        failures[end] - failures[start] == row.Seen.Failures
        && least[end] - least[start] <= Most(row)
        && most[end] - most[start] >= Least(row);

    private static double Least(LogEntry row) => row.Exposure - Margin(row);

    private static double Most(LogEntry row) => row.Exposure + Margin(row);

    private static double Margin(LogEntry row) => row.Seen.OnDemand ? 0 : row.Rounding + (Slack * row.Exposure);
}
