using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Formats;

/// <summary>What an element says that it stands for.</summary>
/// <param name="Reference">An id, with a file and '#' before it if it names one. Empty if it is not given.</param>
/// <param name="At">The element that cites.</param>
internal sealed record Citation(string Reference, Span At)
{
    /// <summary>Whether it serves as context, and so may mention evidence without resting on it.</summary>
    public bool IsMention { get; init; }

    public static string IdIn(string reference) => reference[(reference.IndexOf('#') + 1)..];

    /// <summary>The name of the file that a reference names, without its folders. Empty if it names none.</summary>
    public static string FileIn(string reference)
    {
        var path = reference[..Math.Max(reference.IndexOf('#'), 0)];
        return path[(path.AsSpan().LastIndexOfAny('/', '\\') + 1)..];
    }

    public static bool Names(string reference, SourceFile file)
    {
        var (named, name) = (FileIn(reference), Path.GetFileName(file.Name));
        return named == name || Uri.UnescapeDataString(named) == name;
    }
}
