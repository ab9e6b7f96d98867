using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Sources.Tables;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Sources.Logs;

/// <summary>Reads the cells of a log's rows.</summary>
internal sealed class LogTable
{
    private readonly Table table;
    private readonly DiagnosticBag diagnostics;
    private readonly TableNumbers numbers;
    private readonly int exposure;
    private readonly ExposureUnit unit;
    private readonly int failures;

    /// <exception cref="UnreadableException">A row with numbers stands above the header.</exception>
    public LogTable(LogColumns columns, DiagnosticBag diagnostics)
    {
        this.diagnostics = diagnostics;
        (table, exposure, unit, failures) = columns;
        if (table.Above.FirstOrDefault(HasFigures) is { } early)
        {
            throw new UnreadableException(
                "this row has numbers, but stands above the header. Move it below.",
                early.At
            );
        }

        var cells = table.Rows.SelectMany(row => new[] { row[exposure], row[failures] });
        numbers = new TableNumbers(cells, table.Separator);
    }

    /// <summary>Null if a cell cannot be read, which is reported.</summary>
    /// <exception cref="UnreadableException">It has no rows.</exception>
    public List<LogEntry>? Entries()
    {
        diagnostics.AddRange(table.SheetsLeftOut);
        diagnostics.AddRange(table.NumbersLeftOut);
        var unsound = table.UnsoundIn([exposure, failures]).ToList();
        if (unsound.Count > 0)
        {
            diagnostics.AddRange(unsound);
            return null;
        }

        if (table.Rows.Count == 0)
        {
            throw new UnreadableException("it has no rows below its header. Add them.", table.Header.At);
        }

        var entries = table.Rows.Select(EntryOf).OfType<LogEntry>().ToList();
        return entries.Count == table.Rows.Count ? entries : null;
    }

    private bool HasFigures(Row row) => row[failures].Text is [>= '0' and <= '9', ..] && !row[exposure].IsEmpty;

    private LogEntry? EntryOf(Row row)
    {
        var onDemand = unit == ExposureUnit.Demands;
        var exposed = Number(row, exposure, unit.Many, isCount: onDemand);
        var failed = Number(row, failures, "failures", isCount: true);
        if (exposed is null || failed is null)
        {
            return null;
        }

        var label = new RowLabel([.. row.Cells.Where((_, column) => column != exposure && column != failures)]);
        var writtenIn = onDemand || unit == ExposureUnit.Hours ? null : unit;
        return new LogEntry(
            row.At,
            new Observation(exposed.Value, failed.Value, onDemand) { WrittenIn = writtenIn },
            label
        );
    }

    private double? Number(Row row, int column, string heading, bool isCount)
    {
        var cell = row[column];
        var (value, fault) = numbers.Read(cell, isCount);
        if (value is >= 0 and <= 1e18 && (!isCount || double.IsInteger(value.Value)))
        {
            return value;
        }

        var range = $"must be {(isCount ? "a whole number" : "a number")} from 0 to 1e18";
        var cause = value is null ? fault : range;
        var message = cell.IsEmpty
            ? $"The '{heading}' cell of this row is empty, and an empty cell is not a zero. "
                + "Write the number, or remove the row."
            : $"'{Phrase.OneLine(cell.Text, 40)}' under '{heading}' {cause}.";
        diagnostics.Add(LogProblems.WrongCell(row.At, message));
        return null;
    }
}
