using System.Text.RegularExpressions;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace SafetyCaseDsl.Reports.Word;

/// <summary>Bookmarks and hyperlinks. Bookmarks are numbered, since Word's names are short and ignore case.</summary>
internal sealed partial class Links(MarkdownDocument document)
{
    private readonly Dictionary<string, int> numbers = document
        .Descendants<HtmlInline>()
        .Select(AnchorOf)
        .OfType<string>()
        .Distinct()
        .Index()
        .ToDictionary(anchor => anchor.Item, anchor => anchor.Index);
    private readonly HashSet<string> placed = [];

    /// <summary>The id of the relationship for each address outside the document.</summary>
    public OrderedDictionary<string, string> Outside { get; } = [];

    /// <summary>The id of an opening tag of an anchor, or null for any other tag.</summary>
    public static string? AnchorOf(HtmlInline html) =>
        AnchorTag().Match(html.Tag) is { Success: true } match ? match.Groups[1].Value : null;

    public string Bookmark(string anchor, string runs = "")
    {
        numbers.TryAdd(anchor, numbers.Count);
        var number = numbers[anchor];
        return placed.Add(anchor)
            ? $"""<w:bookmarkStart w:id="{number}" w:name="_Ref{number}"/>{runs}<w:bookmarkEnd w:id="{number}"/>"""
            : runs;
    }

    /// <summary>The attribute that makes a hyperlink lead there, or null if it would be dead or unsafe.</summary>
    public string? Target(string url)
    {
        if (url.StartsWith('#'))
        {
            return numbers.TryGetValue(url[1..], out var number) ? $"w:anchor=\"_Ref{number}\"" : null;
        }

        if (Escape.Link(url) is not { } safe || WellFormed(safe) is not { } address)
        {
            return null;
        }

        Outside.TryAdd(address, $"link{Outside.Count}");
        return $"r:id=\"{Outside[address]}\"";
    }

    // One malformed address makes Word refuse the whole file.
    private static string? WellFormed(string url)
    {
        if (!url.Contains(':'))
        {
            return Uri.TryCreate(url, UriKind.Relative, out _) ? url : null;
        }

        return Uri.TryCreate(url, UriKind.Absolute, out var address) && !address.IsFile ? address.AbsoluteUri : null;
    }

    [GeneratedRegex("^<a id=\"([^\"]+)\">$")]
    private static partial Regex AnchorTag();
}
