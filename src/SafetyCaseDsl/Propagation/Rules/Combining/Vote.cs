using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation.Rules.Combining;

/// <summary>'combine MooN common cause β'. <see cref="Voting"/> has W and I.</summary>
/// <param name="needed">M.</param>
/// <param name="commonCause">
/// β. It is 100% unless stated, and also if two channels reach the same bounded claim.
/// </param>
internal sealed class Vote(int needed, Probability commonCause) : ICombineRule
{
    /// <summary>β·W + (1 − β)·I.</summary>
    public double Bound(IReadOnlyList<Part> parts)
    {
        var worst = Voting.UnderAnyDependence(needed, parts.Select(part => part.Bound.Value));
        var independent = Voting.OnAverageIfIndependent(needed, Part.Pfds(parts));
        return (commonCause.Value * worst) + (commonCause.Complement * independent);
    }

    /// <summary>W of the means.</summary>
    public double Mean(IReadOnlyList<Part> parts) => Voting.UnderAnyDependence(needed, parts.Select(part => part.Mean));
}
