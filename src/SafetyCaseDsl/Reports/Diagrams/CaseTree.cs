using SafetyCaseDsl.Analysis;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Propagation.Bookkeeping;

namespace SafetyCaseDsl.Reports.Diagrams;

/// <summary>The whole case as a tree. What is shared hangs once, beneath the parent nearest to a top.</summary>
internal sealed class CaseTree
{
    private readonly Evaluation evaluation;
    private readonly Readings readings;
    private readonly HashSet<Element> aboveOpen;

    public CaseTree(Evaluation evaluation, Readings readings)
    {
        (this.evaluation, this.readings) = (evaluation, readings);
        var argument = evaluation.Argument;
        var twigs = argument.Elements.Select(element => new Twig(element, ConcernOf(element))).ToList();
        aboveOpen = argument.Graph.Above(twigs.Where(twig => twig.OpenCount > 0).Select(twig => twig.Element));

        // A gap is shown as what it is. Counted as a doubt of 1, it would hide where all the others lie.
        var ofTops = argument.Tops.Aggregate(Ledger.Empty, (all, top) => all + evaluation[top].Worst.Best);
        foreach (var term in ofTops.Doubts().Where(term => term.Size < 1))
        {
            twigs[term.Element.Index].Doubt += term.Size;
            Doubt += term.Size;
        }

        // A top with a requirement comes first, and so is given what it shares with the others.
        var roots = argument.Roots.OrderBy(root => root.Facts is { Requirements.IsEmpty: true, Ways.IsEmpty: true });
        Roots = [.. roots.Select(root => twigs[root.Index]).Where(IsShown)];
        var (topDown, hung) = (Roots.ToList(), Roots.ToHashSet());
        for (var next = 0; next < topDown.Count; next++)
        {
            var parent = topDown[next];
            var linked = parent.Element.Links.Select(link => twigs[link.Target.Index]);
            parent.Children.AddRange(linked.Where(IsShown).Where(hung.Add));
            topDown.AddRange(parent.Children);
        }

        topDown.Reverse();
        topDown.ForEach(twig => twig.Gather());
    }

    public List<Twig> Roots { get; }

    /// <summary>The sum of all the terms of the top claims, each once, without gaps.</summary>
    public double Doubt { get; }

    /// <summary>Whether it is open or rests on something open, wherever that hangs.</summary>
    public bool ReachesOpen(Element element) => aboveOpen.Contains(element);

    /// <summary>Where the tree first divides. A strategy gives way to its parts, unless it is open.</summary>
    public List<Twig> MainBranches()
    {
        var branches = Roots;
        while (branches is [{ Children: [_, ..] beneath }])
        {
            branches = beneath;
        }

        static bool GivesWay(Twig twig) =>
            twig is { Element.Kind: ElementKind.Strategy, Concern: Concern.None, Children.Count: > 0 };
        return [.. branches.SelectMany(twig => GivesWay(twig) ? twig.Children : [twig])];
    }

    // Context that only explains would take room from the argument.
    private static bool IsShown(Twig twig) =>
        !twig.Element.Kind.IsExplanation() || twig.Element.Links.Length > 0 || twig.Concern != Concern.None;

    private Concern ConcernOf(Element element)
    {
        var words = readings.Words(element);
        if (words.Exists(word => readings.ToneOf(word, element) == "bad"))
        {
            return Concern.Bad;
        }

        if (Criteria.Complete.Any(flaw => evaluation.Flaws.Has(element, flaw)))
        {
            return Concern.Open;
        }

        return words.Contains(Status.Unassessed) ? Concern.Unassessed : Concern.None;
    }
}
