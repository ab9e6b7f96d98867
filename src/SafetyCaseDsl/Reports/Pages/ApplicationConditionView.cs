using SafetyCaseDsl.Model;
using SafetyCaseDsl.Reports.Diagrams;
using SafetyCaseDsl.Syntax;
using Scriban.Runtime;

namespace SafetyCaseDsl.Reports.Pages;

/// <summary>The assumptions of instances, with what discharges them. Copies that stand alike share a row.</summary>
internal sealed class ApplicationConditionView(
    Argument argument,
    Readings readings,
    View view,
    Func<Element, object?> viewOf
)
{
    private const int MostNamed = 6;

    private readonly List<Element> conditions =
    [
        .. argument.Elements.Where(element => element is { Kind: ElementKind.Assumption, Instance: not null }),
    ];

    public int Count => conditions.Count;

    public int Undischarged => conditions.Count(condition => !condition.Facts.IsDischarged);

    public ScriptArray Rows() =>
        View.DeferredList(
            conditions
                .GroupBy(condition => (condition.At.File.FullPath, condition.OwnName))
                .SelectMany(copies => copies.OrderBy(copy => copy.Facts.IsDischarged).GroupBy(StateOf))
                .Select(alike => alike.ToList()),
            Row
        );

    // Where the copies differ in their words, those of the pattern stand for all.
    private static string TextOf(List<Element> copies) =>
        copies.Exists(copy => copy.Text != copies[0].Text)
        && copies[0].Declaration is Statement declaration
        && declaration.Fillings.FirstOrDefault(filling => filling.InText.Count > 0) is { } text
            ? Literals.ReadText(text.At.Text)
            : copies[0].Text;

    private (string By, string? Reading, string Status) StateOf(Element condition) =>
        (
            string.Join(' ', condition.Linked(LinkKind.DischargedBy).Select(by => by.Index)),
            readings.Confidence(condition),
            string.Join(' ', readings.Words(condition))
        );

    private ScriptObject Row(List<Element> copies) =>
        new()
        {
            ["name"] = copies[0].OwnName,
            ["text"] = TextOf(copies),
            ["element"] = viewOf(copies[0]),
            ["count"] = copies.Count,
            ["instances"] = View.List(copies.Take(MostNamed), ByItsInstance),
            ["rest"] = View.DeferredList(copies.Skip(MostNamed), ByItsInstance),
            ["by"] = View.List(copies[0].Linked(LinkKind.DischargedBy), viewOf),
        };

    private ScriptObject ByItsInstance(Element copy) =>
        new() { ["name"] = copy.Instance!.Name, ["id"] = view.Reference(copy)["id"] };
}
