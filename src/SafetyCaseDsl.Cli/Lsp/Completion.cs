using System.Text.Json.Nodes;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Cli.Lsp;

/// <summary>The statements and names that fit a place.</summary>
internal static class Completion
{
    private const int KeywordIcon = 14;
    private const int ReferenceIcon = 18;

    private static readonly string[] Bounds = ["pfd <=", "pfh <=", "rate <=", "mtbhe >=", "risk <=", "SIL"];

    public static JsonNode At(SourceFile file, int offset, IReadOnlyDictionary<string, Element> named)
    {
        if (Cursor.At(file, offset) is not { } cursor)
        {
            return new JsonArray();
        }

        var written = string.Join(' ', cursor.Words).ToLowerInvariant();
        var owner = cursor.Owner is [_, var ownerName, ..] ? Literals.ReadName(ownerName) : null;
        var items = NamesWanted(written) is { } kinds
            ? named
                .Values.Where(element => kinds.HasFlag(element.Kind.AsPlace()) && element.Name != owner)
                .Select(element =>
                    (
                        Label: Literals.WriteName(element.Name),
                        Detail: $"{element.Kind.Word()}: {Phrase.OneLine(element.Text, 80)}",
                        Icon: ReferenceIcon
                    )
                )
            : Continuations(written)
                .Select(word => (Label: word, Detail: "", Icon: KeywordIcon))
                .Concat(Forms(written, PlaceOf(cursor, named)));
        return Wire.List(items, item => new JsonObject
        {
            ["label"] = item.Label,
            ["detail"] = item.Detail,
            ["kind"] = item.Icon,
            ["textEdit"] = Wire.Edit(cursor.Typed, item.Label),
        });
    }

    private static Places PlaceOf(Cursor cursor, IReadOnlyDictionary<string, Element> named) =>
        cursor.Owner.Count == 0
            ? Places.File
            : cursor.Owner[0].ToLowerInvariant() switch
            {
                "case" => Places.Case,
                "markov" => Places.Markov,
                "assess"
                    when cursor.Owner.Count > 1
                        && named.TryGetValue(Literals.ReadName(cursor.Owner[1]), out var element) =>
                    element.Kind.AsPlace(),
                var word => Vocabulary.KindNamed(word)?.AsPlace() ?? Places.Element,
            };

    private static IEnumerable<(string Label, string Detail, int Icon)> Forms(string written, Places place)
    {
        var start = written.Length == 0 ? "" : written + " ";
        return StatementForms
            .All.Where(form =>
                (form.Places & place) != 0
                && !form.Opening.Contains("->")
                && form.Opening.StartsWith(start, StringComparison.OrdinalIgnoreCase)
            )
            .Select(form => (form.Opening[start.Length..], form.Example, KeywordIcon));
    }

    private static Places? NamesWanted(string written)
    {
        bool ListsAfter(string opening) =>
            written.EndsWith(opening, StringComparison.Ordinal)
            || (written.Contains(opening + " ") && written.EndsWith(','));
        bool Opens(string opening) => written.StartsWith(opening, StringComparison.Ordinal);
        if (written == "assess")
        {
            return Places.Element;
        }

        return (Opens("given") && ListsAfter(" by")) || (Opens("combine") && ListsAfter(" because"))
            ? LinkRules.TargetsOf(LinkKind.Assumes)
            : Enum.GetValues<LinkKind>()
                .Where(kind => Opens(kind.Word()) && ListsAfter(kind.Word()))
                .Select(kind => (Places?)LinkRules.TargetsOf(kind))
                .FirstOrDefault();
    }

    private static IEnumerable<string> Continuations(string written) =>
        written.Split(' ') switch
        {
            ["given"] or ["given", .., ","] => Conditions.Names.Prepend("all"),
            ["given", ..] => ["by"],
            ["combine"] => ["series", "1oo2", "2oo3", "demand", "risk"],
            ["combine", _] => ["common cause"],
            ["volume"] => ["mean", "product", "min"],
            ["rank"] => ["V", "I", "L"],
            ["prior"] => ["uniform", "beta", "lognormal", "gamma"],
            ["belief"] => Bounds.Append("perfect"),
            ["limit"] or ["compliance", _, "for"] => Bounds,
            [.., "sil", _] => ["low demand", "high demand", "continuous"],
            ["belief", "perfect"] or ["belief", _, _, _] => ["confidence"],
            ["observed", _] => ["demands", "hours", "years"],
            _ => [],
        };
}
