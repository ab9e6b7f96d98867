using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation.Rules.Combining;

/// <summary>How far the layers of a 'combine demand' may be credited.</summary>
internal enum LayerCredit
{
    /// <summary>Not at all: given a demand, they may be sure to have failed.</summary>
    None,

    /// <summary>Each at its worst moment, since the earlier layers may let demands through just then.</summary>
    Peaks,

    /// <summary>The best of them: under any dependence they are no worse than that.</summary>
    BestLayer,

    /// <summary>Their product, with the allowance for ageing.</summary>
    Product,
}

/// <summary>'combine demand': a rate of demands, times the factor by which its layers of protection lower it.</summary>
internal sealed class Demand(Layering layering) : ICombineRule
{
    public double Bound(IReadOnlyList<Part> parts) => Rate(parts).Bound.Value * Factor(layering, Part.Pfds(parts));

    /// <summary>The mean of a product has no bound in the means of its factors.</summary>
    public double Mean(IReadOnlyList<Part> parts) => double.PositiveInfinity;

    /// <summary>The one part that is no layer.</summary>
    public static Part Rate(IReadOnlyList<Part> parts) => parts.Single(part => !part.Bound.OnDemand);

    public static LayerCredit Credit(Layering layering) =>
        layering switch
        {
            { SharedWithRate: not null } => LayerCredit.None,
            { FollowsOthers: true, IsArgued: true } => LayerCredit.Peaks,
            { FollowsOthers: true } => LayerCredit.None,
            { IsArgued: true } => LayerCredit.Product,
            _ => LayerCredit.BestLayer,
        };

    public static double Factor(Layering layering, IReadOnlyList<AveragePfd> layers)
    {
        var best = layers.Min(layer => layer.Mean);
        return Credit(layering) switch
        {
            LayerCredit.Peaks => Numbers.AboveZero(
                layers.Select(layer => layer.Peak).Order().Aggregate((all, peak) => all * peak)
            ),
            LayerCredit.Product => Math.Min(best, Ageing.Product(layers)),
            LayerCredit.BestLayer => best,
            _ => 1,
        };
    }
}
