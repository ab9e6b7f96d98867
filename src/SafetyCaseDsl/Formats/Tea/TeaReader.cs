using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Documents;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Formats.Tea;

/// <summary>Reads the TEA Platform's JSON: nested, flat, or the legacy export.</summary>
internal sealed class TeaReader(SourceFile file, DiagnosticBag diagnostics)
{
    private static readonly (string Key, ElementKind? Kind)[] ChildLists =
    [
        ("children", null),
        ("goals", ElementKind.Claim),
        ("strategies", ElementKind.Strategy),
        ("property_claims", ElementKind.Claim),
        ("evidence", ElementKind.Evidence),
    ];

    private static readonly string[] NodeLists =
    [
        "tree",
        "elements",
        "context",
        .. ChildLists.Select(list => list.Key),
    ];

    private static readonly ElementKind[] Sides =
    [
        ElementKind.Context,
        ElementKind.Assumption,
        ElementKind.Justification,
    ];

    private static readonly string[] Known =
    [
        "id",
        "type",
        "elementType",
        "name",
        "description",
        "short_description",
        "long_description",
        "url",
        "text",
        "context",
        "assumption",
        "justification",
        "comments",
        "inSandbox",
        "isDefeater",
        "defeatsElementId",
        "isPlaceholder",
        "assertionStatus",
        "citedElementId",
        "parentId",
        "version",
        "case",
        "tree",
        "elements",
        "evidenceLinks",
        .. ChildLists.Select(list => list.Key),
    ];

    // TEA's own bookkeeping, which says nothing about the argument.
    private static readonly string[] Bookkeeping =
    [
        "level",
        "role",
        "exportedAt",
        "created_date",
        "lock_uuid",
        "assurance_case_id",
        "goal_id",
        "strategy_id",
        "property_claim_id",
        "owner",
        "edit_groups",
        "view_groups",
        "permissions",
        "color_profile",
        "colorProfile",
    ];

    private readonly ForeignModule module = new(file);
    private readonly YamlFields fields = new(diagnostics);
    private readonly UniqueNames names = new([]);
    private readonly Dictionary<(string, string, string), ForeignElement> evidence = [];
    private readonly HashSet<(ForeignElement, string Key, string Value)> fieldsRead = [];

    // Links by id, which may point forward, and to a citation.
    private readonly List<Action> citations = [];
    private readonly List<Action> pending = [];

    public ForeignModule Read()
    {
        var document = JsonTree.Read(file);
        if (CountNodes(document) > Limits.Elements)
        {
            throw UnreadableException.TooManyElements(document.At);
        }

        var root = new TeaNode(document, fields, Known);
        var heading = root.Value("case") is { } about ? root.Open(about) : root;
        module.Title = heading.Text("name") is { Length: > 0 } title ? title : null;
        module.Notes.AddRange([
            .. new[] { heading.Text("description") }.Where(text => text.Length > 0),
            .. Remarks(heading),
        ]);
        ReadChildren(root, null);
        foreach (var node in root.List("tree").Concat(root.List("elements")))
        {
            ReadNode(root.Open(node), null, null);
        }

        foreach (var link in root.List("evidenceLinks").Select(root.Open))
        {
            pending.Add(() => AddChild(Find(link, "claimId"), Find(link, "evidenceId")));
        }

        citations.ForEach(resolve => resolve());
        pending.ForEach(resolve => resolve());
        return module;
    }

    // Counted ahead, because building a million elements to refuse them takes over a gigabyte.
    private static int CountNodes(YamlValue parent) =>
        parent is YamlMap map
            ? map
                .Entries.Where(entry => NodeLists.Contains(entry.Key.Text))
                .Sum(entry => entry.Value.AsList.Sum(node => 1 + CountNodes(node)))
            : 0;

