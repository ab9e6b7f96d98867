using System.Globalization;
using System.Text;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Syntax;

/// <summary>Names and texts, from and to their written form.</summary>
internal static class Literals
{
    private const string LongQuote = "\"\"\"";

    public static string ReadName(string written) =>
        Accents.Compose(written.StartsWith('`') ? written[1..^1].Replace("``", "`") : written);

    public static string ReadText(string written) =>
        Accents.Compose(
            written.Length >= 2 * LongQuote.Length && written.StartsWith(LongQuote, StringComparison.Ordinal)
                ? Dedent(written[LongQuote.Length..^LongQuote.Length])
                : Unescape(written[1..^1])
        );

    /// <summary>In a path a backslash separates folders, also before an n.</summary>
    public static string ReadPath(string written) =>
        written.Trim('"', '\u201C', '\u201D', '\u201E').Replace(@"\\", "/").Replace('\\', '/');

    /// <summary>"/h", however it is spaced.</summary>
    public static string ReadSlashUnit(string written) => written.Replace(" ", "").ToLowerInvariant();

    public static bool IsNameCharacter(char c) =>
        char.IsAscii(c)
            ? char.IsAsciiLetterOrDigit(c) || c is '_' or '.' or '-'
            : (char.IsLetterOrDigit(c) && c is < '\u2000' or >= '\u2C00')
                || char.IsSurrogate(c)
                || c is '\u200C' or '\u200D'
                || char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    public static string WriteName(string name) =>
        name.Length > 0 && (char.IsLetter(name[0]) || name[0] == '_') && name.All(IsNameCharacter)
            ? name
            : $"`{name.Replace("`", "``")}`";

    /// <summary>A text on one line, or over several at the given indentation where that reads back the same.</summary>
    public static string WriteText(string text, string? indent = null)
    {
        // A workbook's cell may hold a carriage return, which in a file would end the line, and so the text.
        text = text.Replace("\r\n", "\n").Replace('\r', '\n');
        if (indent is not null && text.Contains('\n') && !text.Contains(LongQuote))
        {
            var lines = string.Concat(text.Split('\n').Select(line => line.Length == 0 ? "\n" : $"{indent}{line}\n"));
            var written = $"{LongQuote}\n{lines}{indent}{LongQuote}";
            if (ReadText(written) == text)
            {
                return written;
            }
        }

        return $"\"{text.Replace(@"\", @"\\").Replace("\"", "\\\"").Replace("\n", @"\n")}\"";
    }

    private static string Unescape(string text)
    {
        if (!text.Contains('\\'))
        {
            return text;
        }

        var result = new StringBuilder(text.Length);
        for (var index = 0; index < text.Length; index++)
        {
            var escaped = text[index] == '\\' && index + 1 < text.Length && text[index + 1] is '"' or '\\' or 'n';
            if (escaped)
            {
                index++;
            }

            result.Append(escaped && text[index] == 'n' ? '\n' : text[index]);
        }

        return result.ToString();
    }

    private static string Dedent(string text)
    {
        var lines = text.Split('\n').Select(line => line.TrimEnd()).ToList();

        // The first line follows the quotes, so its indentation says nothing.
        var indent = lines
            .Skip(1)
            .Where(line => line.Length > 0)
            .Select(line => line.Length - line.TrimStart().Length)
            .DefaultIfEmpty()
            .Min();
        return string.Join(
                '\n',
                lines.Select((line, index) => index == 0 || line.Length == 0 ? line.TrimStart() : line[indent..])
            )
            .Trim('\n');
    }
}
