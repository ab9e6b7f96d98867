using SafetyCaseDsl.Sources.Tables;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Binding.Loading;

/// <summary>Finds where the cells of a row stand in its line, for messages to point at.</summary>
internal static class CellPlaces
{
    /// <summary>A cell that is not in the line as it stands, such as one with quotes, gets the whole line.</summary>
    public static Span[] Of(Row row, Table table)
    {
        var (line, from) = (row.At.Text, 0);
        var places = new Span[Math.Max(row.Cells.Count, table.Header.Cells.Count)];
        for (var column = 0; column < places.Length; column++)
        {
            var text = row[column].Text;
            var found = line.IndexOf(text, from, StringComparison.Ordinal);
            places[column] = found < 0 ? row.At : new Span(row.At.File, row.At.Start + found, text.Length);
            if (found >= 0)
            {
                var separator = line.IndexOf(table.Separator ?? '|', found + text.Length);
                from = separator < 0 ? line.Length : separator + 1;
            }
        }

        return places;
    }
}
