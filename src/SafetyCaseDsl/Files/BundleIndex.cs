using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Files;

/// <summary>What the report in a bundle can link to.</summary>
/// <param name="Files">Each file's path in the bundle, with its SHA-256.</param>
/// <param name="Links">By the place of each local 'url': its address in the bundle, or null if it has none.</param>
/// <param name="Command">The call of 'gate' that gives the verdict again.</param>
internal sealed record BundleIndex(
    SortedDictionary<string, string> Files,
    IReadOnlyDictionary<Span, string?> Links,
    string Command
)
{
    /// <summary>A path as a relative address, with no sign left that HTML or Markdown would read.</summary>
    public static string AddressOf(string path) => string.Join('/', path.Split('/').Select(Uri.EscapeDataString));
}
