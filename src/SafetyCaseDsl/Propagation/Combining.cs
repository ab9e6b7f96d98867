using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation;

/// <summary>A bounded claim as a part of 'combine'.</summary>
internal readonly record struct Part(Element Claim, Bound Bound, double Mean, double Severity, double Degree)
{
    public AveragePfd Pfd => new(Bound.Value, Degree);
}

/// <summary>What 'combine' makes of its parts.</summary>
internal static class Combining
{
    public static double Bound(Combination how, IReadOnlyList<Part> parts) =>
        Numbers.AboveZero(
            how.Rule switch
            {
                CombineRule.Series => parts.Sum(part => part.Bound.Value),
                CombineRule.Vote => Voting.Pfd(how.Needed, Pfds(parts), how.CommonCause),
                CombineRule.Demand => Rate(parts).Bound.Value * Layers.Factor(how.Layering!, Pfds(parts)),
                _ => parts.Sum(part => part.Severity * part.Bound.Value),
            }
        );

    /// <summary>A mean from the parts' means that holds whatever their dependence. A product has none.</summary>
    public static double Mean(Combination how, IReadOnlyList<Part> parts) =>
        how.Rule switch
        {
            CombineRule.Series => parts.Sum(part => part.Mean),
            CombineRule.Vote => Voting.UnderAnyDependence(how.Needed, parts.Select(part => part.Mean)),
            CombineRule.Demand => double.PositiveInfinity,
            _ => parts.Sum(part => part.Severity == 0 ? 0 : part.Severity * part.Mean),
        };

    public static double Degree(Combination how, IReadOnlyList<Part> parts) =>
        how.Rule == CombineRule.Vote ? Voting.FatalDegrees(how.Needed, Pfds(parts)).Sum() : parts.Max(part => part.Degree);

    /// <summary>The channels of a vote, or the layers of a demand.</summary>
    public static List<AveragePfd> Pfds(IReadOnlyList<Part> parts) => [.. parts.Where(part => part.Bound.OnDemand).Select(part => part.Pfd)];

    /// <summary>The part of a demand that is no layer.</summary>
    public static Part Rate(IReadOnlyList<Part> parts) => parts.Single(part => !part.Bound.OnDemand);
}
