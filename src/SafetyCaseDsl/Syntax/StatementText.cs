using SafetyCaseDsl.Model;

namespace SafetyCaseDsl.Syntax;

/// <summary>A statement as text of the language, with its numbers as the author spelt them.</summary>
internal static class StatementText
{
    /// <summary>
    /// For any statement but an element, 'assess' or 'case'. Those that another format can make are written anew.
    /// </summary>
    public static string Of(Statement statement) =>
        statement switch
        {
            NoteSyntax note => $"note {Literals.WriteText(note.Text)}",
            UrlSyntax url => $"url {Literals.WriteText(url.Text)}",
            MarkSyntax mark => mark.Mark.ToString().ToLowerInvariant(),
            LinkSyntax link =>
                $"{link.Kind.Word()} {string.Join(", ", link.Names.Select(name => Literals.WriteName(name.Text)))}",
            ModelBlock { HasArguments: true, Body: [] } model => model.Written,
            ModelBlock model => $"{(model.HasArguments ? model.Written : StatementForms.Of(model).Opening)} {{\n"
                + $"{string.Concat(model.Body.Select(inner => $"  {Of(inner)}\n"))}}}",
            TagSyntax tag => $"tag {Literals.WriteName(tag.Name)} {Literals.WriteText(tag.Text)}",
            _ => statement.Written,
        };
}
