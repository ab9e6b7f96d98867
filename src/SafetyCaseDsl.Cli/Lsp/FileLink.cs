using SafetyCaseDsl.Files;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Cli.Lsp;

/// <summary>The path of an import or of its table.</summary>
/// <param name="Path">As it is written, or with values put in.</param>
/// <param name="IsPlain">Whether it is an import without 'as', so that both files see the same names.</param>
internal sealed record FileLink(Word Path, bool IsPlain)
{
    /// <summary>Whether it may hold a parameter, so that only a loaded case knows the file.</summary>
    public bool IsOpen => Path.Text.Contains('{');

    /// <summary>The real path; null if there can be no such file.</summary>
    public string? Target { get; } = Resolved(Path);

    public static IEnumerable<FileLink> In(IEnumerable<Statement> statements) =>
        BlockStatement
            .Flatten(statements)
            .SelectMany(statement =>
                statement switch
                {
                    ImportSyntax import => [new FileLink(import.Path, IsPlain: true)],
                    InstanceSyntax { Table: { } table } import => [new(import.Path, false), new(table, false)],
                    InstanceSyntax import => [new(import.Path, false)],
                    _ => Array.Empty<FileLink>(),
                }
            );

    private static string? Resolved(Word path)
    {
        try
        {
            return Paths.Real(System.IO.Path.Combine(Paths.FolderOf(path.At.File.FullPath), path.Text));
        }
        catch (UnreadableException)
        {
            // The diagnostics say what is wrong with it.
            return null;
        }
    }
}
