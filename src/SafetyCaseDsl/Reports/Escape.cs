using System.Buffers;
using System.Text;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Reports;

/// <summary>Keeps users' text as text in each output.</summary>
internal static class Escape
{
    private static readonly SearchValues<char> HtmlSigns = SearchValues.Create("&<>\"'");
    private static readonly SearchValues<char> MarkdownSigns = SearchValues.Create("\\`*_[]|~$#!{}");

    /// <summary>For HTML, SVG and XML, in content and in quoted attributes.</summary>
    public static string Html(string text)
    {
        text = Phrase.Printable(text);
        return !text.AsSpan().ContainsAny(HtmlSigns)
            ? text
            : text.Replace("&", "&amp;")
                .Replace("<", "&lt;")
                .Replace(">", "&gt;")
                .Replace("\"", "&quot;")
                .Replace("'", "&#39;");
    }

    /// <summary>For one line of Markdown or a cell of a table, where it can start no markup, link or mention.</summary>
    public static string Markdown(string text)
    {
        var line = Phrase.OneLine(text);
        var result = new StringBuilder(line.Length);
        for (var index = 0; index < line.Length; index++)
        {
            var sign = line[index];
            var rest = line.AsSpan(index + 1);
            var opensBlock =
                (index == 0 && sign is '-' or '+' or '=' or '>')
                || (
                    sign is '.' or ')'
                    && index > 0
                    && rest is [] or [' ', ..]
                    && !line.AsSpan(0, index).ContainsAnyExceptInRange('0', '9')
                );
            var opensLink =
                (sign == ':' && rest.StartsWith("//"))
                || (sign == '.' && line.AsSpan(0, index).EndsWith("www", StringComparison.OrdinalIgnoreCase));
            _ = sign switch
            {
                '<' when rest is not ['=', ..] => result.Append("&lt;"),
                '&' => result.Append("&amp;"),
                '@' => result.Append("@&#8203;"),
                _ => (opensBlock || opensLink || MarkdownSigns.Contains(sign) ? result.Append('\\') : result).Append(
                    sign
                ),
            };
        }

        return result.ToString();
    }

    /// <summary>
    /// The address if it is safe to link to: a web address, a mail address or a relative path. Else null.
    /// </summary>
    public static string? Link(string url)
    {
        var scheme =
            url.AsSpan().IndexOfAny(":/?#") is >= 0 and var end && url[end] == ':'
                ? url[..end].ToLowerInvariant()
                : null;
        var isSafe =
            url.Length > 0
            && !url.Any(char.IsControl)
            && !url.Contains('\\')
            && url == url.Trim()
            && (
                scheme is "http" or "https" or "mailto"
                || (scheme is null && !url.StartsWith("//", StringComparison.Ordinal))
            );
        return isSafe
            ? string.Concat(
                url.Select(c =>
                    " <>\"'()`|&".Contains(c) && !(c == '&' && url.Contains('?')) ? $"%{(int)c:X2}" : c.ToString()
                )
            )
            : null;
    }
}
