using SafetyCaseDsl.Model;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Analysis;

/// <summary>One statement of an element, as two versions are compared by.</summary>
/// <param name="Form">Statements of one form can take each other's place.</param>
/// <param name="Written">Its text.</param>
/// <param name="At">Its place.</param>
/// <param name="Statement">Null for the default confidence, which the element does not write itself.</param>
internal sealed record Saying(string Form, string Written, Span At, Statement? Statement)
{
    /// <summary>The same for statements that differ only in layout.</summary>
    public string Key { get; } = Canonical.Of(Written);

    public string Shown => Phrase.OneLine(Written);

    /// <summary>With its parameters left open.</summary>
    public string Unfilled => Statement is { Fillings.Count: > 0 } ? At.Text : Written;

    /// <summary>Whether it can move no figure.</summary>
    public bool IsRemark => Statement is NoteSyntax or UrlSyntax or TagSyntax or RequireSyntax;

    /// <summary>All that an element says, apart from its links.</summary>
    public static List<Saying> AllOf(Element element)
    {
        var said = ModelBlock
            .Unfold(element.Statements.Where(statement => statement is not (ElementSyntax or LinkSyntax)))
            .Select(statement => new Saying(FormOf(statement), StatementText.Of(statement), statement.At, statement))
            .ToList();
        if (element.Facts is { UsesDefault: true, Stated: { } doubt })
        {
            var written = $"default confidence {Show.StatedConfidence(doubt.Value)}";
            said.Add(new Saying("confidence", written, element.At, Statement: null));
        }

        return said;
    }

    private static string FormOf(Statement statement) =>
        statement switch
        {
            ClaimedSyntax => "bound",
            TagSyntax tag => $"tag {tag.Name}",
            _ => StatementForms.Of(statement).Opening,
        };
}
