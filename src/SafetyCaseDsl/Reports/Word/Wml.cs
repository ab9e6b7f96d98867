namespace SafetyCaseDsl.Reports.Word;

/// <summary>The smallest pieces of WordprocessingML. All text enters through <see cref="Run"/>.</summary>
internal static class Wml
{
    public const string LineBreak = "<w:r><w:br/></w:r>";
    public const string FieldEnd = """<w:r><w:fldChar w:fldCharType="end"/></w:r>""";

    public static string Run(string text, string properties = "") =>
        $"""<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{Escape.Html(text)}</w:t></w:r>""";

    public static string Paragraph(string style, string runs, string properties = "") =>
        $"""<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{runs}</w:p>""";

    /// <summary>A field with its result, which shows without an update. The instruction is never a user's.</summary>
    public static string Field(string instruction, string result) => FieldStart(instruction) + Run(result) + FieldEnd;

    public static string FieldStart(string instruction) =>
        """<w:r><w:fldChar w:fldCharType="begin"/></w:r>"""
        + $"""<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>"""
        + """<w:r><w:fldChar w:fldCharType="separate"/></w:r>""";
}
