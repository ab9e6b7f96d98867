using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Evidence.Channels;

/// <summary>The architectural constraints of IEC 61508-2, by route 1H.</summary>
internal static class Route1H
{
    private const int HighestTolerance = 2;

    private static readonly double[] StartsOfRows = [0.6, 0.9, 0.99];

    // A row for each band of the safe failure fraction, and a column for each fault tolerance.
    private static readonly int[][] OfTypeA =
    [
        [1, 2, 3],
        [2, 3, 4],
        [3, 4, 4],
        [3, 4, 4],
    ];

    private static readonly int[][] OfTypeB =
    [
        [0, 1, 2],
        [1, 2, 3],
        [2, 3, 4],
        [3, 4, 4],
    ];

    /// <summary>Null without a rate of safe failures.</summary>
    public static double? SafeFailureFraction(Subsystem subsystem) =>
        (subsystem.Safe + subsystem.Detected) / (subsystem.Safe + subsystem.Detected + subsystem.Undetected);

    /// <summary>The highest SIL that may be claimed, or 0 for none. Null without a type.</summary>
    public static int? SilLimit(Subsystem subsystem)
    {
        if ((subsystem.Type, SafeFailureFraction(subsystem)) is not ({ } type, { } fraction))
        {
            return null;
        }

        var row = StartsOfRows.Count(start => Numbers.AtMost(start, fraction));
        var table = type == DeviceType.A ? OfTypeA : OfTypeB;
        return table[row][Math.Min(subsystem.Vote.Tolerance, HighestTolerance)];
    }
}
