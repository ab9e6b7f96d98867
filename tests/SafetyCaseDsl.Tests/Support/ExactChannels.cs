using SafetyCaseDsl.Evidence.Channels;

namespace SafetyCaseDsl.Tests.Support;

/// <summary>
/// Tested channels moment by moment, with no approximation but that of the integral. Failures are Poisson events, and a
/// channel is down if one came that is not yet found and repaired. Common causes are a further unit, in series.
/// </summary>
internal sealed class ExactChannels(Subsystem system)
{
    private const int Slices = 24;

    private readonly CommonCause beta = system.CommonCause!.Value;

    private double Own => ((1 - beta.Undetected) * system.Undetected) + ((1 - beta.Detected) * system.Detected);

    public double Average(Func<double, double> atHour)
    {
        var (interval, repair) = (system.Test.Interval, system.Repair);
        var life = system.Test.Lifetime ?? interval;
        var sum = 0.0;
        for (var start = 0.0; start < life; start += interval)
        {
            sum += Integral(atHour, start, repair) + Integral(atHour, start + repair, interval - repair);
        }

        return sum / life;
    }

    public double Pfd(double hour)
    {
        var common = Down(hour, beta.Undetected, beta.Detected);
        var tooMany = Enumerable.Range(system.Vote.Fatal, system.Vote.Needed).Sum(count => Exactly(count, hour));
        return common + ((1 - common) * tooMany);
    }

    /// <summary>How often it goes from working to failed. A failure that trips the plant does not count.</summary>
    public double Frequency(double hour)
    {
        var detected = system.TripsOnDetection ? 0 : system.Detected;
        var ofLast = system.TripsOnDetection ? (1 - beta.Undetected) * system.Undetected : Own;
        var ofAll = (beta.Undetected * system.Undetected) + (beta.Detected * detected);
        var works = Enumerable.Range(0, system.Vote.Fatal).Sum(count => Exactly(count, hour));
        var lastFails = Exactly(system.Vote.Tolerance, hour) * system.Vote.Needed * ofLast;
        return (1 - Down(hour, beta.Undetected, beta.Detected)) * (lastFails + (works * ofAll));
    }

    // By Gauss's rule of two points, which never samples an end, where the curve jumps.
    private static double Integral(Func<double, double> atHour, double from, double length)
    {
        var (width, offset) = (length / Slices, 0.5 / Math.Sqrt(3));
        double At(double slices) => atHour(from + (slices * width));
        return Enumerable.Range(0, Slices).Sum(slice => At(slice + 0.5 - offset) + At(slice + 0.5 + offset))
            * width
            / 2;
    }

    private double Exactly(int failed, double hour)
    {
        var (channels, down) = (system.Vote.Channels, Down(hour, 1 - beta.Undetected, 1 - beta.Detected));
        var ways = Enumerable.Range(1, failed).Aggregate(1.0, (all, k) => all * (channels - k + 1) / k);
        return ways * Math.Pow(down, failed) * Math.Pow(1 - down, channels - failed);
    }

    private double Down(double hour, double shareOfUndetected, double shareOfDetected)
    {
        var test = system.Test;
        var exposed =
            (test.Coverage * Window(hour, test.Interval))
            + ((1 - test.Coverage) * Window(hour, test.Lifetime ?? test.Interval));
        var expected =
            (shareOfUndetected * system.Undetected * exposed) + (shareOfDetected * system.Detected * system.Repair);
        return SafetyCaseDsl.Statistics.Numbers.OneMinusExp(-expected);
    }

    // What the last test found is still down while it is being repaired.
    private double Window(double hour, double period) =>
        hour % period < system.Repair ? (hour % period) + period : hour % period;
}
