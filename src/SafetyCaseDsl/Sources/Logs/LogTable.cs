using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Files;
using SafetyCaseDsl.Sources.Tables;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Sources.Logs;

/// <summary>Finds a log's columns, and reads the cells of its rows.</summary>
internal sealed class LogTable
{
    private static readonly string[] Demands = ["demands", "demand"];
    private static readonly string[] Hours = ["hours", "hour"];
    private static readonly string[] Failures = ["failures", "failure"];

    private readonly Table table;
    private readonly DiagnosticBag diagnostics;
    private readonly TableNumbers numbers;
    private readonly int exposure;
    private readonly int failures;
    private readonly bool onDemand;

    /// <exception cref="UnreadableException">It holds no such table.</exception>
    public LogTable(InputFile input, DiagnosticBag diagnostics)
    {
        this.diagnostics = diagnostics;
        table = Table.Find(input, IsHeader)
            ?? throw new UnreadableException(
                "no row has the headings 'failures' and either 'demands' or 'hours'. Name the columns so."
            );
        var (demands, hours) = (table.Column(Demands), table.Column(Hours));
        (onDemand, exposure, failures) = (demands >= 0, Math.Max(demands, hours), table.Column(Failures));
        if (onDemand && hours >= 0)
        {
            throw new UnreadableException(
                "it has both 'demands' and 'hours'. Rename the column that is not to be summed.",
                table.Header.At
            );
        }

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

    private static bool IsHeader(List<string> headings) =>
        headings.Exists(Failures.Contains) && (headings.Exists(Demands.Contains) || headings.Exists(Hours.Contains));

    private bool HasFigures(Row row) => row[failures].Text is [>= '0' and <= '9', ..] && !row[exposure].IsEmpty;

    private LogEntry? EntryOf(Row row)
    {
        var exposed = Number(row, exposure, onDemand ? Demands[0] : Hours[0], isCount: onDemand);
        var failed = Number(row, failures, Failures[0], isCount: true);
        if (exposed is null || failed is null)
        {
            return null;
        }

        var label = new RowLabel([.. row.Cells.Where((_, column) => column != exposure && column != failures)]);
        return new LogEntry(row.At, new Observation(exposed.Value, failed.Value, onDemand), label);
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
