using SafetyCaseDsl.Model;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Reports.Diagrams;

internal enum Outline
{
    Rectangle,
    Parallelogram,
    Circle,
    Rounded,
    Oval,
    Module,
}

/// <summary>A shape that is just large enough for its label, with what hangs beneath it.</summary>
internal sealed record Box(Outline Outline, double Width, double Height, IReadOnlyList<LabelLine> Lines)
{
    public const double Slant = 16;
    public const double TabHeight = 20;
    public const double DiamondHeight = 18;
    public const double PointerHeight = 26;

    private const double Padding = 9;

    /// <summary>Null for a module.</summary>
    public Element? Element { get; init; }

    /// <summary>Where a click leads.</summary>
    public string Anchor { get; init; } = "";

    public string Tone { get; init; } = "plain";

    public bool IsInUse { get; init; }

    public bool IsUndeveloped { get; init; }

    /// <summary>For an away element, its own module.</summary>
    public string? AwayModule { get; init; }

    /// <summary>Whether its links are drawn in another place, to which it points.</summary>
    public bool Continues { get; init; }

    public double HeightWithTab => Height + (AwayModule is null ? 0 : TabHeight);

    public double FullHeight => HeightWithTab + (IsUndeveloped ? DiamondHeight : 0) + (Continues ? PointerHeight : 0);

    public static Box Around(
        Outline outline,
        string name,
        string text,
        IReadOnlyList<(string Text, LineStyle Style)> remarks
    )
    {
        (name, text) = (Phrase.OneLine(name, 200), Phrase.OneLine(text, 1000));
        List<LabelLine> Label(double width, int mostLines) =>
            [
                .. Lettering.Wrap(name, LineStyle.Name, width, 3),
                .. Lettering.Wrap(text, LineStyle.Body, width, mostLines),
                .. remarks.SelectMany(remark => Lettering.Wrap(remark.Text, remark.Style, width, 3)),
            ];
        switch (outline)
        {
            case Outline.Circle:
                var longestWord = text.Split(' ')
                    .Append(name)
                    .Concat(remarks.Select(remark => remark.Text))
                    .Max(word => Lettering.Width(word, LineStyle.Name));
                var area =
                    (Lettering.Width(text, LineStyle.Body) + (longestWord * (1 + remarks.Count)))
                    * Lettering.LineHeight;
                var round = Label(Math.Min(170, Math.Max(longestWord, 1.25 * Math.Sqrt(area))), 7);
                var radius = Math.Ceiling(
                    Corners(round).Select(corner => double.Hypot(corner.X, corner.Y) + 4).Append(46).Max()
                );
                return new Box(outline, 2 * radius, 2 * radius, round);
            case Outline.Oval:
                const double HalfWidth = 106;
                var oval = Label(156, 7);
                var halfHeight = Math.Ceiling(
                    Corners(oval)
                        .Select(corner =>
                            (corner.Y + 3) / Math.Sqrt(1 - Math.Pow(Math.Min(0.9, (corner.X + 3) / HalfWidth), 2))
                        )
                        .Append(28)
                        .Max()
                );
                return new Box(outline, 2 * HalfWidth, 2 * halfHeight, oval);
            default:
                var (width, inset) = outline switch
                {
                    Outline.Parallelogram => (212.0, Slant + 4),
                    Outline.Rounded => (196, 16),
                    _ => (200, Padding),
                };
                var lines = Label(width - (2 * inset), 12);
                return new Box(
                    outline,
                    width,
                    Math.Max(44, (lines.Count * Lettering.LineHeight) + (2 * Padding)),
                    lines
                );
        }
    }

    /// <summary>How far below its top the lower edge lies, so far from the middle.</summary>
    public double BottomAt(double offset) =>
        Outline is Outline.Circle or Outline.Oval && AwayModule is null
            ? Height / 2 * (1 + Math.Sqrt(Math.Max(0, 1 - Math.Pow(2 * offset / Width, 2))))
            : HeightWithTab + (IsUndeveloped && offset == 0 ? DiamondHeight : 0);

    /// <summary>How far from the middle its sides lie, at half its height.</summary>
    public double Waist => (Width - (Outline == Outline.Parallelogram ? Slant : 0)) / 2;

    // The outer corner of each line, from the centre of the label.
    private static IEnumerable<(double X, double Y)> Corners(List<LabelLine> lines) =>
        lines.Select(
            (line, index) =>
                (line.Width / 2, (Math.Abs(index - ((lines.Count - 1) / 2.0)) + 0.6) * Lettering.LineHeight)
        );
}
