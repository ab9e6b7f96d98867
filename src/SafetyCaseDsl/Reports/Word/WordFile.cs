using System.IO.Compression;
using System.Text;
using Markdig;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Reports.Word;

/// <summary>
/// The Markdown report as a Word document (ECMA-376), so that a section added to those templates is in both.
/// </summary>
internal static class WordFile
{
    private const string Declaration = """<?xml version="1.0" encoding="UTF-8" standalone="yes"?>""";
    private const string Schemas = "http://schemas.openxmlformats.org";
    private const string Relations = $"{Schemas}/officeDocument/2006/relationships";
    private const string Namespaces =
        $"""xmlns:w="{Schemas}/wordprocessingml/2006/main" xmlns:r="{Relations}" """
        + $"""xmlns:wp="{Schemas}/drawingml/2006/wordprocessingDrawing" xmlns:a="{Schemas}/drawingml/2006/main" """
        + $"""xmlns:wpg="{Canvas.GroupSchema}" """
        + """xmlns:wps="http://schemas.microsoft.com/office/word/2010/wordprocessingShape" """;

    // The clock must not get into the bytes.
    private static readonly DateTimeOffset Stamp = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static byte[] Of(string title, string markdown, Pictures pictures)
    {
        var parsed = Markdown.Parse(markdown, new MarkdownPipelineBuilder().UsePipeTables().Build());
        var links = new Links(parsed);
        var body = new Blocks(links, pictures).Body(parsed);
        (string Name, string Xml)[] parts =
        [
            ("[Content_Types].xml", Resources.Read("word/content-types.xml")!),
            ("_rels/.rels", Resources.Read("word/package.xml")!),
            ("docProps/core.xml", Properties(title)),
            ("word/_rels/document.xml.rels", Relationships(links)),
            ("word/document.xml", $"<w:document {Namespaces}><w:body>{body}{Page.Layout}</w:body></w:document>"),
            ("word/footer.xml", $"<w:ftr {Namespaces}>{Page.Footer(title)}</w:ftr>"),
            ("word/numbering.xml", Resources.Read("word/numbering.xml")!),
            ("word/settings.xml", Resources.Read("word/settings.xml")!),
            ("word/styles.xml", Resources.Read("word/styles.xml")!),
        ];
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, xml) in parts)
            {
                var entry = archive.CreateEntry(name);
                entry.LastWriteTime = Stamp;
                using var content = entry.Open();
                content.Write(Encoding.UTF8.GetBytes(Declaration));
                content.Write(Encoding.UTF8.GetBytes(xml));
            }
        }

        return bytes.ToArray();
    }

    private static string Properties(string title) =>
        $"""<coreProperties xmlns="{Schemas}/package/2006/metadata/core-properties" """
        + $"""xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>{Escape.Html(title)}</dc:title></coreProperties>""";

    private static string Relationships(Links links)
    {
        string[] parts = ["footer", "numbering", "settings", "styles"];
        var inside = parts.Select(part =>
            $"""<Relationship Id="{part}" Type="{Relations}/{part}" Target="{part}.xml"/>"""
        );
        var outside = links.Outside.Select(link =>
            $"""<Relationship Id="{link.Value}" Type="{Relations}/hyperlink" """
            + $"""Target="{Escape.Html(link.Key)}" TargetMode="External"/>"""
        );
        var all = string.Concat(inside.Concat(outside));
        return $"""<Relationships xmlns="{Schemas}/package/2006/relationships">{all}</Relationships>""";
    }
}
