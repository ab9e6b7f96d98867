using SafetyCaseDsl.Model;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Analysis;

/// <summary>How two versions of one element differ in their text, statements, links and files.</summary>
internal static class ElementDifferences
{
    public static IEnumerable<Difference> Between(Element? old, Element? now)
    {
        if (old is null || now is null)
        {
            return [now is null ? Removed(old!) : new(now.Name, DifferenceKind.Added, null, Whole(now), now.At)];
        }

        List<Difference> own = [];
        if (old.Kind != now.Kind)
        {
            own.Add(
                new(now.Name, DifferenceKind.Statement, old.Kind.Word(), now.Kind.Word(), now.At)
                {
                    Flag = old.Kind == ElementKind.Defeater ? "defeater removed" : null,
                }
            );
        }

        if (Canonical.Prose(old.Text) != Canonical.Prose(now.Text))
        {
            own.Add(
                new(now.Name, DifferenceKind.Text, $"\"{Phrase.OneLine(old.Text)}\"", $"\"{Phrase.OneLine(now.Text)}\"", now.At)
                {
                    IsRemark = true,
                }
            );
        }

        return [.. own, .. Statements(old, now), .. Links(old, now), .. Sources(old, now)];
    }

    private static Difference Removed(Element element) =>
        new(element.Name, DifferenceKind.Removed, Whole(element), null, element.At)
        {
            Flag =
                element.Kind == ElementKind.Defeater ? "defeater removed"
                : !element.Facts.Requirements.IsEmpty ? "requirement removed"
                : !element.Facts.Sources.IsEmpty ? "check on evidence removed"
                : null,
        };

    private static string Whole(Element element)
    {
        var body = string.Join("; ", Said(element).Select(entry => entry.Written));
        return $"{element.Kind.Word()} \"{Phrase.OneLine(element.Text, 80)}\"{(body.Length > 0 ? $" {{ {body} }}" : "")}";
    }

    private static IEnumerable<(string Form, string Key, string Written, Span At)> Said(Element element) =>
        ModelBlock
            .Unfold(element.Statements.Where(statement => statement is not (ElementSyntax or LinkSyntax)))
            .Select(statement =>
                (
                    Form: statement is ClaimedSyntax ? "bound" : StatementForms.Of(statement).Opening,
                    Written: StatementText.Of(statement),
                    statement.At
                )
            )
            .Concat(
                element.Facts is { UsesDefault: true, Stated: { } doubt }
                    ? [("confidence", $"default confidence {Show.StatedConfidence(doubt.Value)}", element.At)]
                    : []
            )
            .Select(entry => (entry.Form, Canonical.Of(entry.Written), Phrase.OneLine(entry.Written), entry.At));

    private static IEnumerable<Difference> Statements(Element old, Element now)
    {
        var (was, isNow) = (Said(old).ToList(), Said(now).ToList());
        var gone = was.ExceptBy(isNow.Select(entry => entry.Key), entry => entry.Key).ToLookup(entry => entry.Form);
        var come = isNow.ExceptBy(was.Select(entry => entry.Key), entry => entry.Key).ToLookup(entry => entry.Form);
        return come.Concat(gone)
            .Select(group => group.Key)
            .Distinct()
            .SelectMany(form =>
                Enumerable
                    .Range(0, Math.Max(gone[form].Count(), come[form].Count()))
                    .Select(index =>
                    {
                        var (from, to) = (gone[form].ElementAtOrDefault(index), come[form].ElementAtOrDefault(index));
                        return new Difference(
                            now.Name,
                            DifferenceKind.Statement,
                            from.Written,
                            to.Written,
                            to.Written is null ? now.At : to.At
                        )
                        {
                            Flag = FlagFor(form, old.Facts, now.Facts, added: from.Written is null, removed: to.Written is null),
                            IsRemark = form is "note" or "url" || form.StartsWith("require", StringComparison.Ordinal),
                        };
                    })
            );
    }

    private static string? FlagFor(string form, Facts old, Facts now, bool added, bool removed)
    {
        Requirement? Required(Facts facts) =>
            facts.Requirements.FirstOrDefault(requirement =>
                form.EndsWith(requirement.Criterion.ToString(), StringComparison.OrdinalIgnoreCase)
            );
        return form switch
        {
            "bound" when old.Bound is { } bound && (now.Bound is not { } other || other.Measure != bound.Measure || !other.Meets(bound)) =>
                "bound weakened",
            "tests" or "artifact" or "valid until" when !added => $"check on evidence {(removed ? "removed" : "changed")}",
            "defeated" when removed => "defeat removed",
            "likelihood" when now.Stated?.Value < (old.Stated?.Value ?? 1) => "defeater weakened",
            _ when !form.StartsWith("require", StringComparison.Ordinal) || Required(old) is null => null,
            _ when removed => "requirement removed",
            "require mean" => Required(now)!.Level.Value > Required(old)!.Level.Value ? "requirement lowered" : null,
            _ => Required(now)!.Level.Complement > Required(old)!.Level.Complement ? "requirement lowered" : null,
        };
    }

    private static IEnumerable<Difference> Links(Element old, Element now)
    {
        static string Words(Link link) => $"{link.Kind.Word()} {link.Target}";
        return
        [
            .. now
                .Links.ExceptBy(old.Links.Select(Words), Words)
                .Select(link => new Difference(now.Name, DifferenceKind.Link, null, Words(link), link.At)),
            .. old
                .Links.ExceptBy(now.Links.Select(Words), Words)
                .Select(link => new Difference(now.Name, DifferenceKind.Link, Words(link), null, now.At)
                {
                    Flag = link.Kind == LinkKind.ChallengedBy ? "defeater removed" : null,
                }),
        ];
    }

    private static IEnumerable<Difference> Sources(Element old, Element now) =>
        old
            .Facts.Sources.Concat(now.Facts.Sources)
            .Select(source => source.Kind)
            .Distinct()
            .Select(kind => (Kind: kind, Before: Findings(old, kind), After: Findings(now, kind)))
            .Where(entry => entry.Before != entry.After)
            .Select(entry => new Difference(
                now.Name,
                DifferenceKind.Source,
                entry.Before,
                entry.After,
                now.Facts.Sources.FirstOrDefault(source => source.Kind == entry.Kind)?.At ?? now.At
            ));

    private static string? Findings(Element evidence, SourceKind kind) =>
        string.Join("; ", evidence.Facts.Sources.Where(source => source.Kind == kind).Select(source => source.Finding))
            is { Length: > 0 } all
            ? all
            : null;
}
