namespace SafetyCaseDsl.Statistics;

/// <summary>The pfd of channels of which M must work.</summary>
internal static class Voting
{
    /// <summary>
    /// Whether several channels grow between tests, so that their averages cannot simply be multiplied.
    /// </summary>
    public static bool AgeTogether(IReadOnlyList<AveragePfd> channels) =>
        channels.Count(channel => channel.Degree > 0) > 1;

    /// <summary>The f = N − M + 1 highest degrees: so many channels must fail for the vote to fail.</summary>
    public static IEnumerable<double> FatalDegrees(int needed, IReadOnlyList<AveragePfd> channels) =>
        channels.Select(channel => channel.Degree).Order().Skip(needed - 1);

    /// <summary>
    /// I: the chance that too few independent channels work, averaged over time. With ageing, min(W, c·e).
    /// </summary>
    public static double OnAverageIfIndependent(int needed, IReadOnlyList<AveragePfd> channels)
    {
        double[] ascending = [.. channels.Select(channel => channel.Mean).Order()];
        if (!AgeTogether(channels))
        {
            return IfIndependent(needed, ascending);
        }

        var allowance = Ageing.Allowance(FatalDegrees(needed, channels));
        return Math.Min(UnderAnyDependence(needed, ascending), allowance * SumOfFatalSets(needed, ascending));
    }

    /// <summary>e: the sum, over all sets of f channels, of the product of their pfds.</summary>
    public static double SumOfFatalSets(int needed, IEnumerable<double> channels)
    {
        // A set of f channels leaves out M − 1. Each entry sums the sets that have left out so many so far.
        var leavingOut = new double[needed];
        leavingOut[0] = 1;
        foreach (var pfd in channels)
        {
            for (var count = needed - 1; count >= 0; count--)
            {
                leavingOut[count] = (leavingOut[count] * pfd) + (count == 0 ? 0 : leavingOut[count - 1]);
            }
        }

        return Numbers.AboveZero(leavingOut[^1]);
    }

    /// <summary>W: the highest chance that too few work, however the failures go together.</summary>
    public static double UnderAnyDependence(int needed, IEnumerable<double> channels)
    {
        var (least, sum, count) = (1.0, 0.0, 0);
        foreach (var pfd in channels.Order())
        {
            sum += pfd;
            if (++count >= needed)
            {
                least = Math.Min(least, sum / (count - needed + 1));
            }
        }

        return least;
    }

    /// <summary>
    /// The chance that too few independent channels work at one moment, summed without a subtraction.
    /// </summary>
    public static double IfIndependent(int needed, IEnumerable<double> channels)
    {
        var working = new double[needed];
        working[0] = 1;
        foreach (var pfd in channels)
        {
            for (var count = needed - 1; count >= 0; count--)
            {
                working[count] = (working[count] * pfd) + (count == 0 ? 0 : working[count - 1] * (1 - pfd));
            }
        }

        return Numbers.AboveZero(working.Sum());
    }
}
