using SafetyCaseDsl.Analysis;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Reports.Terminal;

/// <summary>A doubt sum by branch, as lines of text.</summary>
internal static class SharesText
{
    private const int MostBranches = 8;
    private const int LongestText = 60;

    /// <summary>Empty if there is only one share.</summary>
    public static string Of(Element element, Evaluation evaluation, string indent)
    {
        var rows = Rows(element, evaluation);
        var sum = Show.DoubtSum(evaluation[element].Worst.Best.Sum);
        return rows.Count == 0
            ? ""
            : $"{indent}The doubt sum of {sum}, by branch:\n{TextLayout.Columns(rows, indent + "  ")}";
    }

    /// <summary>For each share: its size, whose it is, and what that says. None if there is only one share.</summary>
    public static List<string[]> Rows(Element element, Evaluation evaluation)
    {
        var shares = DoubtShares.Of(element, evaluation);
        var rest = shares.Branches.Skip(MostBranches).ToList();
        (double Sum, string Name, string Text)[] all =
        [
            .. shares
                .Branches.Take(MostBranches)
                .Select(share => (share.Sum, share.Branch.Name, Phrase.OneLine(share.Branch.Text, LongestText))),
            (rest.Sum(share => share.Sum), $"{Show.Count(rest.Count)} more", "smaller branches, together"),
            (shares.Shared, "shared", "doubts that several branches reach, each once"),
            (shares.Own, "own", "doubts above the branches"),
        ];
        List<string[]> rows =
        [
            .. all.Where(row => row.Sum > 0).Select(row => new[] { Show.DoubtSum(row.Sum), row.Name, row.Text }),
        ];
        return rows.Count < 2 ? [] : rows;
    }
}
