using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Evidence.Checklists;

internal enum ItemStatus
{
    Met,
    NotMet,
    NotApplicable,

    /// <summary>Marked as met, without the evidence that it needs.</summary>
    Unbacked,
}

internal sealed record ChecklistItem(string Id, string Text, Rank Rank, double Weight, ItemStatus Status, Span At)
{
    public bool IsMissing => Status is ItemStatus.NotMet or ItemStatus.Unbacked;
}

/// <summary>A phase of a checklist, or the whole of it. It holds phases or items, never both.</summary>
internal sealed record Phase(
    string Name,
    double Weight,
    VolumeRule? Rule,
    IReadOnlyList<Phase> Phases,
    IReadOnlyList<ChecklistItem> Items
)
{
    /// <summary>Null if nothing in it is applicable.</summary>
    public double? Volume
    {
        get
        {
            List<(double, double)> parts =
            [
                .. Items
                    .Where(item => item.Status != ItemStatus.NotApplicable)
                    .Select(item => (item.Weight, item.IsMissing ? 0.0 : 1.0)),
                .. Phases
                    .Select(phase => (phase.Weight, phase.Volume))
                    .Where(part => part.Volume is not null)
                    .Select(part => (part.Weight, part.Volume!.Value)),
            ];
            return parts.Count == 0 ? null : Volumes.Aggregate(RuleInForce, parts);
        }
    }

    /// <summary>Phases multiply unless stated, so that none makes up for a missing one.</summary>
    public VolumeRule RuleInForce => Rule ?? (Phases.Count > 0 ? VolumeRule.Product : VolumeRule.Mean);

    public IEnumerable<ChecklistItem> AllItems => Items.Concat(Phases.SelectMany(phase => phase.AllItems));

    public int MissingVital => AllItems.Count(item => item is { IsMissing: true, Rank: Rank.Vital });

    /// <summary>Every phase beneath, with its path from here.</summary>
    public IEnumerable<(string Path, Phase Phase)> Descendants =>
        Phases.SelectMany(phase =>
            phase.Descendants.Select(inner => ($"{phase.Name}/{inner.Path}", inner.Phase)).Prepend((phase.Name, phase))
        );

    /// <summary>Every phase beneath in which something is applicable, and then this one.</summary>
    public IEnumerable<(string Path, Phase Phase)> PhasesAndWhole =>
        Descendants.Append((Path: "the whole", Phase: this)).Where(entry => entry.Phase.Volume is not null);

    public Phase WithMet(IReadOnlySet<ChecklistItem> met) =>
        this with
        {
            Phases = [.. Phases.Select(phase => phase.WithMet(met))],
            Items = [.. Items.Select(item => met.Contains(item) ? item with { Status = ItemStatus.Met } : item)],
        };
}
