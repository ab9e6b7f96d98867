using System.Globalization;

namespace SafetyCaseDsl.Model.Levers;

/// <summary>
/// Numbers of a few significant digits, counted through, so that a search ends on one that can be written down.
/// </summary>
internal readonly record struct Grid(int Digits)
{
    public double PerDecade => 9 * Math.Pow(10, Digits - 1);

    public double IndexBelow(double value)
    {
        var written = value.ToString("E14", CultureInfo.InvariantCulture).Split('E');
        var leading = int.Parse(written[0].Replace(".", "")[..Digits], CultureInfo.InvariantCulture);
        return (int.Parse(written[1], CultureInfo.InvariantCulture) * PerDecade) + leading - (PerDecade / 9);
    }

    public double At(double index)
    {
        var decade = Math.Floor(index / PerDecade);
        return double.Parse(
            FormattableString.Invariant($"{index - (decade * PerDecade) + (PerDecade / 9):0}e{decade - Digits + 1:0}"),
            CultureInfo.InvariantCulture
        );
    }
}
