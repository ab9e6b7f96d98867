using SafetyCaseDsl.Model;
using SafetyCaseDsl.Reports.Diagrams;

namespace SafetyCaseDsl.Reports.Word;

/// <summary>The colours and lines that diagram.css gives to the other reports.</summary>
internal static class GsnPaints
{
    public const string Ink = "1B2330";
    public const string Line = "4A5568";
    public const string Accent = "1A5FB4";
    public const string AccentWash = "E8F0FB";
    public const string Card = "FFFFFF";
    public const string Shade = "F4F6F9";
    public const string Cross = "E09C97";

    private const string Bad = "B3261E";
    private const double Heavy = 2.6;

    public static Paint Of(Box box)
    {
        var isContext = box.Element?.Kind is ElementKind.Context or ElementKind.Justification;
        var paint = ToneOf(box) ?? new Paint(isContext ? Shade : Card, Line);
        paint = box.Element?.Kind == ElementKind.Defeater ? paint with { Dash = "dash" } : paint;
        return box.IsInUse ? paint with { Line = Accent, Weight = Heavy } : paint;
    }

    public static Paint Of(Route route) =>
        route.Classes.Split(' ') switch
        {
            [_, "used"] => new Paint(null, Accent, Heavy),
            ["discharge"] => new Paint(null, Line, Dash: "lgDashDot"),
            ["grounds"] => new Paint(null, Line, Dash: "sysDot"),
            ["challenge"] => new Paint(null, Bad, Dash: "dash"),
            _ => new Paint(null, Line),
        };

    public static Words Of(LabelLine line, Box box) =>
        line.Style switch
        {
            LineStyle.Name => new Words(line.Text, Ink, IsBold: true),
            LineStyle.Body => new Words(line.Text, Ink),
            LineStyle.Figure => new Words(line.Text, Accent, Size: 12),
            _ => new Words(line.Text, ToneOf(box)?.Line ?? Accent, IsBold: true, Size: 12),
        };

    private static Paint? ToneOf(Box box) =>
        box.Tone switch
        {
            "met" => new Paint("E7F5EC", "1A7340"),
            "open" => new Paint("FFF6E0", "855700"),
            "bad" => new Paint("FDECEB", Bad),
            _ => null,
        };
}