    private static IEnumerable<string> Remarks(TeaNode node) =>
        node
            .Entries.Where(entry =>
                !Known.Contains(entry.Key)
                && !Bookkeeping.Contains(entry.Key)
                && !entry.Value.IsNull
                && entry.Value.Flat is not ("" or "N/A" or "false" or "[]")
            )
            .Select(entry => $"{entry.Key}: {entry.Value.Flat}")
            .Concat(
                node.List("comments")
                    .Select(comment =>
                        comment is YamlMap && node.Open(comment) is var written
                            ? $"Comment by {written.Text("author")}: {written.Text("content")}"
                            : comment.Flat
                    )
            );

    private static void AddChild(ForeignElement? parent, ForeignElement? child)
    {
        if (child is not null)
        {
            parent?.Children.Add(child.Name);
        }
    }

    private void ReadChildren(TeaNode node, ForeignElement? parent)
    {
        foreach (var (key, kind) in ChildLists)
        {
            foreach (var child in node.List(key))
            {
                ReadNode(node.Open(child), parent, kind);
            }
        }
    }

    private void ReadNode(TeaNode node, ForeignElement? parent, ElementKind? kindByList)
    {
        var (id, isDefeater) = (node.Text("id"), node.IsDefeater);
        if (
            node.Text("citedElementId").Length > 0
            && node.List("children").Count == 0
            && !node.HasStatus
            && parent is not null
        )
        {
            citations.Add(() => Cite(node, parent, isDefeater));
            return;
        }

        var kind = kindByList ?? KindOf(node);

        // TEA repeats shared evidence under each claim, and knows it by its name and address.
        var identity = (node.Text("name") is { Length: > 0 } label ? label : id, node.Url, node.Statement);
        if (
            kind != ElementKind.Evidence
            || isDefeater
            || identity.Item1.Length == 0
            || !evidence.TryGetValue(identity, out var element)
        )
        {
            element = Declare(node, kind);
            if (kind == ElementKind.Evidence && !isDefeater)
            {
                evidence[identity] = element;
            }
        }

        module.ById.TryAdd(id, element);
        ReadFields(node, element);
        ReadStatus(node, element);
        Attach(node, element, parent, isDefeater);
        ReadChildren(node, element);
    }

    private void Attach(TeaNode node, ForeignElement element, ForeignElement? parent, bool isDefeater) =>
        pending.Add(() =>
        {
            parent ??= node.Text("parentId").Length > 0 ? Find(node, "parentId") : null;
            element.IsCounter |= isDefeater;
            if (node.IsDefeaterByMark)
            {
                diagnostics.Add(Problem.AttackerByMark(node.At, element.Name.Text));
            }

            if (!isDefeater)
            {
                parent?.Children.Add(element.Name with { At = node.At });
            }
            else if ((node.Text("defeatsElementId").Length > 0 ? Find(node, "defeatsElementId") : parent) is { } target)
            {
                element.Challenges.Add(new Challenge(target.Name));
            }
        });

    // A node that only stands for another. If that is not known yet, it is a claim that cites it.
    private void Cite(TeaNode node, ForeignElement parent, bool isDefeater)
    {
        if (!module.ById.TryGetValue(node.Text("citedElementId"), out var cited))
        {
            cited = Declare(node, ElementKind.Claim);
            pending.Add(() => AddCitationUnlessLoop(node, cited));
        }

        if (node.Statement.Length > 0 && node.Statement != cited.Text)
        {
            cited.Note($"Cited as {node.Text("name")}: {node.Statement}", node.At);
            diagnostics.Add(Problem.CitationDiffers(node.At, cited.Name.Text));
        }

        ReadFields(node, cited);
        module.ById.TryAdd(node.Text("id"), cited);
        Attach(node, cited, parent, isDefeater);
    }

    // Such nodes in a loop are all one claim, which nothing supports.
    private void AddCitationUnlessLoop(TeaNode node, ForeignElement element)
    {
        var id = node.Text("citedElementId");
        if (module.ById.GetValueOrDefault(id) != element)
        {
            element.Cites.Add(new Citation(id, node.At));
        }
    }

    private ForeignElement Declare(TeaNode node, ElementKind kind)
    {
        var label = Phrase.OneLine(node.Text("name"));
        return Add(label.Length > 0 ? names.Take(label) : names.Numbered(kind.Word()), kind, node.Statement, node.At);
    }

