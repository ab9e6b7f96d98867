using System.Text;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Reports;

/// <summary>Lines and tables of plain text and Markdown.</summary>
internal static class TextLayout
{
    private const int WidestColumn = 40;

    /// <summary>Appends a line that ends in LF on every system, and that a terminal will not obey.</summary>
    public static StringBuilder Line(this StringBuilder text, string line = "") =>
        text.Append(Phrase.Printable(line)).Append('\n');

    public static string Columns(IEnumerable<string[]> rows, string indent)
    {
        var cells = rows.Select(row => Array.ConvertAll(row, cell => Phrase.OneLine(cell))).ToList();
        var widths = Enumerable
            .Range(0, cells.Count == 0 ? 0 : cells[0].Length)
            .Select(column => Math.Min(WidestColumn, cells.Max(row => row[column].Length)))
            .ToList();
        return string.Concat(
            cells.Select(row =>
                $"{indent}{string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd()}\n"
            )
        );
    }

    public static string MarkdownTable(string[] header, IEnumerable<string[]> rows) =>
        $"\n| {string.Join(" | ", header)} |\n|{string.Concat(header.Select(_ => " --- |"))}\n"
        + string.Concat(rows.Select(row => $"| {string.Join(" | ", row.Select(Escape.Markdown))} |\n"));
}
