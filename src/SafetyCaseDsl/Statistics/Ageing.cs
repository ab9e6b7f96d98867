namespace SafetyCaseDsl.Statistics;

/// <summary>A pfd that is an average over time.</summary>
/// <param name="Mean">The average.</param>
/// <param name="Degree">Between proof tests it grows no faster than this power of time.</param>
internal readonly record struct AveragePfd(double Mean, double Degree)
{
    /// <summary>The most that it can be at any one moment.</summary>
    public double Peak => Math.Min(1, (Degree + 1) * Mean);
}

/// <summary>
/// Pfds that grow between proof tests are high together, so their product averages more than their averages multiply
/// to.
/// </summary>
internal static class Ageing
{
    /// <summary>
    /// c = Π(d + 1) / (Σd + 1): at most so many times more, by Hölder's inequality and then Berwald's.
    /// </summary>
    public static double Allowance(IEnumerable<double> degrees)
    {
        double[] ascending = [.. degrees.Order()];
        var product = ascending.Aggregate(1.0, (all, degree) => all * (degree + 1));
        return double.IsFinite(product) ? product / (ascending.Sum() + 1) : double.PositiveInfinity;
    }

    /// <summary>c · Π y: a bound on the average of the product.</summary>
    public static double Product(IReadOnlyList<AveragePfd> pfds)
    {
        var product = pfds.Select(pfd => pfd.Mean).Order().Aggregate(1.0, (all, mean) => all * mean);
        return Allowance(pfds.Select(pfd => pfd.Degree)) * Numbers.AboveZero(product);
    }
}
