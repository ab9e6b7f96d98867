using SafetyCaseDsl.Model;
using SafetyCaseDsl.Reports.Diagrams;
using Scriban.Runtime;

namespace SafetyCaseDsl.Reports.Pages;

/// <summary>The whole case at a glance: as a picture, and as a table of its main branches.</summary>
internal static class MapView
{
    private const int MostBranches = 25;

    public static ScriptObject Of(CaseTree tree, Readings readings, ReportFormat format, Func<Element, object?> viewOf)
    {
        var map = new CaseMap(tree, readings);
        var picture = format == ReportFormat.Html ? new Markup(map.Draw()) : null;
        var branches = tree.MainBranches();
        var gravestFirst = branches.OrderByDescending(twig => twig.OpenCount).ThenByDescending(twig => twig.Doubt);
        return new ScriptObject()
        {
            ["picture"] = picture,
            ["looks"] = View.Texts(map.Looks),
            ["branches"] = View.List(gravestFirst.Take(MostBranches), twig => new ScriptObject
            {
                ["element"] = viewOf(twig.Element),
                ["count"] = twig.Count,
                ["open"] = twig.OpenCount,
                ["reaches_open"] = tree.ReachesOpen(twig.Element),
            }),
            ["more"] = Math.Max(0, branches.Count - MostBranches),
        };
    }
}
