using System.Globalization;
using System.Text.RegularExpressions;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Sources.Tables;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Binding.Loading;

/// <summary>The cells of one column as values. They settle among themselves which mark is the decimal one.</summary>
internal sealed partial class CellValues(Table table, int column)
{
    private readonly TableNumbers numbers = new(table.Rows.Select(row => Parted(row[column]).Number), table.Separator);
    private readonly Dictionary<string, Unit?> units = new() { [""] = Unit.None };

    /// <summary>As the reader of the table sees it.</summary>
    public static string TextOf(Cell cell) => cell.Shown ?? cell.Text;

    /// <summary>With or without a unit.</summary>
    public static bool HasNumber(Cell cell) => TableNumbers.IsNumber(Parted(cell).Number);

    public ParameterValue Of(Cell cell, Span at)
    {
        var value = new ParameterValue(TextOf(cell), at) { IsName = true };
        var (digits, unitText) = Parted(cell);
        var (number, fault) = numbers.Read(digits, isCount: false);
        if (number is null || UnitNamed(unitText) is not { } unit)
        {
            var why = number is null ? fault : "has a unit that is not known. Write one such as 'per hour', or none";
            return value with { WhyNoNumber = $"is '{Phrase.OneLine(value.Text, 30)}', which {why}" };
        }

        var spelt = Spelt(digits.Text, number.Value);
        return value with { Quantity = new SpeltQuantity(Numeral.Parse(spelt)!.Value, spelt, unit) };
    }

    private static (Cell Number, string Unit) Parted(Cell cell)
    {
        if (cell is { Number: not null, Shown: null })
        {
            return (cell, "");
        }

        var parts = NumberAndUnit().Match(TextOf(cell));
        var digits = parts.Success ? parts.Groups["number"].Value : TextOf(cell);
        var isHeldAsNumber = cell.Number is not null && parts.Success;
        return (new Cell(digits, isHeldAsNumber ? Numeral.Parse(digits)?.Value : null), parts.Groups["unit"].Value);
    }

    // With the digits of the cell where that is possible, since a double turns twenty nines into 100%.
    private static string Spelt(string digits, double number)
    {
        var pointed = digits.Replace(',', '.').TrimStart('+');
        return Numeral.Parse(pointed)?.Value == number ? pointed : number.ToString("R", CultureInfo.InvariantCulture);
    }

    [GeneratedRegex(@"^(?<number>[^\p{L}%/]*\d(?:[eE][-+\u2212]?\d+)?)\s*(?<unit>[\p{L}%/][\p{L}\s]*)?$")]
    private static partial Regex NumberAndUnit();

    // The grammar knows the units. The text holds only letters, spaces and one sign, and must make one quantity.
    private Unit? UnitNamed(string text)
    {
        if (!units.TryGetValue(text, out var unit))
        {
            var found = new DiagnosticBag();
            var read = ScaseReader.Read(new SourceFile("", "", $"parameter X = 1 {Phrase.OneLine(text)}"), found);
            units[text] = unit =
                !found.HasErrors && read is [ParameterSyntax { Default.Quantity: { } quantity }] ? quantity.Unit : null;
        }

        return unit;
    }
}
