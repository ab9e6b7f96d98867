using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Model;

/// <summary>How several bounded claims make one bound.</summary>
/// <param name="Rule">Series, vote, demand or risk.</param>
/// <param name="Needed">The M of a vote.</param>
/// <param name="Channels">The N of a vote.</param>
/// <param name="CommonCause">The β of a vote.</param>
internal sealed record Combination(CombineRule Rule, int Needed, int Channels, Probability CommonCause)
{
    public static Probability NoCredit => new(1, 0);

    /// <summary>For 'demand': how its layers stand to each other and to the rate.</summary>
    public Layering? Layering { get; init; }

    /// <summary>Whether any part's failure is the whole's: a series, or a vote that needs every channel.</summary>
    public bool IsSeries => Rule == CombineRule.Series || (Rule == CombineRule.Vote && Needed == Channels);

    /// <summary>The measure that it wants of evidence among its parts, when it is asked for this one.</summary>
    public Measure WantedOfParts(Measure asked) =>
        Rule switch
        {
            CombineRule.Vote or CombineRule.Demand => Measure.Pfd,
            CombineRule.Series when asked != Measure.Mtbhe => asked,
            _ => Measure.Rate,
        };

    public override string ToString() =>
        Rule == CombineRule.Vote ? $"{Needed}oo{Channels}" : Rule.ToString().ToLowerInvariant();
}

/// <summary>What the links tell of the layers of a 'combine demand'.</summary>
/// <param name="HasReason">Whether 'because' argues that they are independent.</param>
/// <param name="FollowsOthers">Whether the rate rests on another 'combine demand'.</param>
/// <param name="SharedWithRate">A bounded claim that a layer and the rate both reach.</param>
/// <param name="SharedByLayers">A bounded claim that two layers reach.</param>
internal sealed record Layering(bool HasReason, bool FollowsOthers, Element? SharedWithRate, Element? SharedByLayers)
{
    public bool IsArgued => HasReason && SharedByLayers is null;
}
