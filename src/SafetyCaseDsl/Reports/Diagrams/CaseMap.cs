using System.Text;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Text;
using static System.Globalization.CultureInfo;

namespace SafetyCaseDsl.Reports.Diagrams;

/// <summary>
/// The whole case in one picture, an icicle: each element lies above what it rests on. Cells have a least width and
/// rows a greatest number, so its size is bounded. A cell that stands for several elements shows the gravest.
/// </summary>
internal sealed class CaseMap(CaseTree tree, Readings readings)
{
    private const double Width = 1160;
    private const double RowHeight = 25;
    private const double Narrowest = 12;
    private const double NarrowestNamed = 44;
    private const double Inset = 5;
    private const int MostRows = 9;
    private const double LargeShare = 0.25;
    private const double MiddlingShare = 0.05;

    private readonly StringBuilder svg = new();

    /// <summary>The looks that the picture uses, for its legend. Known once it is drawn.</summary>
    public SortedSet<string> Looks { get; } = new(StringComparer.Ordinal);

    public string Draw()
    {
        var rows = 0;

        // Half of the first row is divided evenly, so that a small top claim has room for its name.
        var evenShare = (double)tree.Roots.Sum(root => root.Leaves) / Math.Max(1, tree.Roots.Count);
        for (var row = Divide(tree.Roots, 0, Width, evenShare); row.Count > 0; rows++)
        {
            var below = new List<Cell>();
            foreach (var cell in row)
            {
                var parts = cell.Twigs is [var only] && rows + 1 < MostRows ? only.Children : [];
                Draw(cell, rows * RowHeight, hidesTheRest: parts.Count == 0);
                below.AddRange(Divide(parts, cell.Left, cell.Width));
            }

            row = below;
        }

        var size = string.Create(InvariantCulture, $"0 0 {Width} {rows * RowHeight}");
        return $"""<svg class="map" viewBox="{size}" role="group" aria-label="The whole case">{svg}</svg>""";
    }

    // Neighbours that would be too narrow share a cell.
    private static List<Cell> Divide(List<Twig> twigs, double left, double width, double addedToEach = 0)
    {
        var (cells, whole) = (new List<Cell>(), twigs.Sum(twig => twig.Leaves + addedToEach));
        var waiting = new Cell([], left, 0);
        foreach (var twig in twigs)
        {
            waiting.Twigs.Add(twig);
            waiting = waiting with { Width = waiting.Width + (width * (twig.Leaves + addedToEach) / whole) };
            if (waiting.Width >= Narrowest)
            {
                cells.Add(waiting);
                waiting = new Cell([], waiting.Left + waiting.Width, 0);
            }
        }

        return waiting.Twigs.Count == 0 ? cells : Widened(cells, waiting);
    }

    private static List<Cell> Widened(List<Cell> cells, Cell rest) =>
        cells is [.. var before, var last]
            ? [.. before, new Cell([.. last.Twigs, .. rest.Twigs], last.Left, last.Width + rest.Width)]
            : [rest];

    private void Draw(Cell cell, double top, bool hidesTheRest)
    {
        var gravest = hidesTheRest
            ? cell.Twigs.Select(twig => twig.Gravest).MaxBy(twig => twig.Concern)!
            : cell.Twigs[0];
        var target = gravest.Concern == Concern.None ? cell.Twigs.MaxBy(twig => twig.Doubt)! : gravest;
        var share = tree.Doubt > 0 ? cell.Twigs.Sum(twig => twig.Doubt) / tree.Doubt : 0;
        var (look, sign) = LookOf(gravest.Concern, share);
        var isAboveOpen = gravest.Concern < Concern.Open && cell.Twigs.Exists(twig => tree.ReachesOpen(twig.Element));
        var (left, width) = (cell.Left + 0.75, cell.Width - 1.5);
        Looks.Add(look);

        // The keyboard stops only at cells with a name. The lists of the summary lead to the others.
        var stop = cell.Width < NarrowestNamed ? " tabindex=\"-1\"" : "";
        svg.Append(InvariantCulture, $"""<a class="cell {look}" href="#{Anchors.Of(target.Element)}"{stop}>""");
        svg.Append(InvariantCulture, $"<title>{Escape.Html(Description(cell, target, share))}</title>");
        svg.Append(InvariantCulture, $"""<rect x="{left:0.#}" y="{top + 1}" width="{width:0.#}" height="23"/>""");
        if (isAboveOpen)
        {
            Looks.Add("above-open");
            svg.Append(InvariantCulture, $"""<path class="above-open" d="M{left:0.#} {top + 22.5}h{width:0.#}"/>""");
        }

        Label(cell, sign, top + 16.5);
        svg.Append("</a>");
    }

