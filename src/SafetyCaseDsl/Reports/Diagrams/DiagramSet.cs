using SafetyCaseDsl.Model;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Reports.Diagrams;

/// <summary>
/// Cuts an argument into diagrams that read without zooming. A subtree is drawn whole or gets a diagram of its own, as
/// does each part in another module. What is shared is drawn out once and pointed to elsewhere.
/// </summary>
internal sealed class DiagramSet
{
    private const int MostBeneath = 12;
    private const int MostBeside = 6;
    private const int MostInSubtree = 12;
    private const int LongestSpine = 3;
    private const double Tallest = 1500;

    private readonly Boxes boxes;
    private readonly Dictionary<Element, int> homes = [];
    private readonly Dictionary<Element, int> firstSeen = [];
    private readonly HashSet<Element> drawnOut = [];
    private readonly SourceFile home;

    public DiagramSet(Argument argument, Boxes boxes)
    {
        (this.boxes, home) = (boxes, argument.Modules[0].File);
        var waiting = new Stack<Element>(argument.Roots.Reverse());
        while (waiting.TryPop(out var head))
        {
            if (!drawnOut.Add(head))
            {
                continue;
            }

            home = head.At.OnDisk.File;
            var pages = Pages(head).ToList();
            var cutOff = pages
                .SelectMany(
                    (page, index) => Add(head, page, pages.Count == 1 ? "" : $" ({index + 1} of {pages.Count})")
                )
                .ToList();
            foreach (var element in Enumerable.Reverse(cutOff))
            {
                waiting.Push(element);
            }
        }
    }

    public List<Diagram> Diagrams { get; } = [];

    /// <summary>The diagram that shows the element's links, or else the first that shows the element.</summary>
    public int HomeOf(Element element) => homes.TryGetValue(element, out var number) ? number : firstSeen[element];

    public static Lane LaneOf(Link link) =>
        link.Kind switch
        {
            LinkKind.SupportedBy => link.Target.Kind == ElementKind.Leg ? Lane.Leg : Lane.Support,
            LinkKind.DischargedBy => Lane.Discharge,
            LinkKind.RaisedBy => Lane.Grounds,
            _ => Lane.Challenge,
        };

    private static IEnumerable<Link[]> Pages(Element head)
    {
        var (beside, beneath) = (
            head.Links.Where(link => link.IsContextual).Chunk(MostBeside).ToList(),
            head.Links.Where(link => !link.IsContextual).Chunk(MostBeneath).ToList()
        );
        return Enumerable
            .Range(0, Math.Max(1, Math.Max(beside.Count, beneath.Count)))
            .Select(page =>
                (Link[])[.. beside.ElementAtOrDefault(page) ?? [], .. beneath.ElementAtOrDefault(page) ?? []]
            );
    }

    // Gives the elements that need a diagram of their own.
    private List<Element> Add(Element head, Link[] links, string part)
    {
        var spine = new List<(Element Element, Link? By, Link[] Links)> { (head, null, links) };
        while (
            spine.Count < LongestSpine
            && spine[^1].Links.Where(link => !link.IsContextual).ToList() is [var only]
            && MayDrawOut(only.Target)
            && Pages(only.Target).Count() == 1
        )
        {
            drawnOut.Add(only.Target);
            spine.Add((only.Target, only, only.Target.Links));
        }

        var whole = new Dictionary<Link, Branch>();
        Branch Build(int level) =>
            BranchOf(spine[level].Element, spine[level].By, spine[level].Links, link =>
                level + 1 < spine.Count ? Build(level + 1) : whole.GetValueOrDefault(link) ?? Stub(link)
            ) with
            {
                UsesBothSides = true,
            };
        foreach (var link in spine[^1].Links.Where(link => !link.IsContextual && MayDrawOut(link.Target)))
        {
            var opened = new List<Element>();
            if (
                Whole(link, opened) is { } subtree
                && new Drawing(subtree) is { IsWrapped: false, Width: < Drawing.WidestDiagram - 50 }
                && whole.TryAdd(link, subtree)
                && new Drawing(Build(0)).Height <= Tallest
            )
            {
                continue;
            }

            whole.Remove(link);
            drawnOut.ExceptWith(opened);
        }

        Diagrams.Add(new Diagram(Diagrams.Count + 1, head.Name + part, Build(0)));
        var shown = Diagrams[^1].Root.All.SelectMany(branch => branch.Beside.Prepend(branch.Box)).ToList();
        shown.ForEach(box =>
            (box.Continues || box.Element!.Links.Length == 0 ? firstSeen : homes).TryAdd(box.Element!, Diagrams.Count)
        );
        return [.. shown.Where(box => box.Continues).Select(box => box.Element!)];
    }

    private bool MayDrawOut(Element element) =>
        element.Links.Length > 0 && element.At.OnDisk.File == home && !drawnOut.Contains(element);

    // Null if the subtree is too large.
    private Branch? Whole(Link by, List<Element> opened)
    {
        if (!MayDrawOut(by.Target))
        {
            return Stub(by);
        }

        opened.Add(by.Target);
        drawnOut.Add(by.Target);
        var fits =
            opened.Sum(element => element.Links.Length) <= MostInSubtree
            && by.Target.Links.Count(link => link.IsContextual) <= MostBeside / 2;
        var branch = BranchOf(by.Target, by, fits ? by.Target.Links : [], link =>
        {
            var child = fits ? Whole(link, opened) : null;
            fits = child is not null;
            return child ?? Stub(link);
        });
        return fits ? branch : null;
    }

    private Branch BranchOf(Element element, Link? by, Link[] links, Func<Link, Branch> child) =>
        new(
            boxes.Of(element, by, home),
            [.. links.Where(link => link.IsContextual).Select(link => Stub(link).Box)],
            [.. links.Where(link => !link.IsContextual).Select(link => (LaneOf(link), child(link)))]
        )
        {
            Choice = element.Legs.Count() is > 0 and var legs
                ? $"any 1 of {legs}{(element.Linked(LinkKind.IndependentBecause).Any() ? ", independent" : "")}"
                : "",
        };

    private Branch Stub(Link by) =>
        new(
            boxes.Of(by.Target, by, home) is var box && by.Target.Links.Length > 0
                ? box with
                {
                    Continues = true,
                }
                : box,
            [],
            []
        );
}
