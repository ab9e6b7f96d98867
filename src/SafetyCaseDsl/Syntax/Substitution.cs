using System.Text.RegularExpressions;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Files;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Syntax;

/// <summary>
/// Puts values into the parts of a statement that is already parsed. A value is never read as source, so it cannot add
/// a statement.
/// </summary>
/// <param name="values">The file's parameters, with null for one that has no value. Null while none is known.</param>
/// <param name="found">Takes the errors.</param>
internal sealed partial class Substitution(IReadOnlyDictionary<string, ParameterValue?>? values, List<Diagnostic> found)
{
    private readonly List<Filling> fillings = [];
    private readonly List<Diagnostic> warnings = [];
    private bool isUnfilled;

    public IReadOnlyList<Diagnostic> Warnings => warnings;

    /// <summary>What was put in since the last call; null if a value was lacking or did not fit.</summary>
    public IReadOnlyList<Filling>? TakeFillings()
    {
        Filling[]? taken = isUnfilled ? null : [.. fillings];
        fillings.Clear();
        isUnfilled = false;
        return taken;
    }

    /// <summary>The value of '$X'; null if it has none.</summary>
    public ParameterValue? Value(Span reference)
    {
        var (name, value) = (NameIn(reference), (ParameterValue?)null);
        if (values is not null && !values.TryGetValue(name, out value))
        {
            found.Add(Problem.UnknownParameter(reference, name, "This file", Spelling.Nearest(name, values.Keys)));
        }

        isUnfilled |= value is null;
        return value;
    }

    /// <param name="reference">'$X'.</param>
    /// <param name="unitAfter">The unit that follows it; null where only a plain number can stand.</param>
    public (SpeltQuantity Quantity, Span At)? Quantity(Span reference, Unit? unitAfter)
    {
        if (Value(reference) is not { } value)
        {
            return null;
        }

        var at = UsedAt(value, reference);
        if (value.Quantity is not { } quantity)
        {
            Refuse(at, reference, value.WhyNoNumber);
            return null;
        }

        if (quantity.Unit != Unit.None && unitAfter != Unit.None && unitAfter?.IsSameAs(quantity.Unit) != true)
        {
            var wanted = unitAfter is { } unit
                ? $"it is followed by '{unit.Word()}'. Convert it to that"
                : "a plain number is needed. Write one";
            Refuse(at, reference, $"is in '{quantity.Unit.Word()}', where {wanted}");
            return null;
        }

        fillings.Add(new Filling(reference, unitAfter == Unit.None ? quantity.Written : quantity.Digits, at));
        return (unitAfter is { } after and not Unit.None ? quantity with { Unit = after } : quantity, at);
    }

    public Word Name(Span reference)
    {
        switch (Value(reference))
        {
            case { IsName: true } value when value.Text.AsSpan().ContainsAny('\n', '\r'):
                Refuse(UsedAt(value, reference), reference, "has a line break, so it is no name. Write it on one line");
                break;
            case { IsName: true } value:
                var name = new Word(value.Text, UsedAt(value, reference));
                fillings.Add(new Filling(reference, Literals.WriteName(name.Text), name.At));
                return name;
            case { } value:
                Refuse(UsedAt(value, reference), reference, "is no name. Write the name of an element, without quotes");
                break;
        }

        return new Word(reference.Text, reference);
    }

    /// <summary>Other braces stay, and so do those that a value brings.</summary>
    public string Text(string text, Span at)
    {
        if (values is not { Count: > 0 } || !text.Contains('{'))
        {
            return text;
        }

        WarnOfMisspelt(text, at);
        var filled = InBraces()
            .Replace(text, match => values.GetValueOrDefault(match.Groups[1].Value)?.Text ?? match.Value);
        if (filled != text)
        {
            fillings.Add(new Filling(at, Literals.WriteText(filled)) { InText = ValuesIn(text) });
        }

        return filled;
    }

    /// <summary>The value of X, if the text starts with '{X}'.</summary>
    public ParameterValue? LeadingValue(string text) =>
        InBraces().Match(text) is { Success: true, Index: 0 } match
            ? values?.GetValueOrDefault(match.Groups[1].Value)
            : null;

    /// <summary>
    /// A path that starts with a value starts in the folder of the file or table that gave the value.
    /// </summary>
    public string Path(string path, Span at)
    {
        var named = InBraces()
            .Matches(path)
            .Where(match => values?.ContainsKey(match.Groups[1].Value) == true)
            .ToList();
        if (named.Count == 0)
        {
            return path;
        }

        isUnfilled |= named.Exists(match => values![match.Groups[1].Value] is null);
        var filled = InBraces()
            .Replace(path, match => values!.GetValueOrDefault(match.Groups[1].Value)?.Text ?? match.Value);
        filled = filled.Replace('\\', '/');
        if (LeadingValue(path) is { } first && !filled.StartsWith('/'))
        {
            var folder = Paths.Relative(Paths.FolderOf(at.File.FullPath), Paths.FolderOf(first.PathsFrom.FullPath));
            filled = folder is "." or "" ? filled : $"{folder}/{filled}";
        }

        // A path has no escapes, so written out it could end its statement.
        if (filled.AsSpan().ContainsAny('"', '\n'))
        {
            found.Add(
                Problem.WrongValue(
                    at,
                    named[0].Groups[1].Value,
                    "brings a quote or a line break into a path. Rename the file"
                )
            );
        }

        fillings.Add(new Filling(at, $"\"{filled}\"") { InText = ValuesIn(path) });
        return filled;
    }

    private static string NameIn(Span reference) => Accents.Compose(reference.Text[1..]);

    private static Span UsedAt(ParameterValue value, Span use) =>
        value.At with
        {
            File = value.At.File.CopyUsedAt(use),
        };

    [GeneratedRegex(@"\{([^{}]+)\}")]
    private static partial Regex InBraces();

    private void WarnOfMisspelt(string text, Span at)
    {
        foreach (var word in InBraces().Matches(text).Select(match => match.Groups[1].Value))
        {
            // Short words are all near each other.
            if (word.Length > 3 && !values!.ContainsKey(word) && Spelling.Nearest(word, values.Keys) is { } nearest)
            {
                warnings.Add(Problem.NearlyAParameter(at, word, nearest));
            }
        }
    }

    private UsedValue[] ValuesIn(string text) =>
        [
            .. from match in InBraces().Matches(text)
            let value = values!.GetValueOrDefault(match.Groups[1].Value)
            where value is not null
            select new UsedValue(match.Groups[1].Value, value.Text, value.At),
        ];

    private void Refuse(Span value, Span reference, string fault)
    {
        found.Add(Problem.WrongValue(value, NameIn(reference), fault));
        isUnfilled = true;
    }
}
