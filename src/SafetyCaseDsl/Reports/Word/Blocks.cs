using System.Text;
using Markdig.Extensions.Tables;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Reports.Word;

/// <summary>
/// The body of the document: headings, paragraphs, lists, tables, pictures and the table of contents.
/// </summary>
internal sealed class Blocks(Links links, Pictures pictures)
{
    private const int DeepestInContents = 2;

    private readonly StringBuilder body = new();
    private readonly Inlines inlines = new(links);
    private readonly List<(int Level, string Text, string Anchor)> contents = [];
    private int contentsAt;
    private int tableCount;
    private string section = "Verdict";

    public string Body(MarkdownDocument document)
    {
        WriteAll(document, "BodyText");
        return body.Insert(contentsAt, Contents()).ToString();
    }

    private static List<string> AnchorsIn(HeadingBlock heading) =>
        [.. heading.Inline!.OfType<HtmlInline>().Select(Links.AnchorOf).OfType<string>()];

    private void WriteAll(ContainerBlock blocks, string style)
    {
        for (var index = 0; index < blocks.Count; index++)
        {
            if (
                blocks[index] is HeadingBlock heading
                && index + 1 < blocks.Count
                && PictureIn(blocks[index + 1]) is { Diagram: not null } picture
                && Inlines.Plain(heading) == picture.Label
            )
            {
                // The caption says the same as the heading.
                Figure(picture, AnchorsIn(heading));
                index++;
            }
            else
            {
                Write(blocks[index], style);
            }
        }
    }

    private void Write(Block block, string style)
    {
        switch (block)
        {
            case HeadingBlock heading:
                Heading(heading);
                break;
            case Table table:
                Table(table);
                break;
            case ListItemBlock { Parent: ListBlock { IsOrdered: true } } item:
                body.Append(Wml.Paragraph("BodyText", Wml.Run($"{item.Order}."), "<w:keepNext/>"));
                WriteAll(item, "ListContinue");
                break;
            case ListItemBlock item:
                WriteAll(item, "ListBullet");
                break;
            case ContainerBlock container:
                WriteAll(container, container is QuoteBlock ? "Quote" : style);
                break;
            case ParagraphBlock paragraph:
                body.Append(Wml.Paragraph(style, inlines.Runs(paragraph.Inline)));
                break;
            case FencedCodeBlock when PictureIn(block) is { } picture:
                Figure(picture, []);
                break;
            case LeafBlock { Lines.Count: > 0 } verbatim:
                var lines = verbatim.Lines.ToString().Split('\n');
                var runs = lines.Select(line => Wml.Run(line, """<w:rStyle w:val="Code"/>"""));
                body.Append(Wml.Paragraph(style, string.Join(Wml.LineBreak, runs)));
                break;
        }
    }

    private Picture? PictureIn(Block block) =>
        block is FencedCodeBlock fence ? pictures.Find(fence.Lines.ToString()) : null;

    private void Heading(HeadingBlock heading)
    {
        var runs = inlines.Runs(heading.Inline);
        if (heading.Level == 1)
        {
            body.Append(Wml.Paragraph("Title", runs));
            return;
        }

        // Each element has a heading, and hundreds of them would swamp the contents.
        var isOfElement = AnchorsIn(heading).Exists(anchor => anchor.StartsWith("e-", StringComparison.Ordinal));
        var level = isOfElement ? DeepestInContents + 1 : Math.Min(heading.Level - 1, DeepestInContents + 1);
        section = Inlines.Plain(heading);
        if (level <= DeepestInContents)
        {
            // The verdict comes before the contents.
            contentsAt = contents.Count == 0 ? body.Length : contentsAt;
            contents.Add((level, section, $"heading {contents.Count}"));
            runs = links.Bookmark(contents[^1].Anchor, runs);
        }

        body.Append(Wml.Paragraph($"Heading{level}", runs));
    }

    private void Table(Table table)
    {
        var subject = table is [TableRow { Count: > 0 } head, ..] ? Inlines.Plain(head[0]) : "";
        var number = Wml.Field(@"SEQ Table \* ARABIC", $"{++tableCount}");
        var caption = Wml.Run("Table ") + number + Wml.Run($": {Phrase.OneLine(section, 80)} · {subject}");
        body.Append(Wml.Paragraph("Caption", caption, "<w:keepNext/>"));
        body.Append(Tables.Of(table, inlines));
        body.Append(Wml.Paragraph("AfterTable", ""));
    }

    private void Figure(Picture picture, List<string> anchors)
    {
        var bookmarks = string.Concat(anchors.Select(anchor => links.Bookmark(anchor)));
        var caption = picture.Diagram is { } diagram
            ? Wml.Run("Diagram ")
                + Wml.Field($@"SEQ Diagram \r {diagram.Number}", $"{diagram.Number}")
                + Wml.Run($": {diagram.Title}")
            : Wml.Run(picture.Label);
        body.Append(Wml.Paragraph("Figure", bookmarks + pictures.Draw(picture)));
        body.Append(Wml.Paragraph("Caption", caption, """<w:jc w:val="center"/>"""));
    }

    // Only a word processor knows the pages, so the entries are links, and an update adds the numbers.
    private string Contents()
    {
        var entries = contents.Select(
            (entry, index) =>
                Wml.Paragraph(
                    $"TOC{entry.Level}",
                    (index == 0 ? Wml.FieldStart($"TOC \\o \"1-{DeepestInContents}\" \\h \\z") : "")
                        + $"<w:hyperlink {links.Target($"#{entry.Anchor}")}>{Wml.Run(entry.Text)}</w:hyperlink>"
                        + (index == contents.Count - 1 ? Wml.FieldEnd : "")
                )
        );
        return contents.Count == 0
            ? ""
            : """<w:sdt><w:sdtPr><w:docPartObj><w:docPartGallery w:val="Table of Contents"/></w:docPartObj>"""
                + $"</w:sdtPr><w:sdtContent>{Wml.Paragraph("TOCHeading", Wml.Run("Contents"))}"
                + $"{string.Concat(entries)}</w:sdtContent></w:sdt>";
    }
}
