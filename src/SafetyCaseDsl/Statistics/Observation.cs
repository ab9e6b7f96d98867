using SafetyCaseDsl.Rounding;

namespace SafetyCaseDsl.Statistics;

/// <summary>
/// k failures in n demands, or t hours or km, and what Ladkin and Littlewood conclude from that alone.
/// </summary>
/// <param name="Exposure">Demands, hours or km.</param>
/// <param name="Failures">How many were seen.</param>
/// <param name="OnDemand">A Bernoulli process if true, else a Poisson one.</param>
internal readonly record struct Observation(double Exposure, double Failures, bool OnDemand)
{
    /// <summary>Failures that had less chance than this contradict the value.</summary>
    public const double Significance = 0.05;

    /// <summary>What the exposure of a Poisson process was written in; null for hours.</summary>
    public ExposureUnit? WrittenIn { get; init; }

    public ExposureUnit Unit => OnDemand ? ExposureUnit.Demands : WrittenIn ?? ExposureUnit.Hours;

    public bool OverDistance => Unit.IsDistance;

    /// <summary>What <see cref="Exposure"/> is in: "demands", "hours" or "km".</summary>
    public string HeldIn =>
        this switch
        {
            { OnDemand: true } => "demands",
            { OverDistance: true } => "km",
            _ => "hours",
        };

    /// <summary>The exposure in <see cref="Unit"/>.</summary>
    public double Amount => Exposure / Unit.Size;

    public double Ceiling => OnDemand ? 1 : double.PositiveInfinity;

    public bool IsPossible => OnDemand ? Failures <= Exposure : Failures == 0 || Exposure > 0;

    public double Mean => (Failures + 1) / (OnDemand ? Exposure + 1 : Exposure);

    /// <summary>The value that makes the observation most likely.</summary>
    public double Likeliest => Failures == 0 ? 0 : Failures / Exposure;

    /// <summary>"2 failures in 4,603 demands".</summary>
    public string InWords => $"{Show.Count(Failures, "failure")} in {Unit.Count(Amount)}";

    public static Observation operator +(Observation a, Observation b) =>
        new(a.Exposure + b.Exposure, a.Failures + b.Failures, b.OnDemand) { WrittenIn = b.WrittenIn ?? a.WrittenIn };

    /// <summary>
    /// The least clean exposure beside these failures that brings the doubt in a bound down to the one given.
    /// </summary>
    public static double Needed(double bound, Doubt allowed, double failures, bool onDemand)
    {
        bool IsEnough(double exposure) =>
            Numbers.AtMost(new Observation(exposure, failures, onDemand).DoubtIn(bound).Value, allowed.Value);
        var enough = IsEnough(Numbers.Largest)
            ? Numbers.Threshold(Numbers.Smallest, Numbers.Largest, exposure => !IsEnough(exposure))
            : throw new CalculationException("no amount of testing gives that confidence");
        return onDemand
            ? Numbers.LeastWhole(Math.Floor(enough * (1 - 1e-9)) - 1, Math.Ceiling(enough), IsEnough)
            : enough;
    }

    /// <summary>P(at most k failures, were the measure exactly the bound).</summary>
    public Doubt DoubtIn(double bound) =>
        OnDemand
            ? new Doubt(Failures >= Exposure ? 1 : Tails.Beta(Failures + 1, Exposure - Failures, bound).Above)
            : new Doubt(Tails.Gamma(Failures + 1, bound * Exposure).Above);

    /// <summary>P(k or more failures, were the measure exactly the value).</summary>
    public double ChanceOfSoMany(double value)
    {
        if (Failures == 0)
        {
            return 1;
        }

        return OnDemand
            ? Tails.Beta(Failures, Exposure - Failures + 1, value).Below
            : Tails.Gamma(Failures, value * Exposure).Below;
    }

    public bool Contradicts(double value, double level = Significance) =>
        Likeliest > value && ChanceOfSoMany(value) < level;

    /// <summary>The value below which the observation contradicts.</summary>
    public double CriticalValue(double level = Significance)
    {
        var self = this;
        return Failures == 0
            ? 0
            : Numbers.Threshold(Numbers.Smallest, Likeliest, value => self.Contradicts(value, level));
    }

    /// <summary>ln L(p), less its highest value, so that millions of failures keep their digits.</summary>
    public double LogLikelihood(double p)
    {
        if (Exposure == 0)
        {
            return 0;
        }

        var excess = (Exposure * p) - Failures;
        return -Tails.Deviance(Failures, Exposure * p, excess)
            - (OnDemand ? Tails.Deviance(Exposure - Failures, Exposure * (1 - p), -excess) : 0);
    }
}
