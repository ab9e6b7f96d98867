using System.Text.RegularExpressions;
using SafetyCaseDsl.Syntax;

namespace SafetyCaseDsl.Sources.Artifacts;

/// <summary>
/// When a pin was made, by whom and why. It decides nothing, so it is a comment, which every release can read past.
/// </summary>
internal static partial class PinStamp
{
    public static string Write(DateOnly date, string? by, string? reason) =>
        $"# pinned {date:O}{Part("by", by)}{Part("reason", reason)}";

    public static bool IsStamp(string line) => Opening().IsMatch(line);

    private static string Part(string key, string? text) => text is null ? "" : $" {key} {Literals.WriteText(text)}";

    [GeneratedRegex("^# pinned [0-9]{4}-[0-9]{2}-[0-9]{2}")]
    private static partial Regex Opening();
}
