using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation.Rules.Combining;

/// <summary>A bounded claim, or evidence at its own bound, as a part of 'combine'.</summary>
internal readonly record struct Part(Element Claim, Bound Bound, double Mean, double Severity, double Degree)
{
    /// <summary>The channels of a vote, or the layers of a demand.</summary>
    public static List<AveragePfd> Pfds(IEnumerable<Part> parts) =>
        [.. parts.Where(part => part.Bound.OnDemand).Select(part => new AveragePfd(part.Bound.Value, part.Degree))];
}

/// <summary>What a 'combine' made of its parts.</summary>
/// <param name="Parts">In one order, however the case is written.</param>
/// <param name="Derived">The bound that theirs make.</param>
/// <param name="Refutation">Why that cannot be believed, if failures of the whole contradict it.</param>
internal sealed record Combined(IReadOnlyList<Part> Parts, Bound Derived, RefutationDetail? Refutation);
