using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Documents;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Formats;

/// <summary>Takes typed values out of YAML, and reports each that has the wrong shape.</summary>
internal sealed class YamlFields(DiagnosticBag diagnostics)
{
    /// <summary>The entries of a mapping, each key once. A known key is given in its right letter case.</summary>
    public IEnumerable<(Word Key, YamlValue Value)> Entries(YamlValue value, string what, string[] known)
    {
        if (value is not YamlMap map)
        {
            Expect(value.IsNull, value, what, "a mapping of 'key: value' lines");
            yield break;
        }

        var seen = map.Entries.Count > 1 ? new Dictionary<string, Span>(map.Entries.Count) : null;
        foreach (var (written, entry) in map.Entries)
        {
            var key = Array.Find(known, candidate => candidate.Equals(written.Text, StringComparison.OrdinalIgnoreCase))
                ?? written.Text;
            if (seen?.TryAdd(key, written.At) == false)
            {
                diagnostics.Add(Problem.RepeatedKey(written.At, key, seen[key]));
            }
            else
            {
                yield return (new Word(key, written.At), entry);
            }
        }
    }

    public string Text(Word key, YamlValue value) =>
        Expect(
            value is YamlScalar,
            value,
            $"'{key.Text}'",
            "a text; quote one that starts with a bracket or holds ': '"
        ) && !value.IsNull
            ? ((YamlScalar)value).Text.Trim()
            : "";

    public List<Word> Words(Word key, YamlValue value)
    {
        var words = new List<Word>();
        foreach (var item in value.AsList)
        {
            if (item is YamlScalar { Text.Length: > 0 } scalar)
            {
                words.Add(new Word(scalar.Text.Trim(), scalar.At));
            }
            else
            {
                Expect(item is YamlScalar, item, $"'{key.Text}'", "a name or a list of names");
            }
        }

        return words;
    }

    public bool Flag(Word key, YamlValue value)
    {
        var word = value.Flat.ToLowerInvariant();
        var isTrue = word is "true" or "yes" or "on" or "y";
        Expect(isTrue || word is "false" or "no" or "off" or "n", value, $"'{key.Text}'", "'true' or 'false'");
        return isTrue;
    }

    public bool Expect(bool holds, YamlValue value, string what, string shape)
    {
        if (!holds)
        {
            diagnostics.Add(Problem.WrongShape(value.At, what, shape));
        }

        return holds;
    }
}
