using System.Globalization;
using System.Text.RegularExpressions;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Sources.Tables;

/// <summary>What a cell's format adds to the meaning of its value. No digit is rounded away.</summary>
internal static partial class NumberFormats
{
    /// <summary>A date, a percentage or a number with a unit; null for anything else.</summary>
    public static string? AsShown(object? value, string? format) =>
        value switch
        {
            DateTime { TimeOfDay.Ticks: 0 } day => Show.Date(DateOnly.FromDateTime(day)),
            DateTime time => time.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
            double share when format is not null && IsPercent(format) => AsPercent(share),
            double number when format is not null && UnitIn(format) is { } unit => Digits(number) + unit,
            _ => null,
        };

    private static string Digits(double number) => number.ToString("R", CultureInfo.InvariantCulture);

    // A sign in quotes or after a backslash is mere text, and does not scale the number.
    private static bool IsPercent(string format) =>
        format.Replace(@"\%", "").Split('"').Where((_, part) => part % 2 == 0).Any(part => part.Contains('%'));

    // The format 0.0E+00" per year" shows a unit that the value alone does not have.
    private static string? UnitIn(string format)
    {
        var text = TextAfterNumber().Match(format.Split(';')[0]).Value.Replace("\"", "").Replace(@"\", "").Trim();
        if (text == "%")
        {
            return text;
        }

        return text.Any(char.IsLetter) ? $" {text}" : null;
    }

    // By moving the point, so that no digit changes.
    private static string AsPercent(double share)
    {
        var (digits, exponent) = Numeral.Parse(Digits(share)) ?? default;
        var percent = string.Create(CultureInfo.InvariantCulture, $"{digits}e{exponent + 2}");
        return exponent is >= -28 and <= 0
            ? string.Create(
                CultureInfo.InvariantCulture,
                $"{decimal.Parse(percent, NumberStyles.Float, CultureInfo.InvariantCulture)}%"
            )
            : $"{percent}%";
    }

    [GeneratedRegex("""(?:"[^"]*"|\\.| )+$""", RegexOptions.RightToLeft)]
    private static partial Regex TextAfterNumber();
}
