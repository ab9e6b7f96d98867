namespace SafetyCaseDsl.Sources.Tables;

/// <summary>Cells that a sheet shows as one, with the value of the first. Lines count from 1, columns from 0.</summary>
internal sealed record MergedCells(int FirstLine, int LastLine, int FirstColumn, int LastColumn)
{
    /// <summary>The rows, with that value in each of the merged cells.</summary>
    /// <param name="rows">In the order of their lines.</param>
    /// <param name="ranges">Those that start below the header.</param>
    /// <param name="width">The header's. A range may well run on to the sheet's edge.</param>
    public static List<Row> Fill(IReadOnlyList<Row> rows, IEnumerable<MergedCells> ranges, int width)
    {
        var (filled, lines) = (rows.ToList(), rows.Select(row => row.At.Line).ToList());
        foreach (var range in ranges)
        {
            // If the first row is not there, it is blank, and so is the value.
            var first = lines.BinarySearch(range.FirstLine);
            for (var index = first; first >= 0 && index < lines.Count && lines[index] <= range.LastLine; index++)
            {
                filled[index] = range.Filled(filled[index], rows[first][range.FirstColumn], width);
            }
        }

        return filled;
    }

    private Row Filled(Row row, Cell value, int width)
    {
        var cells = Enumerable
            .Range(0, Math.Max(row.Cells.Count, width))
            .Select(column => column >= FirstColumn && column <= LastColumn ? value : row[column]);
        return row with { Cells = [.. cells] };
    }
}
