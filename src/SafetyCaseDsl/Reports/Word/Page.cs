using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Reports.Word;

/// <summary>An A4 page. Lengths are in twips, of which a point has 20.</summary>
internal static class Page
{
    public const int TextWidth = 10206;

    /// <summary>Leaves room for a heading and a caption.</summary>
    public const int TallestPicture = 13400;

    public const string Layout =
        """<w:sectPr><w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="11906" w:h="16838"/>"""
        + """<w:pgMar w:top="964" w:right="850" w:bottom="1077" w:left="850" w:header="500" w:footer="500" """
        + """w:gutter="0"/></w:sectPr>""";

    public static string Footer(string title) =>
        Wml.Paragraph("Footer", Wml.Run($"{Phrase.OneLine(title, 90)} · page ") + Wml.Field("PAGE", "1"));
}
