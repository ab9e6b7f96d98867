using SafetyCaseDsl.Rounding;

namespace SafetyCaseDsl.Statistics;

/// <summary>What the exposure of an observation is counted in, for people.</summary>
/// <param name="One">Its name in the singular.</param>
/// <param name="Many">And in the plural.</param>
/// <param name="Size">How many demands, hours or km one of it is.</param>
/// <param name="IsDistance">Whether it is held in km.</param>
internal sealed record ExposureUnit(string One, string Many, double Size = 1, bool IsDistance = false)
{
    public static ExposureUnit Demands { get; } = new("demand", "demands");

    public static ExposureUnit Hours { get; } = new("hour", "hours");

    public static ExposureUnit FlightHours { get; } = new("flight hour", "flight hours");

    public static ExposureUnit Km { get; } = new("km", "km", IsDistance: true);

    public static ExposureUnit Miles { get; } = new("mile", "miles", Numbers.KmPerMile, IsDistance: true);

    public string NameFor(double amount) => amount == 1 ? One : Many;

    /// <summary>"4,603 demands".</summary>
    public string Count(double amount) => $"{Show.Count(amount)} {NameFor(amount)}";
}
