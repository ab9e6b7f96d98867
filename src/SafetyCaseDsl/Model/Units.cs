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
    FlightHours,
    PerFlightHour,
    Km,
    Miles,
    PerKm,
    PerMile,
    SlashH,
    SlashHour,
    SlashDay,
    SlashWeek,
    SlashMonth,
    SlashYear,
    SlashKm,
    SlashMile,
}

/// <summary>What a unit measures.</summary>
internal enum Dimension
{
    None,
    Time,
    PerTime,
    Distance,
    PerDistance,
}

/// <summary>The one table of units. Every figure is held in hours or km, or per hour or km.</summary>
internal static class Units
{
    private const double Day = 24;
    private const double Week = 168;
    private const double Month = 730;
    private const double Year = Numbers.HoursPerYear;
    private const double Mile = Numbers.KmPerMile;

    /// <summary>Those that are written as in 1e-7/h.</summary>
    public static IReadOnlyList<Unit> WithSlash { get; } = [.. Enum.GetValues<Unit>().Where(HasSlash)];

    public static string Word(this Unit unit) => RowOf(unit).Word;

    public static Dimension Measures(this Unit unit) => RowOf(unit).Dimension;

    /// <summary>What one of it is, as figures are held.</summary>
    public static double Size(this Unit unit) => RowOf(unit).Size;

    public static bool IsOfDistance(this Unit unit) => unit.Measures() is Dimension.Distance or Dimension.PerDistance;

    /// <summary>Whether they differ at most in spelling.</summary>
    public static bool IsSameAs(this Unit unit, Unit other) =>
        unit.Measures() == Dimension.None
            ? unit == other
            : unit.Measures() == other.Measures() && unit.Size() == other.Size();

    /// <summary>"5%", "1e-7/h" or "1e-7 per hour".</summary>
    public static string After(this Unit unit, string number) =>
        unit is Unit.None or Unit.Percent || HasSlash(unit) ? number + unit.Word() : $"{number} {unit.Word()}";

    private static bool HasSlash(Unit unit) => unit.Word().StartsWith('/');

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
            Unit.FlightHours => ("flight hours", Dimension.Time, 1),
            Unit.PerFlightHour => ("per flight hour", Dimension.PerTime, 1),
            Unit.SlashH => ("/h", Dimension.PerTime, 1),
            Unit.SlashHour => ("/hour", Dimension.PerTime, 1),
            Unit.SlashDay => ("/day", Dimension.PerTime, 1 / Day),
            Unit.SlashWeek => ("/week", Dimension.PerTime, 1 / Week),
            Unit.SlashMonth => ("/month", Dimension.PerTime, 1 / Month),
            Unit.SlashYear => ("/year", Dimension.PerTime, 1 / Year),
            Unit.Km => ("km", Dimension.Distance, 1),
            Unit.Miles => ("miles", Dimension.Distance, Mile),
            Unit.PerKm => ("per km", Dimension.PerDistance, 1),
            Unit.PerMile => ("per mile", Dimension.PerDistance, 1 / Mile),
            Unit.SlashKm => ("/km", Dimension.PerDistance, 1),
            Unit.SlashMile => ("/mile", Dimension.PerDistance, 1 / Mile),
            _ => ("", Dimension.None, 1),
        };
}
