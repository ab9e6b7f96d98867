using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Sources.Artifacts;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Sources.Approvals;

/// <summary>One thing about an element that an approval covers.</summary>
/// <param name="Hashed">Its one spelling, on one line.</param>
/// <param name="Shown">The same for a reviewer.</param>
internal sealed record StateLine(string Hashed, string Shown);

/// <summary>
/// What an approval covers of each element. What goes into the hash is part of the record's format, and may not change
/// within a version.
/// </summary>
internal sealed class ElementStates(Pins pins)
{
    private const int DigitsShown = 8;

    private readonly ConcurrentDictionary<Element, string> hashes = [];

    public string HashOf(Element element) => hashes.GetOrAdd(element, Hash);

    public List<StateLine> LinesOf(Element element) =>
        [
            Plain($"{element.Kind.Word()} {Literals.WriteText(Canonical.Prose(element.Text))}"),
            .. Statements(element),
            .. FoldersOfPaths(element),
            .. DefaultConfidence(element),
            .. element.Links.Select(link => Plain($"{link.Kind.Word()} {Literals.WriteName(link.Target.Name)}")),
            .. Checklists(element),
            .. Artifacts(element),
        ];

    private static StateLine Plain(string line) => new(line, line);

    private static StateLine OfContent(string what, string hash) =>
        new($"{what} sha256:{hash}", $"{what} with the content {hash[..DigitsShown]}");

    // Links are taken from the graph, so that it is all one whether a support is nested or named.
    private static IEnumerable<StateLine> Statements(Element element) =>
        ModelBlock
            .Unfold(element.Statements)
            .Where(statement => statement is not (ElementSyntax or LinkSyntax or NoteSyntax))
            .Select(statement =>
                statement is AcceptedSyntax accepted
                    ? $"accepted {Literals.WriteText(Canonical.Prose(accepted.Reason))}"
                    : StatementText.Of(statement)
            )
            .Select(written => new StateLine(Canonical.Of(written), Phrase.OneLine(written)));

    // The same path in a file of another folder names another file.
    private static IEnumerable<StateLine> FoldersOfPaths(Element element) =>
        from statement in element.Statements.OfType<INamesFiles>()
        let file = statement.Path.At.File.Name
        where file.Contains('/')
        let folder = file[..file.LastIndexOf('/')]
        select Plain($"path {Literals.WriteText(statement.Path.Text)} from {Literals.WriteText(folder)}");

    private static IEnumerable<StateLine> DefaultConfidence(Element element)
    {
        if (element.Facts is { UsesDefault: true, Stated: { } doubt })
        {
            yield return new StateLine(
                FormattableString.Invariant($"default doubt {doubt.Value:E16}"),
                $"default confidence {Show.StatedConfidence(doubt.Value)}"
            );
        }
    }

    private static IEnumerable<StateLine> Checklists(Element element) =>
        element
            .Facts.Sources.Select(source => source.ApprovedContent)
            .OfType<string>()
            .Select(hash => OfContent("checklist", hash));

    // The files as they are now, so that a changed artifact needs a new approval whether or not it is pinned again.
    private IEnumerable<StateLine> Artifacts(Element element)
    {
        if (!pins.Current.TryGetValue(element, out var now))
        {
            return [];
        }

        if (now is null)
        {
            return [Plain("an artifact is missing")];
        }

        var files = now.Files.Select(file => OfContent($"file {Literals.WriteText(file.Key)}", file.Value));
        var isPinned = pins.Recorded.TryGetValue(element.Name, out var pinned) && Pins.Changes(pinned, now).Count == 0;
        return isPinned ? files : files.Append(Plain("not pinned as it is"));
    }

    private string Hash(Element element)
    {
        var lines = LinesOf(element).Select(line => line.Hashed).Order(StringComparer.Ordinal);
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', lines))));
    }
}
