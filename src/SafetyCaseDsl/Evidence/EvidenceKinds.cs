using SafetyCaseDsl.Evidence.Beliefs;
using SafetyCaseDsl.Evidence.Channels;
using SafetyCaseDsl.Evidence.Checklists;
using SafetyCaseDsl.Evidence.Markov;
using SafetyCaseDsl.Evidence.Observations;
using SafetyCaseDsl.Evidence.Priors;
using SafetyCaseDsl.Model;

namespace SafetyCaseDsl.Evidence;

/// <summary>The one place that names every kind of evidence.</summary>
internal static class EvidenceKinds
{
    /// <summary>The observation is last, since it is the model only of evidence that has no other.</summary>
    public static IReadOnlyList<IEvidenceKind> All { get; } =
    [
        new BeliefKind(),
        new PriorKind(),
        new MarkovKind(),
        new ChannelsKind(),
        new ChecklistKind(),
        new ObservationKind(),
    ];

    public static IEvidenceKind? StatedBy(Statement statement) =>
        All.FirstOrDefault(kind => kind.IsStatedBy(statement));
}
