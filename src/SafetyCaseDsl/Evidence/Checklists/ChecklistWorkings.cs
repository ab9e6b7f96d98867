using SafetyCaseDsl.Model;
using SafetyCaseDsl.Rounding;
using static SafetyCaseDsl.Model.Working;

namespace SafetyCaseDsl.Evidence.Checklists;

/// <summary>The volume of each phase, and what SLIM makes of the whole.</summary>
internal static class ChecklistWorkings
{
    public static IEnumerable<Working> Of(ChecklistModel model)
    {
        var checklist = model.Checklist;
        var unmet = Show.Count(checklist.MissingVital, "vital requirement");
        yield return new Working(
            OfModel,
            $"The checklist '{checklist.Name}' (Kuball and Hughes 2003), with {unmet} unmet."
        );
        foreach (var (path, phase) in checklist.PhasesAndWhole)
        {
            yield return new Working($"Volume of {path}", VolumeOf(phase));
        }

        yield return new Working(
            OfDoubt,
            model.IsKnockedOut ? "1: too many vital requirements are unmet." : Slim(model)
        );
    }

    private static string VolumeOf(Phase phase)
    {
        var rule = phase.RuleInForce.ToString().ToLowerInvariant();
        var missing = phase.Items.Where(item => item.IsMissing).Select(item => item.Id).ToList();
        var notMet = missing.Count > 0 ? $" Not met: {string.Join(", ", missing)}." : "";
        return $"{Show.Down(phase.Volume!.Value, Digits)}, the {rule} of {PartsOf(phase)}.{notMet}";
    }

    private static string PartsOf(Phase phase)
    {
        var applicable = phase.Items.Where(item => item.Status != ItemStatus.NotApplicable).ToList();
        if (applicable.Count == 0)
        {
            return Weighted(
                phase
                    .Phases.Where(inner => inner.Volume is not null)
                    .Select(inner => (inner.Name, inner.Weight, inner.Volume!.Value))
            );
        }

        var met = applicable.Where(item => !item.IsMissing).Sum(item => item.Weight);
        return $"weights of {Show.Stated(met)} met in {Show.Stated(applicable.Sum(item => item.Weight))}";
    }

    private static string Slim(ChecklistModel model) =>
        $"1 − lower^(1 − v) · upper^v = {Number(model.Doubt.Value)}, with lower = {Show.Stated(model.Lower.Value)}, "
        + $"upper = {Show.Stated(model.Upper.Value)} and v = {Show.Down(model.Volume, Digits)} (SLIM).";
}
