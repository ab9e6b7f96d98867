using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Sources.Logs;

/// <summary>Finds the rows of a log that are sums of rows next to them, whatever their labels.</summary>
/// <remarks>In a long log some rows equal such a sum by chance, so there a match needs a further sign.</remarks>
internal sealed class SumRows
{
    private const double SmallestSum = 100;
    private const double FarAbove = 8;

    private readonly bool isShort;
    private readonly bool isDated;
    private readonly Func<LogEntry, string?> dateOf;
    private readonly HashSet<LogEntry> withOwnDate;

    /// <param name="records">All rows with exposure that are not labelled as totals.</param>
    public SumRows(List<LogEntry> records)
    {
        isShort = records.Count < Coincidence.FewestRows;

        // Among days or sites, a month is the head of a group and not a date.
        bool AreMost(Func<LogEntry, bool> fit) => 4 * records.Count(fit) >= 3 * records.Count;
        var isMonthly = AreMost(row => row.Label is { Month: not null, Day: null });
        dateOf = isMonthly ? row => row.Label.Month : row => row.Label.Day;
        isDated = AreMost(row => dateOf(row) is not null);
        var ownDates = records.GroupBy(dateOf).Where(same => same.Key is not null && same.Count() == 1);
        withOwnDate = [.. ownDates.Select(Enumerable.First)];
    }

    /// <summary>The sums among these rows, which are all of the log or what an earlier search left of it.</summary>
    public HashSet<LogEntry> In(List<LogEntry> rows)
    {
        SumMatches[] sides = [new SumMatches(rows, MayBeSum), new SumMatches([.. Enumerable.Reverse(rows)], MayBeSum)];
        var matches = sides.SelectMany(side => side.All).ToHashSet();
        if (matches.Count == 0)
        {
            return [];
        }

        // The parts of a group may match by chance, so where groups fill the log, only their sums are taken.
        var ofGroups = sides.SelectMany(side => side.OfUnbrokenGroups()).ToHashSet();
        if (ofGroups.Count > 0)
        {
            return ofGroups;
        }

        if (isShort)
        {
            return matches;
        }

        return
        [
            .. sides.SelectMany(side => side.OfManyOrAll()),
            .. matches.Where(row => isDated && dateOf(row) is null),
            .. StandingOut(matches, rows),
            .. BeyondChance(matches, rows, sides),
        ];
    }

    private static double Median(IEnumerable<LogEntry> rows)
    {
        var exposures = rows.Select(row => row.Exposure).Order().ToList();
        return exposures[(exposures.Count - 1) / 2];
    }

    // Far above every ordinary row, by the measure of how much those differ among themselves.
    private static IEnumerable<LogEntry> StandingOut(HashSet<LogEntry> matches, List<LogEntry> rows)
    {
        var ordinary = rows.FindAll(row => !matches.Contains(row));
        if (ordinary.Count == 0)
        {
            return [];
        }

        var (smallest, largest) = (ordinary.Min(row => row.Exposure), ordinary.Max(row => row.Exposure));
        var threshold = largest * Math.Min(largest / smallest, FarAbove);
        return matches.Where(row => row.Exposure > threshold);
    }

    // Sums are the largest rows. So take as many of the largest as hold more matches than chance would give them.
    private static List<LogEntry> BeyondChance(HashSet<LogEntry> matches, List<LogEntry> rows, SumMatches[] sides)
    {
        var typical = Median(rows);
        var chances = sides.SelectMany(side => side.Chances(typical)).ToLookup(one => one.Row, one => one.Chance);
        var (found, expected, taken) = (new List<LogEntry>(), 0.0, 0);
        foreach (var equals in rows.GroupBy(row => row.Exposure).OrderByDescending(group => group.Key))
        {
            var before = found.Count;
            expected += equals.Sum(row => chances[row].Sum());
            found.AddRange(equals.Where(matches.Contains));
            if (found.Count > before && IsTooMany(found.Count, expected))
            {
                taken = found.Count;
            }
        }

        return found[..taken];
    }

    // Coincidences come about as the events of a Poisson process do.
    private static bool IsTooMany(int found, double expected) =>
        found > expected && Tails.Gamma(found, expected).Below < Coincidence.Level;

    private bool MayBeSum(LogEntry row) => row.Exposure >= SmallestSum && !withOwnDate.Contains(row);
}
