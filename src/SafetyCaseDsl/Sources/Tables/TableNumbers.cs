using System.Text.RegularExpressions;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Sources.Tables;

/// <summary>
/// Reads numbers in any of the ways that spreadsheets write them. The cells settle among themselves what "6.000" means.
/// </summary>
internal sealed partial class TableNumbers
{
    private const string OptionalSign = @"[-+\u2212]?";
    private const string GroupedDigits = @"[1-9][0-9]{0,2}(?:[,_'\u2019\s][0-9]{3})+";
    private const string WholePart = $@"(?:[0-9]+|{GroupedDigits}|(?=\.))";
    private const string OptionalFraction = @"(?:\.[0-9]+)?";
    private const string OptionalExponent = $"(?:[eE]{OptionalSign}[0-9]+)?";

    private readonly bool commaSeparated;
    private readonly char[] decimalMarks;

    public TableNumbers(IEnumerable<Cell> cells, char? separator)
    {
        commaSeparated = separator == ',';
        decimalMarks =
        [
            .. cells
                .Where(cell => cell.Number is null)
                .Select(cell => (Point: Under('.', cell.Text), Comma: Under(',', cell.Text)))
                .Where(readings => readings.Point is null != readings.Comma is null)
                .Select(readings => readings.Point is null ? ',' : '.')
                .Distinct(),
        ];
    }

    public static bool IsNumber(Cell cell) =>
        (cell.Number ?? Under('.', cell.Text) ?? Under(',', cell.Text)) is not null;

    /// <summary>The value, or else the fault as a clause with its fix.</summary>
    public (double? Value, string Fault) Read(Cell cell, bool isCount)
    {
        if (commaSeparated && cell.Text is ['0', >= '0' and <= '9', >= '0' and <= '9'])
        {
            return (
                null,
                "looks like the end of a number that a comma split. Quote that number, or write it without the comma"
            );
        }

        var (point, comma) = (cell.Number ?? Under('.', cell.Text), cell.Number ?? Under(',', cell.Text));
        if (point is null || comma is null || point == comma)
        {
            return (point ?? comma, "is not a number. Write one such as 6000 or 12.5");
        }

        // Where commas part the cells, a comma inside one groups thousands. But a count written "6.000" is hardly six.
        var usual = commaSeparated && decimalMarks.Length == 0 && !(isCount && cell.Text.Contains('.'));
        if (decimalMarks is ['.'] || usual)
        {
            return (point, "");
        }

        return decimalMarks is [',']
            ? (comma, "")
            : (
                null,
                $"could be {Show.Count(point.Value)} or {Show.Count(comma.Value)}".Replace(",", "")
                    + ", as its separator may be a decimal mark or may group thousands. Write it without the separator"
            );
    }

    // The value if the decimal mark is this one, and the other groups thousands.
    private static double? Under(char decimalMark, string text)
    {
        var pointed =
            decimalMark == '.'
                ? text
                : string.Concat(
                    text.Select(c =>
                        c switch
                        {
                            ',' => '.',
                            '.' => ',',
                            _ => c,
                        }
                    )
                );
        return
            Number().IsMatch(pointed)
            && Numeral.Parse(Grouping().Replace(pointed, "")) is { IsRepresentable: true } numeral
            ? numeral.Value
            : null;
    }

    [GeneratedRegex($"^{OptionalSign}{WholePart}{OptionalFraction}{OptionalExponent}$")]
    private static partial Regex Number();

    [GeneratedRegex(@"[,'\u2019\s]")]
    private static partial Regex Grouping();
}
