using SafetyCaseDsl.Rounding;

namespace SafetyCaseDsl.Text;

/// <summary>A file cannot be read any further. Whoever opened it turns this into a diagnostic.</summary>
/// <param name="reason">Completes "Cannot read the file: …", and gives the fix.</param>
/// <param name="at">The place in the file, where there is one.</param>
internal sealed class UnreadableException(string reason, Span? at = null) : Exception(reason)
{
    public Span? At { get; } = at;

    /// <summary>
    /// Whether a limit or a guard refused it. That is an error even where a damaged file would be a warning.
    /// </summary>
    public bool IsRefusal { get; private init; }

    /// <summary>Whether only a Git LFS pointer is there, so that writing the file anew is no remedy.</summary>
    public bool IsPointer { get; init; }

    public static UnreadableException Refusal(string reason, Span? at = null) => new(reason, at) { IsRefusal = true };

    public static UnreadableException TooLarge(string how = "", Span? at = null) =>
        Refusal($"{how}it is over {Limits.FileSizeName}. Split it into several files.", at);

    public static UnreadableException TooMany(int limit, string things, Span? at) =>
        Refusal($"it is over the limit of {Show.Count(limit)} {things}. Split it.", at);

    public static UnreadableException TooManyElements(Span? at) => TooMany(Limits.Elements, "elements", at);

    public static UnreadableException TooDeep(Span? at) =>
        Refusal($"it is over {Limits.NestingName}. Declare the inner parts apart and link them by name.", at);

    public static UnreadableException LinkLoop(string where) =>
        Refusal($"{where} is a loop of symbolic links. Remove the link that points back.");
}
