using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Documents;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Formats.Sacm;

/// <summary>Turns SACM's relationships, which are elements in their own right, into links.</summary>
internal sealed class SacmLinks(
    ForeignModule module,
    Func<string, SacmNode?> find,
    Dictionary<SacmNode, ForeignElement> elements,
    UniqueNames names,
    DiagnosticBag diagnostics
)
{
    private static readonly string[] Relationships =
    [
        "assertedinference",
        "assertedevidence",
        "assertedcontext",
        "assertedartifactsupport",
        "assertedartifactcontext",
    ];

    private readonly Dictionary<SacmNode, ForeignElement?> owners = [];
    private readonly Dictionary<(ForeignElement Reasoning, ForeignElement Target), ForeignElement> strategies = [];
    private readonly HashSet<ForeignElement> placed = [];
    private readonly HashSet<SacmNode> supporting = [];
    private readonly HashSet<SacmNode> explaining = [];
    private readonly HashSet<SacmNode> aimedAt = [];
    private readonly HashSet<SacmNode> counteringOften = [];

    // The context and meta-claims of a reasoning itself, which hold for each of its uses.
    private readonly List<(ForeignElement Reasoning, Word Context)> sharedContexts = [];

    public void Join(List<SacmNode> links)
    {
        foreach (var link in links.Where(link => !IsCounter(link)))
        {
            (IsContext(link) ? explaining : supporting).UnionWith(Children(link).Select(find).OfType<SacmNode>());
        }

        aimedAt.UnionWith(links.SelectMany(Parents).Select(find).OfType<SacmNode>());
        var attackers = links.Where(IsCounter).SelectMany(Children).Select(find).OfType<SacmNode>();
        var attacksOf = attackers.CountBy(node => node);
        counteringOften.UnionWith(attacksOf.Where(attacks => attacks.Value > 1).Select(attacks => attacks.Key));
        foreach (var (node, element) in elements)
        {
            SettleKind(node, element);
        }

        links.ForEach(Connect);
        foreach (var (node, element) in elements)
        {
            Cite(node, element);
            foreach (var reference in node.References("metaClaim"))
            {
                AddContext(element, NameOf(reference, node), isOfLink: false);
            }
        }

        var contextsOf = sharedContexts.ToLookup(shared => shared.Reasoning, shared => shared.Context);
        foreach (var copy in strategies.Values.Where(strategy => strategy.CopyOf is not null))
        {
            copy.Contexts.AddRange(contextsOf[copy.CopyOf!]);
        }
    }

    // With the GSN classes a link runs from the parent; in SACM itself, from the supporter.
    private static bool IsReversed(SacmNode link) => link.Class is "supportedby" or "incontextof";

    private static bool IsContext(SacmNode link) => link.Class.Contains("context");

    private static bool IsCounter(SacmNode link) =>
        link.Is("isCounter") || link.Class is "challenges" or "assertedchallenge" or "assertedcounterevidence";

    private static IEnumerable<string> Children(SacmNode link) =>
        link.References(IsReversed(link) ? "target" : "source");

    private static IEnumerable<string> Parents(SacmNode link) =>
        link.References(IsReversed(link) ? "source" : "target");

    // SACM tells context from evidence, and justification from assumption, only by their use.
    private void SettleKind(SacmNode node, ForeignElement element)
    {
        if (explaining.Contains(node) && !supporting.Contains(node))
        {
            var isAxiom = node.Property("assertionDeclaration") == "axiomatic" && node.Class == "claim";
            element.Kind = element.Kind switch
            {
                ElementKind.Evidence => ElementKind.Context,
                _ when isAxiom => ElementKind.Justification,
                _ => element.Kind,
            };
        }
    }

    // The cited element may be in another file, so the links to it are made once all are read.
    private void Cite(SacmNode node, ForeignElement element)
    {
        foreach (var reference in node.References("citedElement"))
        {
            var cited = find(reference) is { } target ? elements.GetValueOrDefault(target) : null;
            element.Note($"Cites {cited?.Name.Text ?? reference}.");
            element.Cites.Add(new Citation(reference, element.Name.At) { IsMention = element.Kind.IsExplanation() });
        }

        if (node.IsCitation && element.Cites.Count == 0)
        {
            element.Cites.Add(new Citation("", element.Name.At));
        }
    }

    private void AddContext(ForeignElement owner, Word context, bool isOfLink)
    {
        owner.Contexts.Add(context);
        if (!isOfLink && owner.Kind == ElementKind.Strategy)
        {
            sharedContexts.Add((owner, context));
        }
    }

    private void Connect(SacmNode link)
    {
        var at = link.Xml.PlaceIn(module.File);
        var isKnown = Relationships.Contains(link.Class) || IsReversed(link) || IsCounter(link);
        if (!isKnown || !Children(link).Any() || !Parents(link).Any())
        {
            diagnostics.Add(
                Problem.WrongShape(
                    at,
                    $"This '{link.Class}'",
                    "one of SACM's asserted relationships, with a source and a target"
                )
            );
            return;
        }

        foreach (var target in Parents(link))
        {
            if (Resolve(target, link, 0) is not { } parent)
            {
                continue;
            }

            var aim = find(target)!;
            var owner = IsCounter(link) ? Counter(link, parent, aim) : Support(link, parent, aim);
            if ((link.Statement ?? (link.Name.Contains(' ') ? link.Name : "")) is { Length: > 0 } text)
            {
                owner.Note($"On a link: {text}", at);
            }

            owner.Contexts.AddRange(link.References("metaClaim").Select(reference => NameOf(reference, link)));
            foreach (var state in link.States.Where(state => state != "asserted"))
            {
                owner.Note($"A link of it is declared {state}.", at);
                if (state is not ("assumed" or "axiomatic") && !owner.Declare(state, at))
                {
                    diagnostics.Add(Problem.UnknownDeclaration(at, state));
                }
            }
        }
    }

    private ForeignElement Support(SacmNode link, ForeignElement parent, SacmNode aim)
    {
        var owner = Strategy(link, parent);
        foreach (var reference in Children(link))
        {
            var name = NameOf(reference, link);
            if (IsContext(link) && IsEvidenceOrStrategy(reference))
            {
                owner.Note($"In the context of {name.Text}.", name.At);
            }
            else if (IsContext(link))
            {
                AddContext(owner, name, isOfLink: !elements.ContainsKey(aim) || owner != parent);
            }
            else
            {
                owner.Children.Add(name);
            }
        }

        return owner;
    }

    private bool IsEvidenceOrStrategy(string reference) =>
        find(reference) is { } node
        && elements.GetValueOrDefault(node)?.Kind is ElementKind.Evidence or ElementKind.Strategy;

    private ForeignElement Counter(SacmNode link, ForeignElement target, SacmNode aim)
    {
        // A plain link moves from a citation to the cited element, and a challenge to the link must go with it.
        var isAtLink = !elements.ContainsKey(aim);
        var isToOneUse = isAtLink && (EndsAtCounterLink(aim) || target.Kind == ElementKind.Strategy);
        var attacker = Attacker(link);
        attacker.Challenges.Add(new Challenge(target.Name) { IsToOneUse = isToOneUse });
        return attacker;
    }

    // Resolve has followed this chain of links before, so it ends.
    private bool EndsAtCounterLink(SacmNode node) =>
        !elements.ContainsKey(node) && (IsCounter(node) || EndsAtCounterLink(find(Parents(node).First())!));

    // A lone source that serves nothing else is the attacker itself. Otherwise the link is, with its sources as
    // grounds. So it is too where one of a source's several attacks is answered, or that answer would rebut them all.
    private ForeignElement Attacker(SacmNode link)
    {
        if (owners.GetValueOrDefault(link) is { } made)
        {
            return made;
        }

        if (LoneAttacker(link) is { } lone)
        {
            return owners[link] = lone;
        }

        var name = link.Id is { } id ? names.Take(id) : names.Numbered("counter");
        var own = new ForeignElement(new Word(name, link.Xml.PlaceIn(module.File)), ElementKind.Claim)
        {
            Text = link.Statement ?? link.Name,
            IsCounter = true,
        };
        own.Children.AddRange(Children(link).Select(reference => NameOf(reference, link)));
        module.Elements.Add(own);
        return owners[link] = own;
    }

    // The link's only source, if it has no other role and so can stand for the attack.
    private ForeignElement? LoneAttacker(SacmNode link)
    {
        if (Children(link).Select(find).ToList() is not [{ } source])
        {
            return null;
        }

        var hasOtherRole =
            supporting.Contains(source)
            || explaining.Contains(source)
            || (counteringOften.Contains(source) && aimedAt.Contains(link));
        return hasOtherRole ? null : elements.GetValueOrDefault(source);
    }

    // The reasoning stands between the claim and its supports. One that serves several claims is copied, or their
    // supports would mix.
    private ForeignElement Strategy(SacmNode link, ForeignElement target)
    {
        var named = link.References("reasoning").FirstOrDefault();
        if (named is null || find(named) is not { } node || !elements.TryGetValue(node, out var reasoning))
        {
            if (named is not null)
            {
                diagnostics.Add(
                    Problem.WrongShape(
                        link.Xml.PlaceIn(module.File),
                        $"The reasoning '{named}'",
                        "an element of this file"
                    )
                );
            }

            return target;
        }

        if (!strategies.TryGetValue((reasoning, target), out var strategy))
        {
            strategy = reasoning;
            if (!placed.Add(reasoning))
            {
                strategy = new ForeignElement(
                    reasoning.Name with
                    {
                        Text = names.Take(reasoning.Name.Text),
                    },
                    reasoning.Kind
                )
                {
                    Text = reasoning.Text,
                    CopyOf = reasoning,
                    Undeveloped = reasoning.Undeveloped,
                    Defeated = reasoning.Defeated,
                };
                module.Elements.Add(strategy);
            }

            target.Children.Add((strategies[(reasoning, target)] = strategy).Name);
        }

        return strategy;
    }

    // The element that a reference stands for. For a link, that is the element which makes it.
    private ForeignElement? Resolve(string reference, SacmNode from, int depth)
    {
        var node = find(reference);
        var found = node is null || depth > Limits.Nesting ? null : ElementFor(node, depth);
        if (found is null)
        {
            diagnostics.Add(
                Problem.WrongShape(
                    from.Xml.PlaceIn(module.File),
                    $"The reference '{reference}'",
                    "to a claim, a reasoning, an artifact reference or a link between such in this file"
                )
            );
        }

        return found;
    }

    private ForeignElement? ElementFor(SacmNode node, int depth)
    {
        if (elements.TryGetValue(node, out var element))
        {
            return element;
        }

        if (IsCounter(node))
        {
            return Attacker(node);
        }

        var parent = Parents(node).Take(1).Select(reference => Resolve(reference, node, depth + 1)).FirstOrDefault();
        return parent is null ? null : Strategy(node, parent);
    }

    // What is not in this file is looked for by its id in the rest of the case.
    private Word NameOf(string reference, SacmNode from) =>
        new(
            find(reference) is { } node && elements.TryGetValue(node, out var element)
                ? element.Name.Text
                : Citation.IdIn(reference),
            from.Xml.PlaceIn(module.File)
        );
}
