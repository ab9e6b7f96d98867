using SafetyCaseDsl.Evidence.Checklists;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Sources.Artifacts;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Analysis.Weakenings;

/// <summary>Whether a change in a file behind a piece of evidence weakens a case. Null means no.</summary>
internal static class SourceFlags
{
    public static string? For(SourceKind kind, Facts old, Facts now)
    {
        var before = old.Sources.Where(source => source.Kind == kind).ToList();
        var after = now.Sources.Where(source => source.Kind == kind).ToList();
        if (before.Count == 0 || after.Count == 0)
        {
            // A statement came or went, and is judged as that.
            return null;
        }

        return kind.Word switch
        {
            _ when kind == Pins.Kind && IsPinnedAnew(before[0], after[0]) => "pin made anew",
            _ when kind.IsMeasurement => HasFailed(before) && IsLost(before, after) ? "missed measurement lost" : null,
            _ when HasFailed(before) && !HasFailed(after) && !PassesMoreTests(old, now) => "failed test removed",
            "log" when ModelFlags.HasFewerFailures(old, now) => "fewer failures",
            "checklist" when AsksOtherwise(old, now) => "checklist changed",
            _ => null,
        };
    }

    /// <summary>Whether the evidence itself grew: by exposure, a test that passes or a requirement met.</summary>
    public static bool HasGrown(Facts old, Facts now) =>
        now.Model?.Seen?.Exposure > (old.Model?.Seen?.Exposure ?? 0)
        || PassesMoreTests(old, now)
        || MetIn(now).Except(MetIn(old)).Any();

    // The finding of a pin that holds names its hash.
    private static bool IsPinnedAnew(EvidenceSource before, EvidenceSource after) =>
        after.State == SourceState.Good && after.Finding != before.Finding;

    private static bool HasFailed(List<EvidenceSource> sources) =>
        sources.Exists(source => source.State == SourceState.Failed);

    // Of the files of a pattern, the one that missed may be gone and the others good.
    private static bool IsLost(List<EvidenceSource> before, List<EvidenceSource> after)
    {
        var gone = before.SelectMany(source => source.Counted).Except(after.SelectMany(source => source.Counted));
        return !HasFailed(after) && (gone.Any() || after.Exists(source => source.State == SourceState.Lapsed));
    }

    private static bool PassesMoreTests(Facts old, Facts now)
    {
        static IEnumerable<string> Passed(Facts facts) =>
            facts
                .Sources.Where(source => source.Kind is { ClosesGate: true, IsMeasurement: false })
                .SelectMany(source => source.Counted);
        return Passed(now).Except(Passed(old)).Any();
    }

    private static IEnumerable<string> MetIn(Facts facts) =>
        facts.Model is ChecklistModel model
            ? model.Checklist.AllItems.Where(item => item.Status == ItemStatus.Met).Select(item => item.Id)
            : [];

    // A requirement may be added, or become met. None may go, cease to apply or weigh otherwise, nor may a phase.
    private static bool AsksOtherwise(Facts old, Facts now) =>
        (old.Model, now.Model) is (ChecklistModel before, ChecklistModel after)
        && DemandsOf(before.Checklist).Except(DemandsOf(after.Checklist)).Any();

    private static IEnumerable<Demand> DemandsOf(Phase checklist)
    {
        foreach (var (path, phase) in checklist.PhasesAndWhole)
        {
            yield return new Demand(path, Item: null, Rank: null, phase.Weight, phase.RuleInForce);
            foreach (var item in phase.Items.Where(item => item.Status != ItemStatus.NotApplicable))
            {
                yield return new Demand(path, item.Id, item.Rank, item.Weight, Rule: null);
            }
        }
    }

    /// <summary>A phase of a checklist, or a requirement in one, with all that decides how much it counts.</summary>
    private sealed record Demand(string Phase, string? Item, Rank? Rank, double Weight, VolumeRule? Rule);
}
