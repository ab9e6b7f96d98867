using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation.Gating;
using SafetyCaseDsl.Rounding;
using Scriban.Runtime;

namespace SafetyCaseDsl.Reports.Pages;

/// <summary>Each approval with its state, and each that is required and was never given.</summary>
internal sealed class ApprovalView(Argument argument, View view)
{
    private readonly SignOffs signOffs = argument.SignOffs;

    // In the order in which they are shown.
    private enum State
    {
        Missing,
        Stale,
        Current,
        Superseded,
        Gone,
    }

    public ScriptArray Rows(IEnumerable<Check> checks)
    {
        var recorded = signOffs.All.Select(approval => (approval.Of, approval.Role)).ToHashSet();
        var missing = checks
            .Where(check => check is { Kind: CheckKind.Approval, IsMet: false })
            .DistinctBy(check => (check.Node, check.Requirement!.Role))
            .Where(check => !recorded.Contains((check.Node!.Name, check.Requirement!.Role!)))
            .Select(Missing);
        return View.List(missing.Concat(signOffs.All.Select(Recorded)).OrderBy(row => row.State), ViewOf);
    }

    private static Row Missing(Check check)
    {
        var finding = $"required, with {Show.Count(check.Against.Count, "element")} to review";
        return new Row(check.Node!.Name, check.Requirement!.Role!, null, State.Missing, finding);
    }

    private Row Recorded(Approval approval)
    {
        var (state, finding) = Judge(approval);
        return new Row(approval.Of, approval.Role, approval, state, finding);
    }

    private (State State, string Finding) Judge(Approval approval)
    {
        if (!argument.Named.TryGetValue(approval.Of, out var of))
        {
            return (State.Gone, "the case no longer has this element");
        }

        var scope = SignOffs.Scope([of]);
        var elements = Show.Count(scope.Count, "element");
        var changed = scope.FindAll(element => !signOffs.Covers(approval, element));
        if (changed.Count == 0)
        {
            return (State.Current, $"{elements}, unchanged");
        }

        var open = changed.Count(element => !signOffs.IsApproved(element, approval.Role));
        return open == 0
            ? (State.Superseded, $"{Show.Count(changed.Count)} of {elements} changed, and approved in other records")
            : (State.Stale, $"{Show.Count(open)} of {elements} to review");
    }

    private ScriptObject ViewOf(Row row) =>
        new()
        {
            ["name"] = row.Of,
            ["element"] = argument.Named.TryGetValue(row.Of, out var element) ? view.Reference(element) : null,
            ["role"] = row.Role,
            ["by"] = row.Approval?.By,
            ["date"] = row.Approval is { } approval ? $"{approval.Date:O}" : null,
            ["reason"] = row.Approval?.Reason,
            ["state"] = row.State.ToString().ToLowerInvariant(),
            ["finding"] = row.Finding,
        };

    private sealed record Row(string Of, string Role, Approval? Approval, State State, string Finding);
}
