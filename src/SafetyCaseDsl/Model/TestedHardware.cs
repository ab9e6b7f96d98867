namespace SafetyCaseDsl.Model;

/// <summary>What a SIL verification sheet shows of a proof-tested subsystem. Times are in hours.</summary>
/// <param name="Vote">As "2oo3".</param>
/// <param name="Tolerance">The hardware fault tolerance.</param>
/// <param name="Interval">Between proof tests.</param>
/// <param name="Coverage">The share of undetected failures that a proof test finds.</param>
/// <param name="Renewal">After this it is as new: its lifetime, or the interval if a test finds all.</param>
/// <param name="PfdAt">Its pfd, from the times since the last test and since it was new.</param>
internal sealed record TestedHardware(
    string Vote,
    int Tolerance,
    double Interval,
    double Coverage,
    double Renewal,
    Func<double, double, double> PfdAt
)
{
    public double? SafeFailureFraction { get; init; }

    public string? DeviceType { get; init; }
}
