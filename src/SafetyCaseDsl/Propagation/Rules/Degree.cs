using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation.Rules.Combining;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation.Rules;

/// <summary>
/// The power of time that a pfd grows no faster than, between proof tests. One carrier passes its own on, and legs
/// their highest.
/// </summary>
internal static class Degree
{
    /// <summary>Of most evidence, or of a step with no carrier.</summary>
    public const double Usual = 1;

    public const double OfSteady = 0;

    /// <summary>Voted channels have f, the number of them that must fail.</summary>
    public static double OfEvidence(Facts evidence) => evidence.Model?.Degree ?? Usual;

    /// <summary>
    /// A vote has the sum of the f highest of its channels, and any other 'combine' the highest of its parts.
    /// </summary>
    public static double OfCombination(Combination how, IReadOnlyList<Part> parts) =>
        how.Rule == CombineRule.Vote
            ? Voting.FatalDegrees(how.Needed, Part.Pfds(parts)).Sum()
            : parts.Max(part => part.Degree);
}
