using System.Text.Json.Nodes;
using SafetyCaseDsl.Files;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Cli.Lsp;

/// <summary>Places as the protocol has them: from 0, in UTF-16 units, in files known by URI.</summary>
internal static class Wire
{
    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode> write) => new([.. items.Select(write)]);

    public static JsonObject Position(SourceFile file, int offset)
    {
        var (line, column) = file.Locate(offset);
        return new JsonObject() { ["line"] = line - 1, ["character"] = column - 1 };
    }

    public static JsonObject Range(Span span) =>
        new()
        {
            ["start"] = Position(span.OnDisk.File, span.OnDisk.Start),
            ["end"] = Position(span.OnDisk.File, span.OnDisk.End),
        };

    public static JsonObject Location(string uri, Span span) => new() { ["uri"] = uri, ["range"] = Range(span) };

    public static JsonObject Edit(Span span, string text) => new() { ["range"] = Range(span), ["newText"] = text };

    public static int Offset(SourceFile file, JsonNode position) =>
        file.OffsetOf((int)position["line"]! + 1, Math.Min((int)position["character"]!, int.MaxValue / 4) + 1);

    /// <summary>A buffer that was never saved gets a path of its own, in no real folder.</summary>
    public static string PathOf(string uri)
    {
        if (!uri.StartsWith("file:", StringComparison.OrdinalIgnoreCase))
        {
            return Paths.Real(Path.Combine(Path.GetTempPath(), "unsaved", Uri.EscapeDataString(uri) + ".scase"));
        }

        // VS Code escapes the colon of a drive.
        return Paths.Real(
            new Uri(
                OperatingSystem.IsWindows() ? uri.Replace("%3A", ":", StringComparison.OrdinalIgnoreCase) : uri
            ).LocalPath
        );
    }

    public static string UriOf(string path) =>
        "file:///"
        + string.Join(
            '/',
            path.Replace(Path.DirectorySeparatorChar, '/')
                .TrimStart('/')
                .Split('/')
                .Select(part => part is [_, ':'] ? part : Uri.EscapeDataString(part))
        );
}