    private static (string Look, string Sign) LookOf(Concern concern, double share) =>
        (concern, share) switch
        {
            (Concern.Bad, _) => ("bad", "✕"),
            (Concern.Open, _) => ("open", "!"),
            (Concern.Unassessed, _) => ("unassessed", "?"),
            (_, >= LargeShare) => ("large-share", "⁝"),
            (_, >= MiddlingShare) => ("middling-share", ":"),
            (_, > 0) => ("small-share", "·"),
            _ => ("plain", ""),
        };

    private void Label(Cell cell, string sign, double baseline)
    {
        if (cell.Width < NarrowestNamed)
        {
            var middle = cell.Left + (cell.Width / 2);
            svg.Append(InvariantCulture, $"""<text class="sign" x="{middle:0.#}" y="{baseline}">{sign}</text>""");
            return;
        }

        var (left, room) = (cell.Left + Inset, cell.Width - (2 * Inset));
        if (sign != "")
        {
            svg.Append(InvariantCulture, $"""<text class="sign" x="{left + 3:0.#}" y="{baseline}">{sign}</text>""");
            (left, room) = (left + 10, room - 10);
        }

        foreach (var line in Lettering.Wrap(Caption(cell, room), LineStyle.Figure, room, 1))
        {
            svg.Append(InvariantCulture, $"""<text x="{left:0.#}" y="{baseline}" textLength="{line.Width:0.#}" """);
            svg.Append(InvariantCulture, $"""lengthAdjust="spacingAndGlyphs">{Escape.Html(line.Text)}</text>""");
        }
    }

    // A name such as G12 says little, so the text follows where there is room for some of it.
    private static string Caption(Cell cell, double room)
    {
        const double RoomForText = 70;
        var name = NameOf(cell);
        var hasRoom = room - Lettering.Width(name, LineStyle.Figure) > RoomForText;
        return hasRoom && cell.Twigs is [{ Element.Text: [_, ..] text }]
            ? $"{name}: {Phrase.OneLine(text, 250)}"
            : name;
    }

    private static string NameOf(Cell cell)
    {
        var name = Phrase.OneLine(cell.Twigs.MaxBy(twig => twig.Count)!.Element.Name, 100);
        return cell.Twigs.Count == 1 ? name : $"{name} and {Show.Count(cell.Twigs.Count - 1)} more";
    }

    private string Description(Cell cell, Twig target, double share)
    {
        var (count, open) = (cell.Twigs.Sum(twig => twig.Count), cell.Twigs.Sum(twig => twig.OpenCount));
        var only = cell.Twigs is [var twig] ? twig.Element : null;
        (bool Applies, string Text)[] lines =
        [
            (true, only is null ? NameOf(cell) : $"{NameOf(cell)}: {Phrase.OneLine(only.Text, 120)}"),
            (only is not null, only is null ? "" : string.Join(", ", readings.Words(only))),
            (count > 1, $"{Show.Count(count)} elements, {Show.Count(open)} open"),
            (share > 0, $"{Show.Doubt(Math.Min(1, share), 2)} of the doubt"),
            (target.Element != only, $"Leads to {Phrase.OneLine(target.Element.Name, 100)}"),
        ];
        return string.Join(" · ", lines.Where(line => line is (true, not "")).Select(line => line.Text));
    }

    private sealed record Cell(List<Twig> Twigs, double Left, double Width);
}
