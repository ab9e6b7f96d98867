using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Model;

/// <summary>
/// An author's word that the evidence of a branch is cumulative, which makes its step a weighed step.
/// </summary>
/// <param name="Lower">The confidence, were none of the evidence sound.</param>
/// <param name="Upper">The confidence, were all of it sound.</param>
internal sealed record SlimLine(Probability Lower, Probability Upper)
{
    /// <summary>Whether a weighed step above needs this element in full, so that nothing can outweigh it.</summary>
    public static bool IsNeeded(Element support) =>
        support.Facts.IsVital
        || (
            support.Kind.IsStep()
            && (support.Carries || support.Facts is { Slim: not null } or { VolumeRule: not VolumeRule.Mean })
        );

    /// <summary>All that these weighed steps weigh: their supports, down to those that are needed.</summary>
    public static HashSet<Element> WeighedBy(IEnumerable<Element> steps) =>
        Reachable.From(steps.SelectMany(NotNeededBy), NotNeededBy);

    private static IEnumerable<Element> NotNeededBy(Element step) => step.Supports.Where(support => !IsNeeded(support));
}
