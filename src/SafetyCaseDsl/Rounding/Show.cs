using System.Globalization;

namespace SafetyCaseDsl.Rounding;

/// <summary>
/// Numbers for people. Rounding never flatters: confidence and volume go down; doubt, bound and mean go up.
/// </summary>
internal static class Show
{
    private const double Slack = 1e-12;
    private const double SmallestSpeltDoubt = 1e-12;
    private const int StatedDigits = 10;

    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    /// <summary>The confidence that goes with a doubt, which is first rounded up to so many digits.</summary>
    public static string Confidence(double doubt, int digits = 3) =>
        doubt switch
        {
            <= 0 => "100%",
            < SmallestSpeltDoubt => ">99.9999999999%",
            _ => Percent(1 - Math.Min(1, (decimal)RoundUp(doubt, digits))),
        };

    /// <summary>A confidence that the author wrote, with all its digits.</summary>
    public static string StatedConfidence(double doubt) =>
        doubt is > 0 and < SmallestSpeltDoubt ? $"1 - {Stated(doubt)}" : Confidence(doubt, StatedDigits);

    public static string Doubt(double doubt, int digits = 3) =>
        doubt is > 0 and < 1e-7 ? Up(doubt, digits) : Percent((decimal)RoundUp(doubt, digits));

    /// <summary>
    /// A doubt sum or a share of one. It keeps its decimals however large it is, so that a change shows.
    /// </summary>
    public static string DoubtSum(double sum) =>
        sum is > 0 and < 0.001
            ? Up(sum)
            : (Math.Ceiling(sum * 10_000 * (1 - Slack)) / 10_000).ToString("0.####", Invariant);

    public static string Volume(double volume) =>
        (Math.Floor(volume * 1000 * (1 + Slack)) / 1000).ToString("0.###", Invariant);

    public static string Up(double value, int digits = 3) => Number(RoundUp(value, digits));

    public static string Down(double value, int digits = 3) =>
        Number(Round(value, digits, scaled => Math.Floor(scaled * (1 + Slack))));

    /// <summary>A mode that a search found, whose last digits must not round it up.</summary>
    public static string Mode(double mode) => Up(mode * (1 - 1e-6));

    /// <summary>A number that the author wrote, without the noise of binary arithmetic.</summary>
    public static string Stated(double value) => Number(Round(value, StatedDigits, Math.Round));

    public static string Count(double count) => count < 1e15 ? count.ToString("#,0.###", Invariant) : Stated(count);

    public static string Count(double count, string thing) => $"{Count(count)} {thing}{(count == 1 ? "" : "s")}";

    public static string Date(DateOnly date) => date.ToString("yyyy-MM-dd", Invariant);

    public static double RoundUp(double value, int digits) =>
        Round(value, digits, scaled => Math.Ceiling(scaled * (1 - Slack)));

    private static string Percent(decimal share) =>
        (share * 100).ToString("0.##########################", Invariant) + "%";

    private static string Number(double value) =>
        value switch
        {
            double.PositiveInfinity => "unbounded",
            0 or (>= 0.1 and < 1e5) => value.ToString("0.############", Invariant),
            _ => value.ToString("0.###########e0", Invariant),
        };

    private static double Round(double value, int digits, Func<double, double> toWhole)
    {
        if (value <= 0 || !double.IsFinite(value))
        {
            return value;
        }

        var exponent = (int)Math.Floor(Math.Log10(value));
        var scaled = value / Math.Pow(10, exponent) * Math.Pow(10, digits - 1);
        var whole = toWhole(scaled);
        return double.Parse(string.Create(Invariant, $"{whole:0}e{exponent - digits + 1}"), Invariant);
    }
}
