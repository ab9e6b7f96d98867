using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Evidence.Channels;

/// <summary>The formulas of IEC 61508-6 Annex B, for any MooN, at one common cause.</summary>
internal sealed record AnnexB(Subsystem Subsystem, CommonCause Beta)
{
    /// <summary>Above this DU·T the formulas, which are of the first order in it, overstate.</summary>
    public const double MostExpectedFailures = 0.1;

    public double IndependentUndetected => (1 - Beta.Undetected) * Subsystem.Undetected;

    public double IndependentDetected => (1 - Beta.Detected) * Subsystem.Detected;

    /// <summary>I.</summary>
    public double Independent => IndependentUndetected + IndependentDetected;

    /// <summary>
    /// The standard weighs the down times by DU and DD. Where βD is above β, more of the independent failures are
    /// undetected than that, and it would understate. They are then weighed by the independent rates.
    /// </summary>
    public bool WeighsByIndependentRates => Beta.Detected > Beta.Undetected;

    /// <summary>B = N!/(M − 1)! · Π for k = 2…f of I·t(k).</summary>
    public double Redundancy =>
        Enumerable
            .Range(2, Subsystem.Vote.Tolerance)
            .Aggregate((double)Channels, (product, k) => product * (Channels - k + 1) * Independent * DownTime(k));

    /// <summary>B·I·t(f + 1).</summary>
    public double IndependentPfd => Redundancy * Independent * DownTime(Subsystem.Vote.Fatal + 1);

    /// <summary>β·DU·w(2) + βD·DD·r.</summary>
    public double CommonPfd => (CommonUndetected * UndetectedDownTime(2)) + (CommonDetected * Subsystem.Repair);

    public double Pfd => Numbers.AboveZero(Math.Min(1, IndependentPfd + CommonPfd));

    /// <summary>The standard has only the first formula, which holds if a detected failure trips the plant.</summary>
    public double Pfh =>
        Numbers.AboveZero(
            Subsystem.TripsOnDetection
                ? (Redundancy * IndependentUndetected) + CommonUndetected
                : (Redundancy * Independent) + CommonUndetected + CommonDetected
        );

    private int Channels => Subsystem.Vote.Channels;

    private double CommonUndetected => Beta.Undetected * Subsystem.Undetected;

    private double CommonDetected => Beta.Detected * Subsystem.Detected;

    /// <summary>The formulas that give a subsystem its pfd, or else its pfh.</summary>
    public static AnnexB For(Subsystem subsystem, bool onDemand)
    {
        if (subsystem.Vote.Fatal == 1)
        {
            return new AnnexB(subsystem, CommonCause.None);
        }

        if (subsystem.CommonCause is { } stated)
        {
            return new AnnexB(subsystem, stated);
        }

        // What is not stated must not flatter, and a vote of many channels can be worse with no common cause at all.
        AnnexB[] extremes = [new(subsystem, CommonCause.All), new(subsystem, CommonCause.None)];
        return extremes.MaxBy(formulas => onDemand ? formulas.Pfd : formulas.Pfh)!;
    }

    /// <summary>w(k) = p·(T/k + r) + (1 − p)·(L/k + r).</summary>
    public double UndetectedDownTime(int k) => (Subsystem.Test.Exposure / k) + Subsystem.Repair;

    /// <summary>t(k) = (DU·w(k) + DD·r) / (DU + DD).</summary>
    public double DownTime(int k)
    {
        var (undetected, detected) = WeighsByIndependentRates
            ? (IndependentUndetected, IndependentDetected)
            : (Subsystem.Undetected, Subsystem.Detected);
        return ((undetected * UndetectedDownTime(k)) + (detected * Subsystem.Repair)) / (undetected + detected);
    }

    /// <summary>The pfd at one moment, to the same order. Only the plot uses it.</summary>
    /// <param name="sinceTest">The hours since the last proof test.</param>
    /// <param name="sinceNew">The hours since the start of its lifetime.</param>
    public double PfdAt(double sinceTest, double sinceNew)
    {
        var (coverage, repair) = (Subsystem.Test.Coverage, Subsystem.Repair);
        var exposed = (coverage * sinceTest) + ((1 - coverage) * sinceNew) + repair;
        var channel = (IndependentUndetected * exposed) + (IndependentDetected * repair);
        var fatalSets = Voting.SumOfFatalSets(Subsystem.Vote.Needed, Enumerable.Repeat(channel, Channels));
        return Math.Min(1, fatalSets + (CommonUndetected * exposed) + (CommonDetected * repair));
    }
}
