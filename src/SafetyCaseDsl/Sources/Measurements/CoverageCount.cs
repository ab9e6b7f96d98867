using System.Globalization;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Sources.Measurements;

internal enum CoverageKind
{
    Line,
    Branch,
    Function,
}

/// <summary>How many lines, branches or functions were run, and how many there are.</summary>
internal readonly record struct CoverageCount(long Covered, long Total)
{
    public double Share => (double)Covered / Total;

    public static CoverageCount OfOne(bool isCovered) => new(isCovered ? 1 : 0, 1);

    public static CoverageCount Sum(IEnumerable<CoverageCount> counts) =>
        counts.Aggregate(default(CoverageCount), (sum, one) => new(sum.Covered + one.Covered, sum.Total + one.Total));

    /// <summary>Points with one key may be one point or several. The lower of the two figures holds for both.</summary>
    public static CoverageCount OfPointsThatMayRepeat<TKey>(IEnumerable<(TKey Key, bool WasRun)> points)
    {
        var runs = points.ToLookup(point => point.Key, point => point.WasRun);
        var apart = Sum(runs.SelectMany(ofOneKey => ofOneKey).Select(OfOne));
        var merged = Sum(runs.Select(ofOneKey => OfOne(ofOneKey.Contains(true))));
        return merged.Share < apart.Share ? merged : apart;
    }

    /// <summary>Whether a count of executions is above zero. Some tools write large ones with an exponent.</summary>
    /// <exception cref="UnreadableException">It is no count.</exception>
    public static bool WasRun(string? hits) =>
        double.TryParse(hits, NumberStyles.Float, CultureInfo.InvariantCulture, out var count)
        && count >= 0
        && double.IsInteger(count)
            ? count > 0
            : throw NoCount(hits);

    /// <exception cref="UnreadableException">It is no count.</exception>
    public static long Whole(string? text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var count)
            ? count
            : throw NoCount(text);

    private static UnreadableException NoCount(string? text) =>
        new(text is null ? "a count is missing from it." : $"it has '{Phrase.OneLine(text, 40)}' for a count.");
}
