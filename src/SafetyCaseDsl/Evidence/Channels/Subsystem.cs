using System.Globalization;

namespace SafetyCaseDsl.Evidence.Channels;

/// <summary>The types of IEC 61508-2: A if all its failure modes are known, and B otherwise.</summary>
internal enum DeviceType
{
    A,
    B,
}

/// <summary>M of N channels must work.</summary>
internal readonly record struct ChannelVote(int Needed, int Channels)
{
    public const int MostChannels = 100;

    public static string Range => $"MooN with M from 1 to N, and N at most {MostChannels}";

    /// <summary>The hardware fault tolerance, N − M.</summary>
    public int Tolerance => Channels - Needed;

    /// <summary>f: so many channels must fail for the vote to fail.</summary>
    public int Fatal => Tolerance + 1;

    /// <summary>Null if it is no vote in <see cref="Range"/>.</summary>
    public static ChannelVote? Parse(string text)
    {
        static int Count(string digits) =>
            int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var count) ? count : 0;

        var counts = Array.ConvertAll(text.ToLowerInvariant().Split("oo"), Count);
        return counts is [>= 1 and var needed, <= MostChannels and var channels] && needed <= channels
            ? new ChannelVote(needed, channels)
            : null;
    }

    public override string ToString() => $"{Needed}oo{Channels}";
}

/// <summary>The shares of dangerous failures that strike all channels at once.</summary>
/// <param name="Undetected">β.</param>
/// <param name="Detected">βD.</param>
internal readonly record struct CommonCause(double Undetected, double Detected)
{
    public static CommonCause None => new(0, 0);

    public static CommonCause All => new(1, 1);
}

/// <summary>All channels are tested together. Times are in hours.</summary>
/// <param name="Interval">T.</param>
/// <param name="Coverage">p, the share of undetected failures that a test finds.</param>
/// <param name="Lifetime">L, after which the rest are removed too; null where no coverage is stated.</param>
internal readonly record struct ProofTest(double Interval, double Coverage = 1, double? Lifetime = null)
{
    /// <summary>p·T + (1 − p)·L: the longest time for which an undetected failure can lie, on average.</summary>
    public double Exposure => (Coverage * Interval) + ((1 - Coverage) * (Lifetime ?? Interval));
}

/// <summary>Like channels that vote. Rates are per hour and for each channel, and times are in hours.</summary>
/// <param name="Vote">MooN.</param>
/// <param name="Undetected">DU, the rate of dangerous failures that only a proof test finds.</param>
/// <param name="Test">How they are proof-tested.</param>
/// <param name="Repair">r, the time to restore a channel.</param>
internal sealed record Subsystem(ChannelVote Vote, double Undetected, ProofTest Test, double Repair)
{
    /// <summary>DD, the rate of dangerous failures that diagnostics find at once.</summary>
    public double Detected { get; init; }

    public double? Safe { get; init; }

    /// <summary>Null if it is not stated.</summary>
    public CommonCause? CommonCause { get; init; }

    public DeviceType? Type { get; init; }

    /// <summary>Whether a detected failure of the last channel brings the plant to a safe state.</summary>
    public bool TripsOnDetection { get; init; }
}
