using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Syntax;

namespace SafetyCaseDsl.Propagation;

/// <summary>A bounded claim as a part of 'combine'.</summary>
internal readonly record struct Part(double Bound, double Mean, double Severity);

/// <summary>What 'combine' makes of its parts.</summary>
internal static class Combining
{
    public static double Bound(Combination how, IReadOnlyList<Part> parts) =>
        Numbers.AboveZero(
            how.Rule switch
            {
                CombineRule.Series => parts.Sum(part => part.Bound),
                CombineRule.Vote => Voting.Pfd(how.Needed, parts.Select(part => part.Bound), how.CommonCause),
                CombineRule.Demand => parts[0].Bound * parts[1].Bound,
                _ => parts.Sum(part => part.Severity * part.Bound),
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
}
