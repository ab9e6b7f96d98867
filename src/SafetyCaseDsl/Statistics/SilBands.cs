namespace SafetyCaseDsl.Statistics;

/// <summary>The safety integrity levels of IEC 61508, each known by the worse end of its band.</summary>
internal static class SilBands
{
    public const int Highest = 4;

    private static readonly double[] Pfd = [1e-1, 1e-2, 1e-3, 1e-4];
    private static readonly double[] Pfh = [1e-5, 1e-6, 1e-7, 1e-8];

    public static IEnumerable<int> Levels => Enumerable.Range(1, Highest);

    public static double Bound(int level, bool onDemand) => (onDemand ? Pfd : Pfh)[level - 1];

    /// <summary>The highest level that a value meets; 0 for none.</summary>
    public static int LevelOf(double value, bool onDemand) =>
        Levels.Count(level => Numbers.AtMost(value, Bound(level, onDemand)));
}
