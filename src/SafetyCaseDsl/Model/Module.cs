using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Model;

/// <summary>One file as statements. Every format is read into this.</summary>
/// <param name="File">Where it came from.</param>
/// <param name="Statements">Those at its top level.</param>
internal sealed record Module(SourceFile File, IReadOnlyList<Statement> Statements)
{
    /// <summary>The module's own name, in a format that has one.</summary>
    public string? Title { get; init; }

    public string Name => Title ?? File.Name;

    public IReadOnlyList<string> Notes { get; init; } = [];
}
