using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Binding;

/// <summary>Makes an element's links from its nested elements and from the names in its statements.</summary>
internal sealed class Linker(Declarations declarations, DiagnosticBag diagnostics)
{
    private readonly List<Link> links = [];

    // For each element and kind of link, the last element that linked to it so, plus one.
    private readonly int[,] lastLinkedBy = new int[declarations.Elements.Count, Enum.GetValues<LinkKind>().Length];

    public void Connect(Element element, IReadOnlyList<Statement> statements)
    {
        links.Clear();
        for (var index = 0; index < statements.Count; index++)
        {
            switch (statements[index])
            {
                case ElementSyntax nested
                    when declarations.Named.TryGetValue(nested.Name.Text, out var target)
                        && ReferenceEquals(target.Declaration, nested):
                    Add(new Link(element, target, LinkRules.ByNesting(nested.Kind), nested.Name.At), statements);
                    break;
                case ElementSyntax:
                    element.IsDamaged = true;
                    break;
                case LinkSyntax link:
                    AddNamed(
                        element,
                        link.Kind,
                        link.Kind.Word(),
                        link.Names,
                        link.Kind == LinkKind.SupportedBy ? statements : null
                    );
                    break;
                case InstanceSyntax import:
                    AddNamed(element, LinkKind.SupportedBy, "import", import.Tops, statements);
                    break;
                case GivenSyntax given:
                    AddNamed(element, LinkKind.Assumes, "given … by", given.By, null);
                    break;
                case IGivesReasons reasoned:
                    AddNamed(element, LinkKind.Assumes, "because", reasoned.Because, null);
                    break;
            }
        }

        element.Links = [.. links];
    }

    private void AddNamed(
        Element element,
        LinkKind kind,
        string written,
        IReadOnlyList<Word> names,
        IReadOnlyList<Statement>? siblings
    )
    {
        for (var index = 0; index < names.Count; index++)
        {
            var target = declarations.Find(names[index]);
            if (target is not null && LinkRules.TargetsOf(kind).HasFlag(target.Kind.AsPlace()))
            {
                var isAssumed = kind == LinkKind.InContextOf && target.Kind == ElementKind.Assumption;
                Add(new Link(element, target, isAssumed ? LinkKind.Assumes : kind, names[index].At), siblings);
                continue;
            }

            element.IsDamaged = true;
            if (target is not null && !Declarations.IsSalvaged(target))
            {
                var wanted = Enum.GetValues<ElementKind>()
                    .Where(allowed => LinkRules.TargetsOf(kind).HasFlag(allowed.AsPlace()))
                    .Select(allowed => allowed.WithArticle());
                var instead =
                    element.Kind.IsStep() && kind != LinkKind.IndependentBecause
                        ? LinkRules.ByNesting(target.Kind).Word()
                        : null;
                diagnostics.Add(
                    Problem.WrongTarget(
                        names[index].At,
                        written,
                        Phrase.List(wanted, "or"),
                        target.Name,
                        target.Kind.WithArticle(),
                        instead
                    )
                );
            }
        }
    }

    private void Add(Link link, IReadOnlyList<Statement>? siblings)
    {
        ref var last = ref lastLinkedBy[link.Target.Index, (int)link.Kind];
        if (last != link.Source.Index + 1)
        {
            last = link.Source.Index + 1;
            links.Add(link);
        }
        else if (link.Kind == LinkKind.SupportedBy && siblings?.OfType<CombineSyntax>().FirstOrDefault() is { } combine)
        {
            // Two like components in series, counted once, would halve the sum.
            diagnostics.Add(
                Problem.WrongParts(
                    link.At,
                    combine.Vote ?? combine.Rule.ToString().ToLowerInvariant(),
                    $"needs distinct parts, but '{link.Target.Name}' is named twice. Give each component its own claim."
                )
            );
            link.Source.IsDamaged = true;
        }
        else if (link.Kind == LinkKind.SupportedBy)
        {
            diagnostics.Add(Problem.LinkedTwice(link.At, link.Target.Name));
        }
    }
}
