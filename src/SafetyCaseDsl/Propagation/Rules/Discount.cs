using SafetyCaseDsl.Model;

namespace SafetyCaseDsl.Propagation.Rules;

/// <summary>
/// 'discount n decades': the support must show a bound 10ⁿ times better, and its mean counts 10ⁿ times.
/// </summary>
internal static class Discount
{
    public static Bound PassedDown(Bound ask, Facts facts) =>
        facts.Discount > 0 ? ask with { Value = ask.Value / Factor(facts) } : ask;

    public static Bound? PassedDown(Bound? ask, Facts facts) => ask is { } bound ? PassedDown(bound, facts) : null;

    public static double OnMean(double mean, Facts facts) => mean * Factor(facts);

    private static double Factor(Facts facts) => Math.Pow(10, facts.Discount);
}
