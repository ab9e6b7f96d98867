using SafetyCaseDsl.Analysis.Weakenings;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Analysis;

/// <summary>How two versions of one element differ in their text, statements, links and files.</summary>
internal sealed class ElementDifferences(Versions versions)
{
    private readonly StatementFlags statementFlags = new(versions);
    private readonly LinkFlags linkFlags = new(versions);

    public IEnumerable<Difference> Of(string name) =>
        (versions.OldNamed(name), versions.NewNamed(name)) switch
        {
            ({ } old, { } now) => [.. Own(old, now), .. Statements(old, now), .. Links(old, now), .. Sources(old, now)],
            ({ } old, null) => [Removed(old)],
            (null, { } now) => [Added(now)],
            _ => [],
        };

    private static Difference Added(Element element) =>
        new(element.Name, DifferenceKind.Added, null, Whole(element), element.At)
        {
            Flag = ElementFlags.ForAdded(element),
            Likeness = Likeness(element),
        };

    private Difference Removed(Element element) =>
        new(element.Name, DifferenceKind.Removed, Whole(element), null, element.At)
        {
            Flag = ElementFlags.ForRemoved(element, versions.Old.Argument),
            Likeness = Likeness(element),
        };

    private static string? Likeness(Element element, params string?[] edit) =>
        element.Instance is null ? null : string.Join('\n', [element.OwnName, .. edit]);

    private static string? Likeness(Link link) =>
        Likeness(link.Source, link.Kind.Word(), link.Source.Instance?.Unqualify(link.Target.Name));

    private static string? SupportIn(Link link) => link.Kind == LinkKind.SupportedBy ? link.Target.Name : null;

    private static string Whole(Element element)
    {
        var body = string.Join("; ", Saying.AllOf(element).Select(said => said.Shown));
        var block = body.Length > 0 ? $" {{ {body} }}" : "";
        return $"{element.Kind.Word()} \"{Phrase.OneLine(element.Text, 80)}\"{block}";
    }

    private static IEnumerable<Difference> Own(Element old, Element now)
    {
        if (old.Kind != now.Kind)
        {
            yield return new Difference(now.Name, DifferenceKind.Statement, old.Kind.Word(), now.Kind.Word(), now.At)
            {
                Flag = ElementFlags.ForKind(old.Kind, now.Kind),
                Likeness = Likeness(now, old.Kind.Word()),
            };
        }

        if (Canonical.Prose(old.Text) != Canonical.Prose(now.Text))
        {
            var (before, after) = ($"\"{Phrase.OneLine(old.Text)}\"", $"\"{Phrase.OneLine(now.Text)}\"");
            var value = ValueEdit.Between(old.Declaration as Statement, now.Declaration as Statement);
            yield return new Difference(now.Name, DifferenceKind.Text, before, after, value?.At ?? now.At)
            {
                IsRemark = true,
                Parameter = value?.Was.Parameter,
                Likeness = Likeness(now, value?.Was.Text),
            };
        }
    }

    // Statements of one form that went and came are paired in their order, and count as changed.
    private IEnumerable<Difference> Statements(Element old, Element now)
    {
        var (was, isNow) = (Saying.AllOf(old), Saying.AllOf(now));
        var gone = was.ExceptBy(isNow.Select(said => said.Key), said => said.Key).ToLookup(said => said.Form);
        var come = isNow.ExceptBy(was.Select(said => said.Key), said => said.Key).ToLookup(said => said.Form);
        foreach (var form in come.Concat(gone).Select(group => group.Key).Distinct())
        {
            for (var index = 0; index < Math.Max(gone[form].Count(), come[form].Count()); index++)
            {
                var (from, to) = (gone[form].ElementAtOrDefault(index), come[form].ElementAtOrDefault(index));
                var value = ValueEdit.Between(from?.Statement, to?.Statement);
                var at = value?.At ?? to?.At ?? now.At;
                yield return new Difference(now.Name, DifferenceKind.Statement, from?.Shown, to?.Shown, at)
                {
                    Flag = statementFlags.For(new StatementEdit(old, now, from?.Statement, to?.Statement)),
                    IsRemark = (from ?? to)!.IsRemark,
                    Parameter = value?.Was.Parameter,
                    Likeness = Likeness(now, from?.Unfilled, to?.Unfilled, value?.Was.Text),
                };
            }
        }
    }

    private IEnumerable<Difference> Links(Element old, Element now)
    {
        static string Words(Link link) => $"{link.Kind.Word()} {link.Target}";
        var added = now
            .Links.ExceptBy(old.Links.Select(Words), Words)
            .Select(link => new Difference(now.Name, DifferenceKind.Link, null, Words(link), link.At)
            {
                Flag = linkFlags.ForAdded(link),
                Support = SupportIn(link),
                Likeness = Likeness(link),
            });
        var removed = old
            .Links.ExceptBy(now.Links.Select(Words), Words)
            .Select(link => new Difference(now.Name, DifferenceKind.Link, Words(link), null, now.At)
            {
                Flag = LinkFlags.ForRemoved(link, now),
                Support = SupportIn(link),
                Likeness = Likeness(link),
            });
        return added.Concat(removed);
    }

    private static IEnumerable<Difference> Sources(Element old, Element now) =>
        old
            .Facts.Sources.Concat(now.Facts.Sources)
            .Select(source => source.Kind)
            .Distinct()
            .Select(kind => new Difference(
                now.Name,
                DifferenceKind.Source,
                Findings(old, kind),
                Findings(now, kind),
                now.Facts.Sources.FirstOrDefault(source => source.Kind == kind)?.At ?? now.At
            )
            {
                Flag = SourceFlags.For(kind, old.Facts, now.Facts),
                Likeness = Likeness(now, Findings(old, kind), Findings(now, kind)),
            })
            .Where(difference => difference.Before != difference.After || difference.Flag is not null);

    private static string? Findings(Element evidence, SourceKind kind) =>
        string.Join("; ", evidence.Facts.Sources.Where(source => source.Kind == kind).Select(source => source.Finding))
            is { Length: > 0 } all
            ? all
            : null;
}
