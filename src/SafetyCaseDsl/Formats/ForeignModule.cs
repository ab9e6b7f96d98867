using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Formats;

/// <summary>A file of another tool, with links as GSN has them. <see cref="Translation"/> turns such modules into statements.</summary>
internal sealed class ForeignModule(SourceFile file)
{
    public SourceFile File { get; } = file;

    public string? Title { get; set; }

    public List<string> Notes { get; } = [];

    public List<ForeignElement> Elements { get; } = [];

    /// <summary>Imports, and whatever the file holds in our own language.</summary>
    public List<Statement> Statements { get; } = [];

    public List<Extension> Extensions { get; } = [];
}

internal sealed class ForeignElement(Word name, ElementKind kind)
{
    public Word Name { get; } = name;

    public ElementKind Kind { get; set; } = kind;

    /// <summary>Whether our own export fixed the kind, so that it is not worked out from the links.</summary>
    public bool KindIsFixed { get; set; }

    /// <summary>Whether it speaks against the argument.</summary>
    public bool IsCounter { get; set; }

    public string Text { get; set; } = "";

    public Span? Undeveloped { get; set; }

    public Span? Defeated { get; set; }

    public List<Word> Supports { get; } = [];

    public List<Word> Contexts { get; } = [];

    public List<Challenge> Challenges { get; } = [];

    /// <summary>The other ends of its own links that the author marked as defeated.</summary>
    public List<Word> DefeatedLinks { get; } = [];

    public List<Statement> Statements { get; } = [];

    public void Note(string text, Span? at = null) => Statements.Add(new NoteSyntax(at ?? Name.At, text));

    public void Url(string url, Span? at = null) => Statements.Add(new UrlSyntax(at ?? Name.At, url));
}

/// <summary>An attack on an element or, with <paramref name="OtherEnd"/>, on the link between two.</summary>
internal sealed record Challenge(Word Target, Word? OtherEnd = null);

/// <summary>Elements of one module that develop an undeveloped element of another.</summary>
internal sealed record Extension(Word Module, Word Developed, IReadOnlyList<Word> Supports);
