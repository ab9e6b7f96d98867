using System.IO.Compression;
using System.Xml.Linq;

namespace SafetyCaseDsl.Tests.Support;

/// <summary>
/// Writes the least workbook that a spreadsheet would open, from rows whose cells are parted by a bar.
/// </summary>
/// <remarks>"#N/A" is an error. "=5" is a formula that gave 5, "=''" gave no text, and "=" never ran.</remarks>
internal static class Sheets
{
    private static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static readonly XNamespace Package = "http://schemas.openxmlformats.org/package/2006/relationships";
    private static readonly XNamespace Office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static byte[] Workbook(params string[] sheets) => Workbook(asksToRecalculate: false, sheets);

    public static byte[] Workbook(bool asksToRecalculate, params string[] sheets)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            void Add(string name, XElement root)
            {
                using var part = archive.CreateEntry(name).Open();
                root.Save(part);
            }

            XElement Relationship(string id, string type, string target) =>
                new(
                    Package + "Relationship",
                    new XAttribute("Id", id),
                    new XAttribute("Type", $"{Office}/{type}"),
                    new XAttribute("Target", target)
                );
            var numbers = Enumerable.Range(1, sheets.Length).ToList();
            Add("_rels/.rels", new(Package + "Relationships", Relationship("r", "officeDocument", "xl/workbook.xml")));
            Add(
                "xl/_rels/workbook.xml.rels",
                new(
                    Package + "Relationships",
                    numbers.Select(number => Relationship($"r{number}", "worksheet", $"worksheets/sheet{number}.xml"))
                )
            );
            Add(
                "xl/workbook.xml",
                new(
                    Main + "workbook",
                    new XElement(
                        Main + "sheets",
                        numbers.Select(number => new XElement(
                            Main + "sheet",
                            new XAttribute("name", $"Sheet{number}"),
                            new XAttribute("sheetId", number),
                            new XAttribute(Office + "id", $"r{number}")
                        ))
                    ),
                    new XElement(Main + "calcPr", new XAttribute("fullCalcOnLoad", asksToRecalculate))
                )
            );
            numbers.ForEach(number =>
                Add(
                    $"xl/worksheets/sheet{number}.xml",
                    new(
                        Main + "worksheet",
                        new XElement(Main + "sheetData", sheets[number - 1].Split('\n').Select(Row))
                    )
                )
            );
        }

        return bytes.ToArray();
    }

    private static XElement Row(string cells, int row) =>
        new(
            Main + "row",
            new XAttribute("r", row + 1),
            cells.Split('|').Select((cell, column) => Cell(cell, $"{(char)('A' + column)}{row + 1}"))
        );

    private static XElement? Cell(string text, string reference) =>
        text.Length == 0 ? null : new XElement(Main + "c", new XAttribute("r", reference), Content(text));

    private static XObject[] Content(string text) =>
        text switch
        {
            ['#', ..] => [new XAttribute("t", "e"), new XElement(Main + "v", text)],
            "=" => [new XElement(Main + "f", "Z1"), new XElement(Main + "v")],
            "=''" => [new XAttribute("t", "str"), new XElement(Main + "f", "Z1"), new XElement(Main + "v")],
            ['=', .. var value] => [new XElement(Main + "f", "Z1"), new XElement(Main + "v", value)],
            _ when text.All(c => char.IsAsciiDigit(c) || c == '.') => [new XElement(Main + "v", text)],
            _ => [new XAttribute("t", "inlineStr"), new XElement(Main + "is", new XElement(Main + "t", text))],
        };
}
