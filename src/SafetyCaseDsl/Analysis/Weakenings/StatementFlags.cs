using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;

namespace SafetyCaseDsl.Analysis.Weakenings;

/// <summary>Whether it weakens a case that a statement was added, removed or changed. Null means no.</summary>
internal sealed class StatementFlags(Versions versions)
{
    public const string DefaultRaised = "default confidence raised";

    private readonly RequirementFlags requirementFlags = new(versions);
    private readonly ModelFlags modelFlags = new(versions);

    public string? For(StatementEdit edit)
    {
        var (old, now) = (edit.Old.Facts, edit.Now.Facts);
        return (edit.From ?? edit.To) switch
        {
            RequireSyntax => edit.From is RequireSyntax require ? requirementFlags.For(require, edit.Now) : null,
            ClaimedSyntax when old.Bound is { } bound && !StillMeets(now.Bound, bound) => "bound weakened",
            ClaimedSyntax when ChannelFlags.EscapesConstraints(edit) => "SIL no longer claimed",
            CheckSyntax when edit.To is null => "check on evidence removed",
            MeasurementSyntax when edit.From is not null => ThresholdFlags.For(edit.From, edit.To),
            CheckSyntax when edit.From is not null => "check on evidence changed",

            // Doubts
            null or FigureSyntax { Figure: Figure.Confidence } => ForConfidence(old, now),
            FigureSyntax { Figure: Figure.Likelihood } when HasLessDoubt(old, now) => "defeater weakened",
            FigureSyntax { Figure: Figure.Reasoning } when edit.To is null => "reasoning removed",
            FigureSyntax { Figure: Figure.Reasoning } when now.Reasoning?.Value < old.Reasoning?.Value =>
                "confidence raised",
            AcceptedSyntax when edit.From is null => "defeater accepted",
            MarkSyntax { Mark: Mark.Undeveloped } when edit.To is null && !GotItsFirstSupport(edit) =>
                "undeveloped removed",
            MarkSyntax { Mark: Mark.Defeated } when edit.To is null => "defeat removed",
            MarkSyntax { Mark: Mark.Defeated } when now.Model is { MayDispute: true } or { Floor: > 0 } =>
                "counter-evidence set aside",

            // Weights
            RankSyntax when old.IsVital && !now.IsVital => "rank V removed",
            RankSyntax
            or FigureSyntax { Figure: Figure.Weight } when (old.Weight, old.IsVital) != (now.Weight, now.IsVital) =>
                "weight changed",
            VolumeSyntax when old.VolumeRule != now.VolumeRule => "volume rule changed",
            SlimSyntax => edit.From is null ? "slim added" : "slim changed",

            // Bounds
            DiscountSyntax when now.Discount < old.Discount => edit.To is null
                ? "discount removed"
                : "discount lowered",
            LimitSyntax when edit.To is null => "limit removed",
            LimitSyntax when now.Limit?.Value < old.Limit?.Value => "limit eased",
            FigureSyntax { Figure: Figure.Severity } when (now.Severity ?? 0) < old.Severity => "severity lowered",
            CombineSyntax => ForCombine(edit),
            AtWorstSyntax when edit.From is null => "at worst added",
            AtWorstSyntax when now.AtWorst < old.AtWorst => "at worst lowered",
            SteadySyntax when edit.From is null => "steady added",
            _ => modelFlags.For(edit),
        };
    }

    private static bool StillMeets(Bound? now, Bound old) =>
        now is { } bound && bound.Measure == old.Measure && bound.Meets(old);

    private static bool HasLessDoubt(Facts old, Facts now) => now.StatedOrTotal.Value < old.StatedOrTotal.Value;

    private static string? ForConfidence(Facts old, Facts now)
    {
        if (HasLessDoubt(old, now))
        {
            return now.UsesDefault ? DefaultRaised : "confidence raised";
        }

        // Any number of its own meets 'require no unassessed'.
        var wasUnassessed = old.UsesDefault || old.LacksConfidence;
        return wasUnassessed && now is { UsesDefault: false, Stated: not null } ? "confidence stated" : null;
    }

    // Without support the mark said nothing more. The support that takes its place is judged on its own.
    private static bool GotItsFirstSupport(StatementEdit edit) => !edit.Old.Supports.Any() && edit.Now.Supports.Any();

    private static string? ForCombine(StatementEdit edit)
    {
        if (
            (edit.Old.Facts.Combination, edit.Now.Facts.Combination) is not ({ } old, { } now)
            || (old.Rule, old.Needed, old.Channels) != (now.Rule, now.Needed, now.Channels)
        )
        {
            return "combine changed";
        }

        if (edit is { From: CombineSyntax { Because.Count: 0 }, To: CombineSyntax { Because.Count: > 0 } })
        {
            return "because added";
        }

        return now.CommonCause.Value < old.CommonCause.Value ? "common cause lowered" : null;
    }
}
