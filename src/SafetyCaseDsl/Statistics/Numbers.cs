namespace SafetyCaseDsl.Statistics;

/// <summary>Comparisons and searches that the models share.</summary>
internal static class Numbers
{
    /// <summary>The relative allowance for binary arithmetic, so that 3e-4 + 1e-4 + 6e-4 meets 1e-3.</summary>
    public const double Slack = 1e-12;

    /// <summary>The least double with full precision. A positive figure that is smaller is given as this.</summary>
    public const double Smallest = 2.2250738585072014e-308;

    public const double Largest = 1e300;

    public const double HoursPerYear = 8_760;

    public const double KmPerMile = 1.609344;

    public static bool AtMost(double value, double bound) => value <= bound * (1 + Slack);

    public static double AboveZero(double value) => Math.Max(Smallest, value);

    /// <summary>
    /// Where a condition that holds at <paramref name="low"/> stops holding, by halving in logarithms. Errs upward.
    /// </summary>
    public static double Threshold(double low, double high, Func<double, bool> holds)
    {
        while (true)
        {
            var middle = Math.Sqrt(low) * Math.Sqrt(high);
            if (!(middle > low && middle < high) || high - low <= high * 1e-14)
            {
                return high;
            }

            (low, high) = holds(middle) ? (middle, high) : (low, middle);
        }
    }

    /// <summary>The least whole number in (low, high] that is enough, given that <paramref name="high"/> is.</summary>
    public static double LeastWhole(double low, double high, Func<double, bool> isEnough)
    {
        while (true)
        {
            var middle = Math.Floor(low + ((high - low) / 2));
            if (middle <= low || middle >= high)
            {
                return high;
            }

            (low, high) = isEnough(middle) ? (low, middle) : (middle, high);
        }
    }

    /// <summary>
    /// ln(1 + x), by Kahan's correction. .NET's loses a small x, and MathNet's is right to seven digits only.
    /// </summary>
    public static double LogOnePlus(double x) => 1 + x is var sum && sum == 1 ? x : Math.Log(sum) * x / (sum - 1);

    /// <summary>1 − eˣ for x ≤ 0, in the same way.</summary>
    public static double OneMinusExp(double x) =>
        Math.Exp(x) switch
        {
            1 => Math.Abs(x),
            < 0.5 and var power => 1 - power,
            var power => (1 - power) * x / Math.Log(power),
        };

    /// <summary>ln(eᵃ + eᵇ), where either may be −∞.</summary>
    public static double LogSum(double a, double b) =>
        double.IsNegativeInfinity(a) || double.IsNegativeInfinity(b)
            ? Math.Max(a, b)
            : Math.Max(a, b) + Math.Log(1 + Math.Exp(-Math.Abs(a - b)));

    /// <summary>eᵃ / (eᵃ + eᵇ).</summary>
    public static double Share(double a, double b) => 1 / (1 + Math.Exp(b - a));
}
