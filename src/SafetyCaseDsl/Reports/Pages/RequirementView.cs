using SafetyCaseDsl.Analysis;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Propagation.Gating;
using SafetyCaseDsl.Rounding;
using Scriban.Runtime;

namespace SafetyCaseDsl.Reports.Pages;

/// <summary>What was required: check by check, and statement by statement.</summary>
internal sealed class RequirementView(Evaluation evaluation, View view)
{
    public ScriptObject Of(Check check) =>
        new()
        {
            ["element"] = check.Node is null ? null : view.Reference(check.Node),
            ["what"] = check.What,
            ["bound"] = BoundOf(check),
            ["required"] = Typeset.Signs(CheckWording.Asked(check)),
            ["actual"] = Found(check),
            ["sentence"] = Typeset.Signs(CheckWording.Sentence(check, evaluation)),
            ["met"] = check.IsMet,
            ["source"] = check.At.ToString(),
        };

    /// <summary>The unmet first.</summary>
    public ScriptArray ByStatement(IEnumerable<Check> checks) =>
        View.DeferredList(RequirementGroup.Of(checks).OrderBy(group => group.IsMet), Statement);

    private static string? BoundOf(Check check) =>
        CheckWording.BoundOf(check) is { } bound ? Typeset.Signs(bound) : null;

    private static bool IsEach(RequirementGroup group) => group.Checks[0].Requirement?.From is not null;

    private string Found(Check check) => Typeset.Signs(CheckWording.Found(check, evaluation));

    private ScriptObject Statement(RequirementGroup group)
    {
        var first = group.Checks[0];
        var isOneFigure =
            first is { Requirement: not null, Kind: not (CheckKind.Flaw or CheckKind.Approval) } && !IsEach(group);
        return new ScriptObject()
        {
            ["element"] = group.Holder is null ? null : view.Reference(group.Holder),
            ["bound"] = IsEach(group) ? null : BoundOf(first),
            ["required"] = Typeset.Signs(group.Asked),
            ["actual"] = Actual(group),
            ["shortfall"] =
                isOneFigure && !group.IsMet ? Typeset.Signs(CheckWording.Sentence(first, evaluation)) : null,
            ["against"] = view.Groups(Against(group)),
            ["met"] = group.IsMet,
            ["source"] = group.At.ToString(),
        };
    }

    private string Actual(RequirementGroup group)
    {
        var isFlaw = group.Checks[0].Kind == CheckKind.Flaw;
        if (IsEach(group))
        {
            var claims = group.Checks.GroupBy(check => check.Node).ToList();
            var met = claims.Count(checks => checks.All(check => check.IsMet));
            var tally = $"{Show.Count(met)} of {Show.Count(claims.Count, "claim")}";
            return isFlaw ? tally : $"{tally}; the worst has {Found(group.Worst)}";
        }

        if (!isFlaw)
        {
            return Found(group.Worst);
        }

        var against = group.Checks.SelectMany(check => check.Against).Distinct().Count();
        return against == 0 ? "nothing against it" : $"{Show.Count(against, "element")} against it";
    }

    private IEnumerable<Listing> Against(RequirementGroup group)
    {
        var unmet = group.Checks.Where(check => !check.IsMet);
        if (group.Checks[0].Kind == CheckKind.Approval)
        {
            // What was never approved may be the whole case, so only what went stale is named.
            var (signOffs, role) = (evaluation.Argument.SignOffs, group.Checks[0].Requirement!.Role!);
            var stale = unmet.SelectMany(check => check.Against).Where(one => signOffs.RecordsOf(one, role).Any());
            return [new Listing("Changed since the approval", stale.Distinct(), "bad")];
        }

        if (group.Checks[0].Kind != CheckKind.Flaw)
        {
            return IsEach(group) ? [new Listing("Not met by", unmet.Select(check => check.Node!), "bad")] : [];
        }

        return unmet
            .GroupBy(check => check.Requirement!.Criterion)
            .Select(same => new Listing(
                RegisterView.LabelOf(same.Key),
                same.SelectMany(check => check.Against).Distinct(),
                "bad"
            ));
    }
}
