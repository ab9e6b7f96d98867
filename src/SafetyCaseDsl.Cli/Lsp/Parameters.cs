using System.Text.RegularExpressions;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Syntax.Generated;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Cli.Lsp;

/// <summary>Where parameters are declared, used and given values.</summary>
internal sealed partial class Parameters(Documents documents)
{
    public static IEnumerable<ParameterSyntax> DeclaredIn(SourceFile file) =>
        Outline.Statements(file).OfType<ParameterSyntax>();

    /// <summary>Those that an import of this file can give values to.</summary>
    public IEnumerable<ParameterSyntax> OfPattern(string path) =>
        documents.WithPlainImports(path).Select(documents.FileAt).SelectMany(DeclaredIn);

    /// <summary>The parameter that is named at a place, with its declarations; null if there is none.</summary>
    public (Span At, List<ParameterSyntax> Declared)? At(string path, int offset)
    {
        var file = documents.FileAt(path);
        bool IsHere(Word name) => name.At.Start <= offset && offset <= name.At.End;
        var own = NamesIn(file).Where(IsHere).Select(name => (Name: name, Among: DeclaredIn(file)));
        var given = Assignments(path)
            .Where(one => IsHere(one.Name))
            .Select(one => (one.Name, Among: OfPattern(one.Pattern)));
        var found = own.Concat(given).ToList();
        var declared = found.SelectMany(one => one.Among.Where(parameter => parameter.Name.Text == one.Name.Text));
        return found.Count == 0 ? null : (found[0].Name.At, [.. declared]);
    }

    /// <summary>Its declaration, each '$X' and '{X}' in its file, and each 'X =' of an import.</summary>
    public IEnumerable<Span> UsesOf(ParameterSyntax parameter)
    {
        var path = parameter.At.File.FullPath;
        var given = documents
            .CasesOf(path)
            .SelectMany(one => one.Tree?.Modules ?? [])
            .Select(module => module.File.FullPath)
            .Distinct()
            .SelectMany(Assignments)
            .Where(one => one.Name.Text == parameter.Name.Text)
            .Where(one => documents.WithPlainImports(one.Pattern).Contains(path))
            .Select(one => one.Name);
        return NamesIn(parameter.At.File)
            .Where(name => name.Text == parameter.Name.Text)
            .Concat(given)
            .Select(name => name.At);
    }

    private static IEnumerable<Word> NamesIn(SourceFile file)
    {
        var declared = DeclaredIn(file).Select(parameter => parameter.Name).ToList();
        var used = Lexer
            .Tokens(file)
            .SelectMany(token =>
                token.Type switch
                {
                    ScaseLexer.REFERENCE => [new Word(Accents.Compose(token.Text[1..]), Lexer.SpanOf(file, token))],
                    ScaseLexer.TEXT or ScaseLexer.LONG_TEXT => NamesInText(Lexer.SpanOf(file, token))
                        .Where(name => declared.Exists(parameter => parameter.Text == name.Text)),
                    _ => [],
                }
            );
        return declared.Concat(used);
    }

    private static IEnumerable<Word> NamesInText(Span text) =>
        InBraces()
            .Matches(text.Text)
            .Select(match => match.Groups[1])
            .Select(name => new Word(
                Accents.Compose(name.Value),
                new Span(text.File, text.Start + name.Index, name.Length)
            ));

    [GeneratedRegex(@"\{([^{}]+)\}")]
    private static partial Regex InBraces();

    private IEnumerable<(Word Name, string Pattern)> Assignments(string path)
    {
        var patterns = documents.LinksIn(path).ToLookup(link => link.Path.At.Start, link => link.Target!);
        return from import in BlockStatement
                .Flatten(Outline.Statements(documents.FileAt(path)))
                .OfType<InstanceSyntax>()
               from assignment in import.Body.OfType<AssignmentSyntax>()
               from pattern in patterns[import.Path.At.Start]
               select (assignment.Name, pattern);
    }
}
