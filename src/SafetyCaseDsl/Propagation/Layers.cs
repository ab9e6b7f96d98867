using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation;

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

/// <summary>The factor by which layers of protection lower a rate of demands.</summary>
internal static class Layers
{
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
            LayerCredit.Peaks => Numbers.AboveZero(layers.Select(layer => layer.Peak).Order().Aggregate((all, peak) => all * peak)),
            LayerCredit.Product => Math.Min(best, Ageing.Product(layers)),
            LayerCredit.BestLayer => best,
            _ => 1,
        };
    }
}
