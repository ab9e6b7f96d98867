namespace SafetyCaseDsl.Formats.Tea;

/// <summary>
/// TEA's importer drops 'isDefeater' and keeps the text. So our export starts the text of each attacker with a mark,
/// which a person can read there, and by which we know the node when it comes back.
/// </summary>
internal static class TeaMarks
{
    public const string Defeater = "[DEFEATER: speaks against the element above]";
    public const string Rebuttal = "[REBUTTAL: answers the defeater above]";

    public static string Put(string mark, string text) => text.Length == 0 ? mark : $"{mark} {Without(text)}";

    public static bool IsOn(string text) => MarkOf(text) is not null;

    public static string Without(string text) => MarkOf(text) is { } mark ? text[mark.Length..].TrimStart(' ') : text;

    private static string? MarkOf(string text) =>
        Array.Find([Defeater, Rebuttal], mark => text.StartsWith(mark, StringComparison.Ordinal));
}
