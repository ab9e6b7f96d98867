using System.Text.RegularExpressions;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Formats.Ltac;

/// <summary>One line of LTAC: <c>- Type [^]Id: text {options} (reference)</c>.</summary>
internal sealed partial record LtacLine(
    Span At,
    int Indent,
    string Type,
    bool IsCitation,
    string Id,
    string Text,
    string[] Options,
    string Reference
)
{
    public static string[] Types { get; } =
    ["Claim", "Strategy", "Evidence", "Justification", "Context", "Assumption", "Relation", "Link", "Connector"];

    public bool IsLink => IsCitation || Type == "Link";

    /// <summary>Whether it only groups its children, or says how they bear on its parent.</summary>
    public bool IsGroup => !IsLink && Type is "Relation" or "Connector";

    public bool IsCounter => Array.Exists(Options, IsCounterOption);

    public static bool IsCounterOption(string option) => option is "defeater" or "counter" or "iscounter";

    public static int CountDeclarations(string text) => Declaration().Count(text);

    /// <summary>An id as LTAC allows it.</summary>
    public static string AsId(string text) => Phrase.OneLine(NotInId().Replace(text, ""));

    /// <summary>Null if the line is none of LTAC's.</summary>
    public static LtacLine? Parse(Span line)
    {
        var text = Accents.Compose(line.Text);
        if (Opening().Match(text) is not { Success: true } opening)
        {
            return null;
        }

        // From the right, since the text may hold any sign.
        var rest = text[opening.Length..].Trim();
        var reference = TakeLast(ref rest, '(', ')');
        var options = TakeLast(ref rest, '{', '}')
            .ToLowerInvariant()
            .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        var parts = rest.Split(':', 2, StringSplitOptions.TrimEntries);
        var id = AsId(parts[0]);
        var statement = parts.Length > 1 ? parts[1] : "";
        var indent = opening.Groups["indent"].Value;
        return new LtacLine(
            new Span(line.File, line.Start + indent.Length, line.Length - indent.Length),
            indent.Length + indent.Count(c => c == '\t'),
            Array.Find(Types, type => type.Equals(opening.Groups["type"].Value, StringComparison.OrdinalIgnoreCase))
                ?? opening.Groups["type"].Value,
            rest.StartsWith('^'),
            id.Length > 0 ? id : AsId(statement),
            statement,
            options,
            reference
        );
    }

    private static string TakeLast(ref string text, char open, char close)
    {
        var depth = 0;
        for (var index = text.EndsWith(close) ? text.Length - 1 : -1; index >= 0; index--)
        {
            depth += text[index] switch
            {
                var sign when sign == close => 1,
                var sign when sign == open => -1,
                _ => 0,
            };
            if (depth == 0)
            {
                var inner = text[(index + 1)..^1].Trim();
                text = text[..index].TrimEnd();
                return inner;
            }
        }

        return "";
    }

    [GeneratedRegex(@"^(?<indent>\s*)[-*\u2013]\s+(?<type>\p{L}+)")]
    private static partial Regex Opening();

    [GeneratedRegex(
        @"^[ \t]*- (?:Claim|Strategy|Evidence|Justification|Context|Assumption)\b(?! \^)",
        RegexOptions.Multiline
    )]
    private static partial Regex Declaration();

    [GeneratedRegex("[:^{}()]")]
    private static partial Regex NotInId();
}
