using SafetyCaseDsl.Analysis;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Reports.Diagrams;
using SafetyCaseDsl.Rounding;
using Scriban.Runtime;

namespace SafetyCaseDsl.Reports.Pages;

/// <summary>The doubt sum of each step at 0%, by branch.</summary>
internal sealed class SharesView
{
    private const int MostBranches = 5;

    private readonly Dictionary<Element, ScriptArray> rows;

    public SharesView(Evaluation evaluation, Readings readings, View view)
    {
        // Each takes a walk over all that is beneath it, so a large case gets them only for its highest steps.
        var argument = evaluation.Argument;
        var most = argument.Elements.Count > 1_000 ? 20 : int.MaxValue;
        var atZero = argument
            .Tops.Concat(Enumerable.Reverse(argument.BottomUp))
            .Where(step => step.Kind.IsStep() && readings.DoubtSum(step, evaluation[step].Worst) is not null);
        rows = atZero.Distinct().Take(most).ToDictionary(step => step, step => Rows(step, evaluation, view));
    }

    /// <summary>Empty if it is not at 0%, or if there is only one share.</summary>
    public ScriptArray Of(Element element) => rows.GetValueOrDefault(element) ?? [];

    private static ScriptArray Rows(Element step, Evaluation evaluation, View view)
    {
        var shares = DoubtShares.Of(step, evaluation);
        var rest = shares.Branches.Skip(MostBranches).ToList();
        List<(Element? Branch, string Text, double Sum)> all =
        [
            .. shares.Branches.Take(MostBranches).Select(share => (share.Branch, share.Branch.Text, share.Sum)),
            (null, $"{Show.Count(rest.Count)} more, none larger", rest.Sum(share => share.Sum)),
            (null, "Shared by several branches, counted once", shares.Shared),
            (null, "Above the branches", shares.Own),
        ];
        all.RemoveAll(row => row.Sum <= 0);
        return View.List(all.Count < 2 ? [] : all, row => new ScriptObject
        {
            ["element"] = row.Branch is null ? null : view.Reference(row.Branch),
            ["text"] = row.Text,
            ["size"] = Show.DoubtSum(row.Sum),
            ["share"] = View.Percent(row.Sum, evaluation[step].Worst.Best.Sum),
        });
    }
}
