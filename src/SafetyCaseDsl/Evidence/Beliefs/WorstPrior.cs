using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Evidence.Beliefs;

/// <summary>"At least this sure that the measure is at most the bound." Perfection is the bound 0.</summary>
internal readonly record struct BeliefPoint(double Bound, Probability Confidence);

/// <summary>
/// Bishop et al. 2011: the worst that any prior which fits the beliefs can give after an observation.
/// </summary>
internal sealed class WorstPrior
{
    private readonly (double Mass, double Upper)[] masses;
    private readonly double floor;
    private readonly Observation seen;
    private double? mean;

    /// <param name="beliefs">Consistent with each other and with the floor.</param>
    /// <param name="floor">The measure is surely no better than this.</param>
    /// <param name="seen">With no exposure, if nothing was observed.</param>
    public WorstPrior(IEnumerable<BeliefPoint> beliefs, double floor, Observation seen)
    {
        (this.floor, this.seen) = (floor, seen);
        var found = new List<(double Mass, double Upper)>();
        var below = new Probability(0, 1);
        foreach (
            var (bound, confidence) in beliefs
                .OrderBy(point => point.Bound)
                .Append(new BeliefPoint(seen.Ceiling, new Probability(1, 0)))
        )
        {
            // Subtract on the side where both numbers are small.
            found.Add(
                (
                    confidence.Value < 0.5 ? confidence.Value - below.Value : below.Complement - confidence.Complement,
                    bound
                )
            );
            below = confidence;
        }

        masses = [.. found.Where(part => part.Mass > 0)];
    }

    /// <summary>The highest posterior mean: the h at which Σ mᵢ · max (p − h)·L(p) is zero.</summary>
    public double Mean => mean ??= FindMean();

    /// <summary>The prior that gives <see cref="Mean"/>: where each mass sits.</summary>
    public IEnumerable<(double At, double Mass)> Points =>
        masses.Select(part =>
            (seen.Exposure == 0 || double.IsInfinity(Mean) ? part.Upper : WorstPlace(part.Upper, Mean).At, part.Mass)
        );

    private double SearchLimit => Math.Min(masses[^1].Upper, Numbers.Largest / Math.Max(1, seen.Exposure));

    /// <summary>The highest posterior mass above the bound; null if the observation refutes the beliefs.</summary>
    public Doubt? DoubtIn(double bound)
    {
        var (good, bad) = (double.NegativeInfinity, double.NegativeInfinity);
        foreach (var (mass, upper) in masses)
        {
            if (Numbers.AtMost(upper, bound))
            {
                good = Numbers.LogSum(
                    good,
                    Math.Log(mass) + Math.Min(seen.LogLikelihood(floor), seen.LogLikelihood(upper))
                );
            }
            else
            {
                var likeliest = Math.Min(Math.Max(seen.Likeliest, Math.Max(bound, floor)), upper);
                bad = Numbers.LogSum(bad, Math.Log(mass) + seen.LogLikelihood(likeliest));
            }
        }

        return (double.IsNegativeInfinity(good), double.IsNegativeInfinity(bad)) switch
        {
            (true, true) => null,
            (false, true) => Doubt.None,
            (true, false) => Doubt.Total,
            _ when seen.Exposure == 0 => new Doubt(
                masses.Where(part => !Numbers.AtMost(part.Upper, bound)).Sum(part => part.Mass)
            ),
            _ => Doubt.Positive(Numbers.Share(bad, good)),
        };
    }

    public bool MeanIsAtMost(double h)
    {
        var isWithinSearch = floor > 0 && masses.Length > 1 && seen.Exposure > 0 && h > floor && h < SearchLimit;
        return isWithinSearch ? !CanExceed(h) : Mean <= h;
    }

    private double FindMean()
    {
        var highest = masses[^1].Upper;
        if (seen.Exposure == 0)
        {
            return masses.Sum(part => part.Mass * part.Upper);
        }

        if (highest == 0)
        {
            return seen.Failures == 0 ? 0 : seen.Ceiling;
        }

        // With no lighter mass that the observation leaves standing, nothing holds the mean down.
        var unopposed = masses.Length == 1 || (seen.Failures > 0 && floor == 0);
        var search = SearchLimit;
        return unopposed || CanExceed(search)
            ? highest
            : Numbers.Threshold(Math.Max(floor, Numbers.Smallest), search, CanExceed);
    }

    private bool CanExceed(double h)
    {
        var (above, below) = (double.NegativeInfinity, double.NegativeInfinity);
        foreach (var (mass, upper) in masses)
        {
            var place = WorstPlace(upper, h);
            var size = Math.Log(mass) + place.LogSize;
            (above, below) = place.IsAbove
                ? (Numbers.LogSum(above, size), below)
                : (above, Numbers.LogSum(below, size));
        }

        return above > below;
    }

    // The p in [floor, upper] with the highest (p − h)·L(p), and the logarithm of that product's size.
    private (double At, bool IsAbove, double LogSize) WorstPlace(double upper, double h)
    {
        if (upper > h)
        {
            var step = Math.Max(Math.Min(BestStep(h), upper - h), floor - h);
            var at = Math.Min(h + step, upper);
            return (at, true, Math.Log(step) + seen.LogLikelihood(at));
        }

        var atFloor = Math.Log(h - floor) + seen.LogLikelihood(floor);
        var atUpper = Math.Log(h - upper) + seen.LogLikelihood(upper);
        return atFloor < atUpper ? (floor, false, atFloor) : (upper, false, atUpper);
    }

    // The positive root δ = p − h of a·δ² + b·δ − c, where the derivative of (p − h)·L(p) vanishes.
    private double BestStep(double h)
    {
        var (n, k) = (seen.Exposure, seen.Failures);
        var (a, b, c) = seen.OnDemand ? (n + 1, ((n + 2) * h) - 1 - k, h * (1 - h)) : (n, (n * h) - 1 - k, h);
        var root = double.Hypot(b, 2 * Math.Sqrt(a) * Math.Sqrt(c));
        return b > 0 ? 2 * c / (b + root) : (root - b) / (2 * a);
    }
}
