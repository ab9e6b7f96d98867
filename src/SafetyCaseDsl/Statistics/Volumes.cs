namespace SafetyCaseDsl.Statistics;

internal enum VolumeRule
{
    Mean,
    Product,
    Min,
}

internal enum Rank
{
    Vital,
    Important,
    Lesser,
}

/// <summary>Kuball and Hughes 2003: how much of the evidence that is called for is there.</summary>
internal static class Volumes
{
    public const double UsualWeight = 10;

    public static Probability UsualSlimUpper => new(0.99, 0.01);

    public static double WeightOf(Rank rank) =>
        rank switch
        {
            Rank.Vital => 100,
            Rank.Important => UsualWeight,
            _ => 1,
        };

    public static Rank? RankNamed(string letter) =>
        letter.ToUpperInvariant() switch
        {
            "V" or "VITAL" => Rank.Vital,
            "I" or "IMPORTANT" => Rank.Important,
            "L" => Rank.Lesser,
            _ => null,
        };

    public static double Aggregate(VolumeRule rule, List<(double Weight, double Volume)> parts)
    {
        // One order, so that the order of statements does not show in the last digit.
        parts.Sort();
        if (parts.Count == 0 || (rule != VolumeRule.Mean && parts.Exists(part => part.Volume == 0)))
        {
            return 0;
        }

        var (heaviest, total) = (parts[^1].Weight, parts.Sum(part => part.Weight));
        return rule switch
        {
            VolumeRule.Mean => parts.Sum(part => part.Weight * part.Volume) / total,
            VolumeRule.Product => Math.Exp(parts.Sum(part => part.Weight / total * Math.Log(part.Volume))),
            _ => parts.Min(part => Math.Pow(part.Volume, part.Weight / heaviest)),
        };
    }

    /// <summary>The doubt that SLIM leaves: 1 − lower^(1 − v) · upper^v (their equations 4 and 5).</summary>
    public static Doubt Slim(Probability lower, Probability upper, double volume) =>
        new(Numbers.OneMinusExp(((1 - volume) * Log(lower)) + (volume * Log(upper))));

    private static double Log(Probability p) => p.Value < 0.5 ? Math.Log(p.Value) : Numbers.LogOnePlus(-p.Complement);
}
