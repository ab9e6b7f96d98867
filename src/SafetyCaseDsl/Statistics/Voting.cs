namespace SafetyCaseDsl.Statistics;

/// <summary>The pfd of channels of which M must work.</summary>
internal static class Voting
{
    /// <summary>β·W + (1 − β)·I.</summary>
    public static double Pfd(int needed, IEnumerable<double> channels, Probability commonCause)
    {
        double[] ascending = [.. channels.Order()];
        return (commonCause.Value * UnderAnyDependence(needed, ascending)) + (commonCause.Complement * IfIndependent(needed, ascending));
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

    /// <summary>I: the chance that too few work, summed without a subtraction.</summary>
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
