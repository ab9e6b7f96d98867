using System.Text;
using System.Text.RegularExpressions;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Sources.Artifacts;

/// <summary>What a piece of evidence was when it was pinned.</summary>
/// <param name="Statements">The hash of its own text and numbers.</param>
/// <param name="Files">The hash of each artifact, by its path from the entry file's folder.</param>
internal sealed record Pin(string Statements, SortedDictionary<string, string> Files)
{
    /// <summary>Its <see cref="PinStamp"/>; null for a pin of the first release.</summary>
    public string? Stamp { get; init; }
}

/// <summary>
/// The lock file: sorted, with one hash to a line, so that a diff shows just what was reviewed again.
/// </summary>
internal static partial class LockFile
{
    private const string Header = "safetycase-lock 1";

    private const string QuotedPattern = """(?<quoted>".*")""";
    private const string EvidencePattern = $@"(?<kind>evidence)\s+{QuotedPattern}";
    private const string StatementsPattern = "(?<kind>statements)";
    private const string FilePattern = $@"(?<kind>file)\s+{QuotedPattern}";
    private const string HashPattern = "sha256:(?<hash>[0-9a-f]{64})";

    public static string PathFor(string entryPath) => entryPath + ".lock";

    /// <summary>The file that is there only while 'pin' runs.</summary>
    public static string MarkerFor(string entryPath) => PathFor(entryPath) + ".busy";

    public static string Write(IEnumerable<KeyValuePair<string, Pin>> pins)
    {
        var text = new StringBuilder(
            "# Written by 'safetycase pin'. A changed line here says that someone reviewed that evidence again.\n"
                + $"{Header}\n"
        );
        foreach (var (name, pin) in pins.OrderBy(entry => entry.Key, StringComparer.Ordinal))
        {
            text.Append("\nevidence ")
                .Append(Literals.WriteText(name))
                .Append("\n  statements sha256:")
                .Append(pin.Statements)
                .Append('\n');
            foreach (var (path, hash) in pin.Files)
            {
                text.Append("  file ").Append(Literals.WriteText(path)).Append(" sha256:").Append(hash).Append('\n');
            }

            if (pin.Stamp is { } stamp)
            {
                text.Append("  ").Append(stamp).Append('\n');
            }
        }

        return text.ToString();
    }

    /// <exception cref="UnreadableException">It is damaged, or of a later version.</exception>
    public static Dictionary<string, Pin> Read(SourceFile file)
    {
        var pins = new Dictionary<string, Pin>();
        var (hasHeader, name) = (false, (string?)null);
        var lines = file.Text.Split('\n').Select(line => line.Trim());
        foreach (var (index, line) in lines.Index().Where(entry => entry.Item.Length > 0))
        {
            if (line.StartsWith('#'))
            {
                if (PinStamp.IsStamp(line) && name is not null && pins.TryGetValue(name, out var stamped))
                {
                    pins[name] = stamped with { Stamp = line };
                }

                continue;
            }

            var match = Line().Match(line);
            var (quoted, hash) = (
                match.Groups["quoted"].Success ? Literals.ReadText(match.Groups["quoted"].Value) : "",
                match.Groups["hash"].Value
            );
            var fits = match.Groups["kind"].Value switch
            {
                _ when !hasHeader => hasHeader = line == Header,
                "evidence" => !pins.ContainsKey(name = quoted),
                "statements" => name is not null
                    && pins.TryAdd(name, new Pin(hash, new SortedDictionary<string, string>(StringComparer.Ordinal))),
                "file" => name is not null && pins.TryGetValue(name, out var pin) && pin.Files.TryAdd(quoted, hash),
                _ => false,
            };
            if (!fits)
            {
                throw !hasHeader && line.StartsWith("safetycase-lock ", StringComparison.Ordinal)
                    ? UnreadableException.Refusal(
                        "a later version of safetycase wrote it. Update the tool.",
                        file.Line(index + 1)
                    )
                    : new UnreadableException(
                        "this line is damaged, perhaps by a merge. "
                            + "Restore the file, or review the evidence and run 'safetycase pin'.",
                        file.Line(index + 1)
                    );
            }
        }

        return pins;
    }

    [GeneratedRegex($@"^(?:{EvidencePattern}|(?:{StatementsPattern}|{FilePattern})\s+{HashPattern})$")]
    private static partial Regex Line();
}
