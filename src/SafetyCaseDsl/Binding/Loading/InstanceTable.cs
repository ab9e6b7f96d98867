using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Files;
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
    private readonly TableHeadings headings;
    private readonly List<Row> rows;

    /// <exception cref="UnreadableException">It is damaged, or has no such column.</exception>
    public InstanceTable(InputFile input, string nameHeading)
    {
        var key = TableHeadings.KeyOf(nameHeading);
        table = Table.Find(input, cells => cells.Exists(cell => TableHeadings.KeyOf(cell) == key))
            ?? throw new UnreadableException(
                $"it has no column '{nameHeading}'. Write the heading of the column that names the rows after 'as'."
            );
        headings = new TableHeadings(table, nameHeading);

        // Else the lower cells of a merged range would seem empty, and take the default.
        rows = table.RowsWithMergedCellsFilled();
    }

    public int RowCount => rows.Count;

    /// <summary>The instances that it asks for; null if it has an error.</summary>
    /// <param name="import">The statement that names it.</param>
    /// <param name="declared">The parameters of the pattern's files.</param>
    /// <param name="common">The values that the statement gives to every row.</param>
    /// <param name="diagnostics">Takes the errors.</param>
    public List<InstanceOrder>? Orders(
        InstanceSyntax import,
        IReadOnlyList<ParameterSyntax> declared,
        IReadOnlyDictionary<string, ParameterValue> common,
        DiagnosticBag diagnostics
    )
    {
        // Where several files declare one name, a value is needed if any of them has no default.
        var parameters = declared
            .OrderBy(parameter => parameter.Default is not null)
            .DistinctBy(parameter => parameter.Name.Text)
            .ToList();
        var found = FindingsOnTheWhole(parameters, common);
        var orders = found.Exists(IsError) ? [] : OrdersOfRows(import, parameters, common, found);
        diagnostics.AddRange(found);
        return found.Exists(IsError) ? null : orders;
    }

    private static bool IsError(Diagnostic diagnostic) => diagnostic.Severity == Severity.Error;

    private static Dictionary<string, ParameterValue> ValuesIn(
        Row row,
        Span[] places,
        List<ValueColumn> columns,
        IReadOnlyDictionary<string, ParameterValue> common,
        List<Diagnostic> found
    )
    {
        var values = new Dictionary<string, ParameterValue>(common);
        foreach (var (parameter, column, cells) in columns)
        {
            if (!row[column].IsEmpty)
            {
                values[parameter.Name.Text] = cells.Of(row[column], places[column]);
            }
            else if (parameter.Default is null)
            {
                found.Add(Problem.ValueMissing(places[column], parameter.Name.Text, parameter.At, "Fill in the cell."));
            }
        }

        return values;
    }

    private List<Diagnostic> FindingsOnTheWhole(
        List<ParameterSyntax> parameters,
        IReadOnlyDictionary<string, ParameterValue> common
    )
    {
        var strays = new StrayRows(table, headings);
        List<Diagnostic> found =
        [
            .. headings.Faults(parameters, common),
            .. strays.AboveHeader(),
            .. strays.FurtherHeaders(parameters.Select(parameter => parameter.Name.Text)),
            .. table.UnsoundIn([.. Enumerable.Range(0, table.Header.Cells.Count)]),
            .. table.SheetsLeftOut,
        ];
        if (rows.Count == 0)
        {
            const string Fault =
                "The table has no rows, so nothing would be argued. Restore them, or remove the import.";
            found.Add(Problem.FaultyHazardTable(table.Header.At, Fault));
        }

        return found;
    }

    private List<InstanceOrder> OrdersOfRows(
        InstanceSyntax import,
        List<ParameterSyntax> parameters,
        IReadOnlyDictionary<string, ParameterValue> common,
        List<Diagnostic> found
    )
    {
        var valueColumns = parameters
            .Select(parameter => (Parameter: parameter, Column: headings.ColumnOf(parameter.Name.Text)))
            .Where(match => match.Column >= 0)
            .Select(match => new ValueColumn(match.Parameter, match.Column, new CellValues(table, match.Column)))
            .ToList();
        var tagColumns = Enumerable
            .Range(0, rows.Max(row => row.Cells.Count))
            .Except([headings.NameColumn, .. valueColumns.Select(column => column.Column)])
            .ToList();

        // A name in a cell is looked up where the import stands.
        var file = table.Header.At.File.CopyFor(import.At.File.Instance);
        var orders = new List<InstanceOrder>();
        foreach (var row in rows.Select(row => row with { At = row.At with { File = file } }))
        {
            var places = CellPlaces.Of(row, table);
            var tags = tagColumns
                .Where(column => !row[column].IsEmpty)
                .Select(column => new TagSyntax(
                    places[column],
                    headings.TextOf(column),
                    CellValues.TextOf(row[column])
                ));
            var instance = new Instance(NameOf(row, places, found), import.At, row.At);
            orders.Add(new InstanceOrder(instance, ValuesIn(row, places, valueColumns, common, found), [.. tags]));
        }

        return orders;
    }

    private string NameOf(Row row, Span[] places, List<Diagnostic> found)
    {
        var column = headings.NameColumn;
        if (row[column].IsEmpty)
        {
            var fault = $"This row has no '{headings.TextOf(column)}' to name it. Fill in the cell, or remove the row.";
            found.Add(Problem.FaultyHazardTable(places[column], fault));
        }

        return Phrase.OneLine(CellValues.TextOf(row[column]));
    }

    private sealed record ValueColumn(ParameterSyntax Parameter, int Column, CellValues Cells);
}
