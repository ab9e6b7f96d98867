using System.Collections.Immutable;
using System.Numerics;

namespace SafetyCaseDsl.Sources.Logs;

/// <summary>The rows that equal a run of rows just before them. Given a log in reverse, it finds sums on top.</summary>
internal sealed class SumMatches
{
    private const int ManyRows = 6;

    private readonly List<LogEntry> rows;
    private readonly Func<LogEntry, bool> mayBeSum;

    // For each row, where the run starts that it equals, be that of one row.
    private readonly int?[] starts;
    private readonly bool[] equalsAllBefore;

    public SumMatches(List<LogEntry> rows, Func<LogEntry, bool> mayBeSum)
    {
        (this.rows, this.mayBeSum) = (rows, mayBeSum);
        var sums = new RunSums(rows);
        var places = Enumerable.Range(0, rows.Count).ToList();
        int? StartOf(LogEntry row, int end) =>
            sums.StartOfRun(row, end, places, fewestRows: 2) ?? sums.StartOfRun(row, end, places, fewestRows: 1);

        starts = [.. rows.Select((row, index) => mayBeSum(row) ? StartOf(row, index) : null)];
        equalsAllBefore = [.. rows.Select((row, index) => index > 1 && mayBeSum(row) && sums.IsSum(row, 0, index))];
    }

    /// <summary>Those that equal two or more rows.</summary>
    public IEnumerable<LogEntry> All => rows.Where((_, index) => Parts(index) > 1);

    /// <summary>Those that equal many rows, and either all before them or most of the log.</summary>
    public IEnumerable<LogEntry> OfManyOrAll() =>
        rows.Where((_, index) => SumsAllOthers(index) || SumsManyFromStart(index) || SumsMostOfLog(index));

    /// <summary>The sums of groups that follow each other from the first row on, and leave little over.</summary>
    public List<LogEntry> OfUnbrokenGroups()
    {
        // For each place, the best chain of groups that fills the rows before it.
        var chains = new Chain?[rows.Count + 1];
        chains[0] = Chain.Empty;
        for (var index = 0; index < rows.Count; index++)
        {
            chains[index + 1] = ChainThrough(index, chains);
        }

        var longest = chains.Index().LastOrDefault(chain => chain.Item?.IsTelling(rows.Count - chain.Index) == true);
        return [.. (longest.Item ?? Chain.Empty).Sums];
    }

    /// <summary>About how likely each row is to equal a run before it by chance.</summary>
    /// <param name="typical">The exposure of a typical row.</param>
    public IEnumerable<(LogEntry Row, double Chance)> Chances(double typical)
    {
        // A growing run passes the row in strides of a typical row, and can only stop on a multiple of the grain.
        for (var index = 2; index < rows.Count; index++)
        {
            var row = rows[index];
            if (mayBeSum(row))
            {
                var rounding = row.Rounding + (rows[index - 1].Rounding * Math.Max(2, row.Exposure / typical));
                yield return (row, Math.Min(1, (Grain(rows[(index - 2)..(index + 1)]) + (2 * rounding)) / typical));
            }
        }
    }

    // The largest number that divides each exposure: 50 for 700, 900 and 850.
    private static double Grain(List<LogEntry> some)
    {
        const double Scale = 1e6;
        var scaled = some.Select(row => new BigInteger(Math.Round(row.Exposure * Scale)));
        return (double)scaled.Aggregate(BigInteger.GreatestCommonDivisor) / Scale;
    }

    private int Parts(int index) => starts[index] is { } start ? index - start : 0;

    private bool SumsAllOthers(int index) => equalsAllBefore[index] && index == rows.Count - 1;

    private bool SumsManyFromStart(int index) => equalsAllBefore[index] && index >= ManyRows;

    private bool SumsMostOfLog(int index) => Parts(index) >= ManyRows && 3 * Parts(index) >= 2 * rows.Count;

    private Chain? ChainThrough(int index, Chain?[] chains)
    {
        if (starts[index] is { } start && chains[start] is { } before)
        {
            return before.WithGroup(rows[index], Parts(index));
        }

        // A larger row just after the sum of a group may be a sum of groups. The next level tries it.
        var mayBeHigherSum = index > 0 && mayBeSum(rows[index]) && rows[index].Exposure > rows[index - 1].Exposure;
        return mayBeHigherSum && chains[index] is { Groups: > 0 } chain ? chain : null;
    }

    /// <param name="Sums">The row that sums each group.</param>
    /// <param name="Groups">How many groups have several rows.</param>
    /// <param name="Singles">How many have one.</param>
    /// <param name="Parts">How many rows the former hold.</param>
    /// <param name="Largest">How many rows the largest holds.</param>
    private sealed record Chain(ImmutableStack<LogEntry> Sums, int Groups, int Singles, int Parts, int Largest)
    {
        public static Chain Empty { get; } = new([], 0, 0, 0, 0);

        public Chain WithGroup(LogEntry sum, int parts) =>
            parts == 1
                ? this with
                {
                    Sums = Sums.Push(sum),
                    Singles = Singles + 1,
                }
                : new Chain(Sums.Push(sum), Groups + 1, Singles, Parts + parts, Math.Max(Largest, parts));

        // What is left over may be a group that is not finished, as the present quarter.
        public bool IsTelling(int leftOver)
        {
            var leavesLittle = leftOver == 0 || (leftOver <= Largest && Parts >= ManyRows);
            return Groups >= 2 && Groups >= Singles && leavesLittle;
        }
    }
}
