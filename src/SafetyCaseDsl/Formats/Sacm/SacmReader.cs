using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Documents;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Formats.Sacm;

/// <summary>Reads the nodes of SACM XML in any of its four dialects. <see cref="SacmLinks"/> joins them.</summary>
internal sealed class SacmReader(SourceFile file, DiagnosticBag diagnostics)
{
    private const int LongestLabel = 40;

    private static readonly string[] Properties =
    [
        "name",
        "description",
        "note",
        "taggedvalue",
        "implementationconstraint",
        "documentation",
        "extension",
    ];

    private readonly ForeignModule module = new(file);
    private readonly Dictionary<string, SacmNode> known = [];
    private readonly List<SacmNode> nodes = [];
    private readonly List<SacmNode> links = [];
    private readonly List<SacmNode> others = [];
    private readonly UniqueNames names = new([]);

    public ForeignModule Read()
    {
        var root = new SacmNode(Xml.Read(file), "/");
        if (!root.Xml.DescendantsAndSelf().Take(50).Any(part => IsOfSacm(part.Name.NamespaceName)))
        {
            throw new UnreadableException(
                $"it is XML, but <{root.Xml.Name.LocalName}> is in no namespace of SACM. Name a case file.",
                root.Xml.PlaceIn(file)
            );
        }

        var packages =
            root.Class == "xmi"
                ? [.. root.Xml.Elements().Select((package, index) => new SacmNode(package, $"/{index}"))]
                : new List<SacmNode> { root };
        packages.ForEach(package => Collect(package, inArgument: false));
        module.Title = packages.Select(package => package.Name).FirstOrDefault(name => name.Length > 0);
        if (nodes.Count > Limits.Elements)
        {
            throw UnreadableException.TooManyElements(nodes[^1].Xml.PlaceIn(file));
        }

        var elements = nodes.ToDictionary(node => node, Declare);
        foreach (var (id, node) in known.Where(entry => elements.ContainsKey(entry.Value)))
        {
            module.ById[id] = elements[node];
        }

        new SacmLinks(module, Find, elements, names, diagnostics).Join(links);
        var used = nodes.SelectMany(ArtifactsOf).ToHashSet();
        module.Notes.AddRange(
            others.Where(other => !used.Contains(other)).Select(other => $"{other.Class} {Describe(other)}")
        );
        return module;
    }

    private static bool IsOfSacm(string namespaceName) =>
        namespaceName.Contains("sacm", StringComparison.OrdinalIgnoreCase) || namespaceName.Contains("acwg.org");

    private static ElementKind? KindOf(SacmNode node) =>
        node.Class switch
        {
            "claim" or "goal" or "awaygoal" or "modulereference" or "contractmodulereference" => ElementKind.Claim,
            "argumentreasoning" or "strategy" => ElementKind.Strategy,
            "artifactreference" or "solution" or "awaysolution" => ElementKind.Evidence,
            "context" or "awaycontext" => ElementKind.Context,
            "assumption" or "awayassumption" => ElementKind.Assumption,
            "justification" or "awayjustification" => ElementKind.Justification,
            _ => null,
        };

    private static string Describe(SacmNode node) =>
        string.Join(
            ": ",
            new[] { node.Name is { Length: > 0 } name ? name : node.Id, node.Statement }.Where(part => part?.Length > 0)
        );

    private void Collect(SacmNode node, bool inArgument)
    {
        known[node.Path] = node;
        if (node.Id is { } id && !known.TryAdd(id, node))
        {
            diagnostics.Add(Problem.DeclaredTwice(node.Xml.PlaceIn(file), id, known[id].Xml.PlaceIn(file)));
        }

        if (node.Class.Contains("package") || node.Class is "module" or "contractmodule")
        {
            if (node.Statement is { Length: > 0 })
            {
                module.Notes.Add(Describe(node));
            }

            var members = node.Children()
                .Where(child => !Properties.Contains(child.Xml.Name.LocalName.ToLowerInvariant()));
            foreach (var child in members)
            {
                Collect(
                    child,
                    inArgument: !node.Class.StartsWith("artifact", StringComparison.Ordinal)
                        && !node.Class.StartsWith("terminology", StringComparison.Ordinal)
                );
            }
        }
        else
        {
            // Only a package may hold argument elements, but one that is misplaced must not vanish.
            var misplaced = node.Children()
                .Where(child =>
                    KindOf(child) is not null || child.Class.StartsWith("asserted", StringComparison.Ordinal)
                );
            foreach (var nested in misplaced)
            {
                Collect(nested, inArgument);
            }

            var isLink =
                inArgument
                && (
                    node.Class.StartsWith("asserted", StringComparison.Ordinal)
                    || node.References("source").Any()
                    || node.References("target").Any()
                );
            var list = KindOf(node) switch
            {
                not null => nodes,
                null when isLink => links,
                null => others,
            };
            list.Add(node);
            if (inArgument && !isLink && KindOf(node) is null)
            {
                diagnostics.Add(
                    Problem.ReadAs(
                        node.Xml.PlaceIn(file),
                        $"A '{node.Class}' has no place in the argument, and is kept as a note. "
                            + "If it bears on a claim, state it as one."
                    )
                );
            }
        }
    }

    private SacmNode? Find(string reference)
    {
        var isHere = Citation.FileIn(reference).Length == 0 || Citation.Names(reference, file);
        return isHere ? known.GetValueOrDefault(Citation.IdIn(reference)) : null;
    }

    private IEnumerable<SacmNode> ArtifactsOf(SacmNode node) =>
        node.References("referencedArtifact")
            .Concat(node.References("referencedArtifactElement"))
            .Select(Find)
            .OfType<SacmNode>();

    private ForeignElement Declare(SacmNode node)
    {
        // Without a statement of its own, the name may be the whole statement.
        var (kind, at) = (KindOf(node)!.Value, node.Xml.PlaceIn(file));
        var isLabel =
            node.Name.Length > 0
            && (node.Statement is not null || (node.Name.Length <= LongestLabel && !node.Name.Contains(' ')));
        var name = (isLabel ? Phrase.OneLine(node.Name) : node.Id) is { Length: > 0 } given
            ? names.Take(given)
            : names.Numbered(kind.Word());
        var element = new ForeignElement(new Word(name, at), kind)
        {
            Text = node.Statement ?? (isLabel ? "" : node.Name),
            MayBecomeClaim = true,
        };
        module.Elements.Add(element);
        var references = ArtifactsOf(node).Select(artifact => $"Refers to {Describe(artifact)}");
        foreach (var remark in node.Remarks.Concat(references))
        {
            element.Note(remark);
        }

        foreach (var state in node.States.Where(state => !element.Declare(state, at)))
        {
            diagnostics.Add(Problem.UnknownDeclaration(at, state));
        }

        return element;
    }
}