    // Each copy of shared evidence, and each citation, may bring fields of its own. Those that repeat count once.
    private void ReadFields(TeaNode node, ForeignElement element)
    {
        if (node.Url.Length > 0 && fieldsRead.Add((element, "url", node.Url)))
        {
            element.Statements.Add(new UrlSyntax(node.At, node.Url));
        }

        var more =
            node.Text("long_description") is not ("" or "N/A") and var text && text != element.Text
                ? [text]
                : Array.Empty<string>();
        foreach (var remark in more.Concat(Remarks(node)).Where(remark => fieldsRead.Add((element, "note", remark))))
        {
            element.Note(remark, node.At);
        }

        foreach (var side in Sides)
        {
            var key = side.Word();
            foreach (
                var entry in node.List(key)
                    .Where(entry => entry.Flat.Length > 0 && fieldsRead.Add((element, key, entry.Flat)))
            )
            {
                if (entry is YamlMap)
                {
                    ReadNode(node.Open(entry), element, side);
                }
                else
                {
                    var name = names.Numbered($"{element.Name.Text}.{char.ToUpperInvariant(key[0])}");
                    element.Children.Add(Add(name, side, entry.Flat, entry.At).Name);
                }
            }
        }

        foreach (
            var (key, value) in node.Entries.Where(entry =>
                !Known.Contains(entry.Key) && !Bookkeeping.Contains(entry.Key)
            )
        )
        {
            if (key.Length > 5 && Spelling.Nearest(key, Known) is { } nearest)
            {
                diagnostics.Add(Problem.NearKey(value.At, key, nearest));
            }
        }
    }

    private void ReadStatus(TeaNode node, ForeignElement element)
    {
        if (node.Text("type") is "MODULE" or "AWAY_GOAL" or "CONTRACT")
        {
            element.Note($"In TEA this is of the type {node.Text("type")}.");
        }

        if (node.Text("assertionStatus") is { Length: > 0 } status && !element.Declare(status, node.At))
        {
            diagnostics.Add(
                Problem.WrongShape(
                    node.Value("assertionStatus")!.At,
                    "'assertionStatus'",
                    "ASSERTED, NEEDS_SUPPORT, ASSUMED, AXIOMATIC, DEFEATED or AS_CITED"
                )
            );
        }

        element.Undeveloped ??= node.Flag("isPlaceholder") ? node.At : null;
        if (node.Flag("inSandbox"))
        {
            element.Statements.Add(new NoteSyntax(node.At, "A draft, in TEA's sandbox."));
        }

        if (node.Text("citedElementId") is { Length: > 0 } cited)
        {
            element.Cites.Add(new Citation(cited, node.At));
        }
    }

    private ForeignElement Add(string name, ElementKind kind, string text, Span at) =>
        module.Add(new ForeignElement(new Word(name, at), kind) { Text = text, MayBecomeClaim = true });

    private ElementKind KindOf(TeaNode node)
    {
        var type = (node.Text("type") is { Length: > 0 } nested ? nested : node.Text("elementType")).ToUpperInvariant();
        var kind = type is "PROPERTY_CLAIM" or "MODULE" or "AWAY_GOAL" or "CONTRACT"
            ? ElementKind.Claim
            : Vocabulary.KindNamed(type);
        fields.Expect(
            kind is not null,
            node.Whole,
            "The 'type' of this node",
            "one of TEA's, such as GOAL, STRATEGY, PROPERTY_CLAIM or EVIDENCE"
        );
        return kind ?? ElementKind.Claim;
    }

    private ForeignElement? Find(TeaNode node, string key)
    {
        var found = node.Text(key) is { Length: > 0 } id ? module.ById.GetValueOrDefault(id) : null;
        fields.Expect(
            found is not null,
            node.Value(key) ?? node.Whole,
            $"'{key}'",
            "the id of an element in this file"
        );
        return found;
    }
}
