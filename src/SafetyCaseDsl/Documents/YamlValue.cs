using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Documents;

/// <summary>A YAML value with its place. Scalars stay text: only the key says what they mean.</summary>
internal abstract record YamlValue(Span At)
{
    public bool IsNull => this is YamlScalar { IsPlain: true, Text: "" or "~" or "null" or "Null" or "NULL" };

    /// <summary>A list's items; nothing for null; anything else as a list of one.</summary>
    public IReadOnlyList<YamlValue> AsList
    {
        get
        {
            if (this is YamlList list)
            {
                return list.Items;
            }

            return IsNull ? [] : [this];
        }
    }

    /// <summary>Whether one of these keys stands anywhere inside it.</summary>
    public bool Holds(params string[] keys) =>
        this is YamlMap map
            ? map.Entries.Any(entry =>
                keys.Contains(entry.Key.Text, StringComparer.OrdinalIgnoreCase) || entry.Value.Holds(keys)
            )
            : this is YamlList list && list.Items.Any(item => item.Holds(keys));

    /// <summary>The value on one line, for a note.</summary>
    public string Flat =>
        this switch
        {
            YamlList list => $"[{string.Join(", ", list.Items.Select(item => item.Flat))}]",
            YamlMap map =>
                $"{{{string.Join(", ", map.Entries.Select(entry => $"{entry.Key.Text}: {entry.Value.Flat}"))}}}",
            _ => ((YamlScalar)this).Text.Trim(),
        };
}

internal sealed record YamlScalar(Span At, string Text, bool IsPlain) : YamlValue(At);

internal sealed record YamlList(Span At, IReadOnlyList<YamlValue> Items) : YamlValue(At);

/// <summary>A mapping in the file's order. A key that is repeated is there twice, for the reader to report.</summary>
internal sealed record YamlMap(Span At, IReadOnlyList<(YamlScalar Key, YamlValue Value)> Entries) : YamlValue(At);
