using System.Globalization;
using System.Text.RegularExpressions;
using SafetyCaseDsl.Documents;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Sources.Measurements;

/// <summary>Finds values in JSON or YAML, by the pointers of RFC 6901.</summary>
internal static partial class JsonPointer
{
    public static bool IsValid(string pointer) => pointer is "" or ['/', ..] && !StrayTilde().IsMatch(pointer);

    /// <summary>Null if nothing is there.</summary>
    /// <exception cref="UnreadableException">A key on the way is repeated.</exception>
    public static YamlValue? Find(this YamlValue? root, string pointer) =>
        pointer
            .Split('/')
            .Skip(1)
            .Aggregate(root, (value, step) => Child(value, step.Replace("~1", "/").Replace("~0", "~")));

    /// <summary>Null if nothing is there, or null is.</summary>
    public static string? TextAt(this YamlValue? root, string pointer) =>
        root.Find(pointer) is { IsNull: false } value ? value.Flat : null;

    /// <summary>The items of a list that may be absent.</summary>
    public static IReadOnlyList<YamlValue> ItemsAt(this YamlValue? root, string pointer) =>
        root.Find(pointer)?.AsList ?? [];

    private static YamlValue? Child(YamlValue? parent, string key) =>
        parent switch
        {
            YamlMap map => Member(map, key),
            YamlList list when Index().IsMatch(key) => list.Items.ElementAtOrDefault(
                int.Parse(key, CultureInfo.InvariantCulture)
            ),
            _ => null,
        };

    private static YamlValue? Member(YamlMap map, string key) =>
        map.Entries.Where(entry => entry.Key.Text == key).ToList() switch
        {
            [] => null,
            [var only] => only.Value,
            _ => throw new UnreadableException($"it repeats the key '{Phrase.OneLine(key, 40)}'."),
        };

    [GeneratedRegex("~(?![01])")]
    private static partial Regex StrayTilde();

    [GeneratedRegex(@"^(?:0|[1-9][0-9]{0,8})\z")]
    private static partial Regex Index();
}
