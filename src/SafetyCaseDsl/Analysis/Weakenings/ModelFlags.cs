using SafetyCaseDsl.Evidence.Beliefs;
using SafetyCaseDsl.Evidence.Markov;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Syntax;

namespace SafetyCaseDsl.Analysis.Weakenings;

/// <summary>Whether an edit to the model of a piece of evidence weakens a case. Null means no.</summary>
internal sealed class ModelFlags(Versions versions)
{
    /// <summary>Under either reading of a log.</summary>
    public static bool HasFewerFailures(Facts old, Facts now) =>
        Enum.GetValues<LogForm>()
            .Any(form => (now.ModelAs(form)?.Seen?.Failures ?? 0) < old.ModelAs(form)?.Seen?.Failures);

    public string? For(StatementEdit edit)
    {
        var (old, now) = (edit.Old.Facts, edit.Now.Facts);
        return (edit.From ?? edit.To) switch
        {
            ObservedSyntax or ObservedFromSyntax => ForObservation(edit),
            GivenSyntax when HasMoreConditionsGiven(old, now) => "condition taken as given",
            ConsideredSyntax when now.Considered > (old.Considered ?? 0) => edit.From is null
                ? "considered added"
                : "considered raised",
            BeliefSyntax when old.Model?.Floor != now.Model?.Floor => "floor of belief changed",
            BeliefSyntax when JudgesMoreKindly(edit) => "belief raised",
            PriorSyntax when JudgesMoreKindly(edit) => "prior raised",
            StartSyntax or HazardSyntax or TransitionSyntax or MissionSyntax when !CalculatesNoLess(old, now) =>
                "model rate lowered",
            ChannelsSyntax or ChannelStatement => ChannelFlags.For(edit),
            ComplianceSyntax => "checklist changed",
            KnockoutSyntax when IsKnockoutEased(edit) => "knockout eased",
            _ => null,
        };
    }

    private static string? ForObservation(StatementEdit edit)
    {
        var (old, now) = (edit.Old.Facts, edit.Now.Facts);
        return edit switch
        {
            { From: null } => null,
            _ when HasFewerFailures(old, now) => "fewer failures",
            { To: null } => "observation removed",

            // The rows of a log can contradict a claim where their sum does not.
            { From: ObservedFromSyntax } => "log changed",
            _ when old.Model?.Seen?.HeldIn != now.Model?.Seen?.HeldIn => "unit of exposure changed",
            _ => null,
        };
    }

    // The conditions of a first observation come with its exposure.
    private static bool HasMoreConditionsGiven(Facts old, Facts now) =>
        (old.Conditions, now.Conditions) is ({ } before, { } after) && before.Missing.Except(after.Missing).Any();

    private static bool IsKnockoutEased(StatementEdit edit) =>
        edit.From is KnockoutSyntax before
        && (edit.To is not KnockoutSyntax after || after.Above.Number.Value > before.Above.Number.Value);

    // One rate does not tell: a faster repair lowers the hazard rate, and a faster failure raises it.
    private static bool CalculatesNoLess(Facts old, Facts now) =>
        (old.Model, now.Model) is (MarkovModel { Chain.Figures: var before }, MarkovModel { Chain.Figures: var after })
        && Numbers.AtMost(before.Rate, after.Rate)
        && Numbers.AtMost(before.Pfh ?? 0, after.Pfh ?? 0)
        && Numbers.AtMost(after.Mtbhe, before.Mtbhe);

    private static IEnumerable<Bound> PointsOf(TestableModel model) =>
        model is BeliefModel { Measure: { } measure } belief
            ? belief.Points.Where(point => point.Bound > 0).Select(point => new Bound(measure, point.Bound))
            : [];

    private static bool IsKinder(TestableModel old, TestableModel now, Bound ask)
    {
        var (before, after) = (old.Judge(ask, Doubt.Total), now.Judge(ask, Doubt.Total));
        return !Numbers.AtMost(before.Doubt.Value, after.Doubt.Value) || !Numbers.AtMost(before.Mean, after.Mean);
    }

    /// <summary>
    /// Whether the new judgement gives less doubt or a lower mean at any bound in question. Both are given the same
    /// observation, so that more exposure neither counts as a raise nor hides one. What cannot be compared counts.
    /// </summary>
    private bool JudgesMoreKindly(StatementEdit edit)
    {
        if (
            (edit.Old.Facts.Model, edit.Now.Facts.Model) is not (TestableModel old, TestableModel now)
            || (old.GetType(), old.Measure) != (now.GetType(), now.Measure)
        )
        {
            return true;
        }

        var asked = versions.New[edit.Now].Standings.Select(standing => standing.Answer?.Ask).OfType<Bound>();
        List<Bound> bounds = [.. asked, .. PointsOf(old), .. PointsOf(now)];
        try
        {
            var oldWithSameRecord = now.Seen is { } seen ? old.Observing(seen) : old;
            return bounds.Count == 0 || bounds.Exists(bound => IsKinder(oldWithSameRecord, now, bound));
        }
        catch (CalculationException)
        {
            return true;
        }
    }
}
