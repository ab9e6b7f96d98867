using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Files;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Sources.Tables;

/// <param name="Text">Trimmed.</param>
/// <param name="Number">Its value, if a workbook holds it as a number.</param>
internal readonly record struct Cell(string Text, double? Number = null)
{
    public static Cell Empty => new("");

    /// <summary>
    /// How a workbook shows a date, a percentage or a unit, none of which is in the number that it holds.
    /// </summary>
    public string? Shown { get; init; }

    public bool IsEmpty => Text.Length == 0;

    /// <summary>The cell as a column's name: lower case, with single spaces.</summary>
    public string AsHeading => Phrase.OneLine(Text.Replace('_', ' ').Replace('-', ' ')).ToLowerInvariant();
}

internal sealed record Row(Span At, IReadOnlyList<Cell> Cells)
{
    public Cell this[int column] => column >= 0 && column < Cells.Count ? Cells[column] : Cell.Empty;
}

/// <summary>
/// A CSV file or a sheet: its header, which may stand below a title, and the rows after it that are not blank.
/// </summary>
internal sealed class Table
{
    private readonly List<string> headings;

    private Table(List<Row> rows, int header, char? separator)
    {
        (Header, Separator) = (rows[header], separator);
        headings = Headings(Header);
        Above = rows[..header];

        // Files that were joined repeat their header.
        Rows = [.. rows.Skip(header + 1).Where(row => !Headings(row).SequenceEqual(headings))];

        // An unquoted 1,000 shifts the cells after it, and the last of them may well be empty.
        var width = Math.Max(Header.Cells.Count, Rows.Count == 0 ? 0 : Rows.Min(row => row.Cells.Count));
        if (
            separator is not null
            && Rows.FirstOrDefault(row =>
                row.Cells.Count > width || row.Cells.Skip(Header.Cells.Count).Any(cell => !cell.IsEmpty)
            )
                is { } wide
        )
        {
            throw new UnreadableException(
                $"this row has more cells than the header. Quote a cell that holds '{separator}'.",
                wide.At
            );
        }
    }

    public Row Header { get; }

    public IReadOnlyList<Row> Above { get; }

    public IReadOnlyList<Row> Rows { get; }

    /// <summary>Null for a workbook.</summary>
    public char? Separator { get; }

    /// <summary>A warning for each other sheet that has some of its headings.</summary>
    public IEnumerable<Diagnostic> SheetsLeftOut =>
        OtherSheets.Where(SharesHeadings).Select(other => TableProblems.SheetLeftOut(other.At, other.Name));

    /// <summary>A warning for each further sheet that has numbers.</summary>
    public IEnumerable<Diagnostic> NumbersLeftOut =>
        OtherSheets
            .Where(other => other.MayHoldNumbers && !SharesHeadings(other))
            .Select(other => TableProblems.NumbersLeftOut(other.At, other.Name));

    public IReadOnlyList<string> Columns => headings;

    private Sheet? Sheet { get; init; }

    private IReadOnlyList<Sheet> OtherSheets { get; init; } = [];

    /// <summary>The table whose header has these columns; null if the file has none.</summary>
    /// <exception cref="UnreadableException">The file is damaged, or has several.</exception>
    public static Table? Find(InputFile input, Func<List<string>, bool> isHeader)
    {
        int HeaderIn(List<Row> rows) => rows.FindIndex(row => isHeader(Headings(row)));
        if (Workbook.Is(input))
        {
            var all = Workbook.Sheets(input).ToLookup(sheet => HeaderIn(sheet.Rows) >= 0);
            return all[true].ToList() switch
            {
                [] => null,
                [var only] => new Table(only.Rows, HeaderIn(only.Rows), null)
                {
                    Sheet = only,
                    OtherSheets = [.. all[false]],
                },
                var sheets => throw new UnreadableException(
                    $"the sheets {Phrase.List(sheets.Select(sheet => $"'{sheet.Name}'"))} all hold such a table. "
                        + "Put the rows on one sheet."
                ),
            };
        }

        var file = input.Decode();
        foreach (var separator in ",;\t|")
        {
            if (Csv.Rows(file, separator, strict: false).Any(row => isHeader(Headings(row))))
            {
                var rows = Csv.Rows(file, separator, strict: true).ToList();
                return new Table(rows, HeaderIn(rows), separator);
            }
        }

        return null;
    }

    /// <summary>Not for a log, whose merged counts would be counted again in each row.</summary>
    public List<Row> RowsWithMergedCellsFilled() =>
        MergedCells.Fill(
            Rows,
            Sheet?.Merged.Where(range => range.FirstLine > Header.At.Line) ?? [],
            Header.Cells.Count
        );

    /// <summary>The one column with any of these names; −1 if there is none.</summary>
    public int Column(params string[] names)
    {
        var first = headings.FindIndex(names.Contains);
        return first == headings.FindLastIndex(names.Contains)
            ? first
            : throw new UnreadableException($"it has two columns for '{names[0]}'. Keep one.", Header.At);
    }

    /// <summary>An error for each cell of these columns, below the header, whose value cannot be trusted.</summary>
    public IEnumerable<Diagnostic> UnsoundIn(IReadOnlyList<int> columns)
    {
        if (Sheet is not { } sheet)
        {
            return [];
        }

        var headerLine = Header.At.Line;
        var faults =
            from cell in sheet.Unsound
            where cell.Line > headerLine
            from column in columns
            where column >= cell.FirstColumn && column <= cell.LastColumn
            select TableProblems.UnsoundCell(sheet.Text.Line(cell.Line), sheet.Name, headings[column], cell.Fault);
        return faults;
    }

    private static List<string> Headings(Row row) => [.. row.Cells.Select(cell => cell.AsHeading)];

    private bool SharesHeadings(Sheet other) =>
        other.Rows.Exists(row => Headings(row).Intersect(headings).Any(heading => heading.Length > 0));
}
