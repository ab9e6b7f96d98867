using System.Globalization;
using SafetyCaseDsl.Rounding;

namespace SafetyCaseDsl.Cli.Bundles;

/// <summary>Writes out the call of 'gate' that judges a case with given options.</summary>
internal static class GateCall
{
    public static string For(IEnumerable<string> files, CaseOptions options)
    {
        string[] words =
        [
            "safetycase",
            "gate",
            .. files,
            .. Option("--root", options.Root),
            .. Option("--opinion", options.Opinion),
            .. (options.Require ?? []).SelectMany(text => Option("--require", text)),
            .. Option("--min-confidence", options.MinConfidence?.ToString(CultureInfo.InvariantCulture)),
            .. Option("--min-volume", options.MinVolume?.ToString(CultureInfo.InvariantCulture)),
            .. Option("--default-confidence", options.DefaultConfidence?.ToString(CultureInfo.InvariantCulture)),
            .. Option("--today", options.Today is { } day ? Show.Date(day) : null),
            .. options.Strict ? ["--strict"] : Array.Empty<string>(),
        ];
        return string.Join(' ', words.Select(Quoted));
    }

    private static string[] Option(string name, string? value) => value is null ? [] : [name, value];

    // The line may be pasted into a shell.
    private static string Quoted(string word) =>
        word.All(sign => char.IsLetterOrDigit(sign) || "./-_".Contains(sign))
            ? word
            : $"'{word.Replace("'", @"'\''")}'";
}
