using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Files;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Sources.Tables;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Binding.Loading;

/// <summary>
/// A table with a row for each instance, such as a hazard log. No row is taken for a total or a footer.
/// </summary>
internal sealed class InstanceTable
{
    private readonly Table table;
    private readonly List<string> keys;
    private readonly int nameColumn;

    /// <exception cref="UnreadableException">It is damaged, or has no such column.</exception>
    public InstanceTable(InputFile input, string nameHeading)
    {
        var key = KeyOf(nameHeading);
        table = Table.Find(input, headings => headings.Exists(heading => KeyOf(heading) == key))
            ?? throw new UnreadableException(
                $"it has no column '{nameHeading}'. Write the heading of the column that names the rows after 'as'."
            );
        keys = [.. table.Header.Cells.Select(cell => KeyOf(cell.Text))];
        nameColumn = keys.IndexOf(key);
    }

    public int RowCount => table.Rows.Count;

    private int Width => table.Rows.Select(row => row.Cells.Count).Append(keys.Count).Max();

    /// <summary>The instances that it asks for; null if it has an error.</summary>
    /// <param name="import">The statement that names it.</param>
    /// <param name="parameters">Those of the pattern.</param>
    /// <param name="common">The values that the statement gives to every row.</param>
    /// <param name="diagnostics">Takes the errors.</param>
    public List<InstanceOrder>? Orders(
        InstanceSyntax import,
        IReadOnlyList<ParameterSyntax> parameters,
        IReadOnlyDictionary<string, ParameterValue> common,
        DiagnosticBag diagnostics
    )
    {
        var columns = parameters
            .DistinctBy(parameter => parameter.Name.Text)
            .ToDictionary(parameter => parameter, parameter => keys.IndexOf(KeyOf(parameter.Name.Text)));
        List<Diagnostic> faults =
        [
            .. ShapeFaults(),
            .. HeadingFaults(columns, common),
            .. table.UnsoundIn([.. Enumerable.Range(0, keys.Count)]),
        ];
        diagnostics.AddRange([
            .. faults,
            .. table.SheetsLeftOut,
            .. table.Above.Where(LooksLikeARecord).Select(row => Problem.RowAboveHeader(row.At)),
        ]);
        if (faults.Count > 0)
        {
            return null;
        }

        var read = columns
            .Where(entry => entry.Value >= 0)
            .Select(entry => (Parameter: entry.Key, Column: entry.Value, Values: new CellValues(table, entry.Value)))
            .ToList();
        var tagColumns = Enumerable
            .Range(0, Width)
            .Except(columns.Values)
            .Where(column => column != nameColumn)
            .ToList();
        var file = table.Header.At.File.CopyFor(import.At.File.Instance);
        var orders = new List<InstanceOrder>();
        foreach (var row in table.Rows.Select(row => row with { At = row.At with { File = file } }))
        {
            var places = PlacesOfCells(row);
            var values = new Dictionary<string, ParameterValue>(common);
            foreach (var (parameter, column, cellValues) in read)
            {
                if (!row[column].IsEmpty)
                {
                    values[parameter.Name.Text] = cellValues.Of(row[column], places[column]);
                }
                else if (parameter.Default is null)
                {
                    faults.Add(
                        Problem.ValueMissing(places[column], parameter.Name.Text, parameter.At, "Fill in the cell.")
                    );
                }
            }

            if (row[nameColumn].IsEmpty)
            {
                faults.Add(
                    Problem.FaultyHazardTable(
                        places[nameColumn],
                        $"This row has no '{HeadingOf(nameColumn)}' to name it. Fill in the cell, or remove the row."
                    )
                );
            }

            var tags = tagColumns
                .Where(column => !row[column].IsEmpty)
                .Select(column => new TagSyntax(places[column], HeadingOf(column), CellValues.TextOf(row[column])));
            var instance = new Instance(Phrase.OneLine(CellValues.TextOf(row[nameColumn])), import.At, row.At);
            orders.Add(new InstanceOrder(instance, values, [.. tags]));
        }

        diagnostics.AddRange(faults);
        return faults.Count > 0 ? null : orders;
    }

    // Letter case, spaces, hyphens and underscores do not count.
    private static string KeyOf(string heading) =>
        string.Concat(heading.Where(letter => !char.IsWhiteSpace(letter) && letter is not ('_' or '-')))
            .ToLowerInvariant();

    // "Target (per year)" is no match for Target, and must not leave it at its default unnoticed.
    private static bool IsNearly(string heading, string parameter) =>
        Spelling.AreWithinTwoSlips(heading, parameter)
        || (
            heading.StartsWith(parameter, StringComparison.Ordinal) && !char.IsLetterOrDigit(heading[parameter.Length])
        );

    private string HeadingOf(int column) =>
        table.Header[column].IsEmpty ? $"Column {Show.Count(column + 1)}" : Phrase.OneLine(table.Header[column].Text);

    // Sorting a sheet with its header leaves rows above it.
    private bool LooksLikeARecord(Row row)
    {
        var headings = keys.Count(key => key.Length > 0);
        return !row[nameColumn].IsEmpty
            && row.Cells.Count(cell => !cell.IsEmpty) >= Math.Max(Math.Min(2, headings), headings / 2);
    }

    private IEnumerable<Diagnostic> ShapeFaults()
    {
        if (table.Rows.Count == 0)
        {
            yield return Problem.FaultyHazardTable(
                table.Header.At,
                "The table has no rows, so nothing would be argued. Restore them, or remove the import."
            );
        }

        var places = PlacesOfCells(table.Header);
        foreach (
            var column in Enumerable
                .Range(0, keys.Count)
                .Where(column => keys[column].Length > 0 && keys.IndexOf(keys[column]) < column)
        )
        {
            yield return Problem.FaultyHazardTable(
                places[column],
                $"The table has two columns for '{HeadingOf(column)}'. Rename one."
            );
        }
    }

    private IEnumerable<Diagnostic> HeadingFaults(
        Dictionary<ParameterSyntax, int> columns,
        IReadOnlyDictionary<string, ParameterValue> common
    )
    {
        var places = PlacesOfCells(table.Header);
        var unused = Enumerable
            .Range(0, keys.Count)
            .Except(columns.Values)
            .Where(column => column != nameColumn && keys[column].Length > 0)
            .ToList();
        foreach (var (parameter, column) in columns)
        {
            var name = parameter.Name.Text;
            var near = column >= 0 ? -1 : unused.FirstOrDefault(other => IsNearly(keys[other], KeyOf(name)), -1);
            if (column >= 0 && common.TryGetValue(name, out var value))
            {
                yield return Problem.StatedTwice(value.At, $"A value for '{name}'", places[column]);
            }
            else if (near >= 0)
            {
                yield return Problem.FaultyHazardTable(
                    places[near],
                    $"The heading '{HeadingOf(near)}' is nearly the parameter '{name}', which has no column. "
                        + $"Write '{name}', or a heading that is clearly another."
                );
            }
            else if (column < 0 && parameter.Default is null && !common.ContainsKey(name))
            {
                yield return Problem.ValueMissing(table.Header.At, name, parameter.At, $"Add a column '{name}'.");
            }
        }
    }

    // A cell whose text is not in the line as it stands, since it has quotes or several lines, gets the whole line.
    private Span[] PlacesOfCells(Row row)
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
