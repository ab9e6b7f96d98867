using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Sources.Tables;

namespace SafetyCaseDsl.Binding.Loading;

/// <summary>Signs that the header of a table of instances is not where it should be.</summary>
internal sealed class StrayRows(Table table, TableHeadings headings)
{
    /// <summary>Sorting a sheet with its header leaves rows above it, whose hazards would go unargued.</summary>
    public IEnumerable<Diagnostic> AboveHeader() =>
        table
            .Above.Where(LooksLikeARecord)
            .Select(row =>
                IsLikeThoseBelow(row)
                    ? Problem.FaultyHazardTable(
                        row.At,
                        "This row is like those of the table, but stands above the header. "
                            + "Move it down. If it is a title, keep it in one cell."
                    )
                    : Problem.RowAboveHeader(row.At)
            );

    /// <summary>
    /// After a title block with a cell "ID", or in tables that were joined, cells would be read under wrong headings.
    /// </summary>
    public IEnumerable<Diagnostic> FurtherHeaders(IEnumerable<string> parameters)
    {
        var nameKey = TableHeadings.KeyOf(headings.TextOf(headings.NameColumn));
        var parameterKeys = parameters.Select(TableHeadings.KeyOf).Where(key => key != nameKey).ToHashSet();
        foreach (var row in table.Rows)
        {
            var keys = row.Cells.Select(cell => TableHeadings.KeyOf(cell.Text)).ToList();
            if (keys.Contains(nameKey) && keys.Exists(parameterKeys.Contains))
            {
                yield return Problem.FaultyHazardTable(
                    row.At,
                    $"This row looks like a header, and differs from the one at {table.Header.At}. Keep one of them."
                );
            }
        }
    }

    private bool LooksLikeARecord(Row row)
    {
        var columns = headings.Columns.Count();
        return !row[headings.NameColumn].IsEmpty
            && row.Cells.Count(cell => !cell.IsEmpty) >= Math.Max(Math.Min(2, columns), columns / 2);
    }

    // It has a value wherever they all have one, and a number wherever they all have one. In a table of one column,
    // every title would be like that.
    private bool IsLikeThoseBelow(Row row) =>
        headings.Columns.Count() > 1
        && headings.Columns.All(column =>
            Shares(row, column, cell => !cell.IsEmpty) && Shares(row, column, CellValues.HasNumber)
        );

    private bool Shares(Row row, int column, Func<Cell, bool> trait) =>
        trait(row[column]) || !table.Rows.All(below => trait(below[column]));
}
