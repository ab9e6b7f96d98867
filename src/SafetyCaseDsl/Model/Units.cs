using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Model;

/// <summary>What follows a number, as it was written.</summary>
internal enum Unit
{
    None,
    Percent,
    PerHour,
    PerYear,
    Fit,
    Hours,
    Years,
    Demands,
    Days,
    Weeks,
    Months,
    PerDay,
    PerWeek,
    PerMonth,
}

/// <summary>What a unit measures.</summary>
internal enum Dimension
{
    None,
    Time,
    PerTime,
}

/// <summary>The one table of units. Every figure is held in hours, or per hour.</summary>
internal static class Units
{
    private const double Day = 24;
    private const double Week = 168;
    private const double Month = 730;
    private const double Year = Numbers.HoursPerYear;

    public static string Word(this Unit unit) => RowOf(unit).Word;

    public static Dimension Measures(this Unit unit) => RowOf(unit).Dimension;

    /// <summary>What one of it is, as figures are held.</summary>
    public static double Size(this Unit unit) => RowOf(unit).Size;

    private static (string Word, Dimension Dimension, double Size) RowOf(Unit unit) =>
        unit switch
        {
            Unit.Percent => ("%", Dimension.None, 1),
            Unit.Demands => ("demands", Dimension.None, 1),
            Unit.Hours => ("hours", Dimension.Time, 1),
            Unit.Days => ("days", Dimension.Time, Day),
            Unit.Weeks => ("weeks", Dimension.Time, Week),
            Unit.Months => ("months", Dimension.Time, Month),
            Unit.Years => ("years", Dimension.Time, Year),
            Unit.Fit => ("FIT", Dimension.PerTime, 1e-9),
            Unit.PerHour => ("per hour", Dimension.PerTime, 1),
            Unit.PerDay => ("per day", Dimension.PerTime, 1 / Day),
            Unit.PerWeek => ("per week", Dimension.PerTime, 1 / Week),
            Unit.PerMonth => ("per month", Dimension.PerTime, 1 / Month),
            Unit.PerYear => ("per year", Dimension.PerTime, 1 / Year),
            _ => ("", Dimension.None, 1),
        };
}
