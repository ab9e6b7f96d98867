using SafetyCaseDsl.Model;
using SafetyCaseDsl.Sources.Measurements;
using SafetyCaseDsl.Syntax;

namespace SafetyCaseDsl.Analysis.Weakenings;

/// <summary>Whether a change to a measurement's statement weakens a case. Null means no.</summary>
internal static class ThresholdFlags
{
    private const string Eased = "threshold eased";
    private const string Changed = "check on evidence changed";

    public static string? For(Statement from, Statement? to) =>
        (from, to) switch
        {
            (MeasurementSyntax old, MeasurementSyntax now) when old.Path.Text != now.Path.Text => Changed,
            (CoverageSyntax old, CoverageSyntax now)
                when old.Kind.Text.Equals(now.Kind.Text, StringComparison.OrdinalIgnoreCase) => ForLimit(
                old.Threshold,
                now.Threshold
            ),
            (MeasuredValueSyntax old, MeasuredValueSyntax now) when old.Pointer.Text == now.Pointer.Text => ForLimit(
                old.Threshold,
                now.Threshold
            ),
            (FindingsSyntax old, FindingsSyntax now) => AllowsMore(old, now) ? Eased : null,
            _ => Changed,
        };

    private static string? ForLimit(Threshold old, Threshold now) =>
        old.Sign == now.Sign && old.IsMetBy(now.Exact) ? null : Eased;

    private static bool AllowsMore(FindingsSyntax old, FindingsSyntax now) =>
        !now.Most.Number.IsAtMost(old.Most.Number)
        || FindingsGauge.LevelOf(now) > FindingsGauge.LevelOf(old)
        || (now.OnlyUnsuppressed && !old.OnlyUnsuppressed);
}
