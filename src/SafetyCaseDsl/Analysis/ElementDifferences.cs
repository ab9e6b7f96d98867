using SafetyCaseDsl.Model;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;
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
            return
            [
                now is null ? Removed(old!) : new Difference(now.Name, DifferenceKind.Added, null, Whole(now), now.At),
            ];
        }

        List<Difference> own = [];
        if (old.Kind != now.Kind)
        {
            own.Add(
                new Difference(now.Name, DifferenceKind.Statement, old.Kind.Word(), now.Kind.Word(), now.At)
                {
                    Flag = old.Kind == ElementKind.Defeater ? "defeater removed" : null,
                }
            );
        }

        if (Canonical.Prose(old.Text) != Canonical.Prose(now.Text))
        {
            own.Add(
                new Difference(
                    now.Name,
                    DifferenceKind.Text,
                    $"\"{Phrase.OneLine(old.Text)}\"",
                    $"\"{Phrase.OneLine(now.Text)}\"",
                    now.At
                )
                {
                    IsRemark = true,
                }
            );
        }

        return [.. own, .. Statements(old, now), .. Links(old, now), .. Sources(old, now)];
    }

    private static Difference Removed(Element element) =>
        new(element.Name, DifferenceKind.Removed, Whole(element), null, element.At) { Flag = FlagForRemoved(element) };

    private static string? FlagForRemoved(Element element) =>
        element switch
        {
            { Kind: ElementKind.Defeater } => "defeater removed",
            { Facts.Requirements.IsEmpty: false } => "requirement removed",
            { Facts.Sources.IsEmpty: false } => "check on evidence removed",
            _ => null,
        };

    private static string Whole(Element element)
    {
        var body = string.Join("; ", Said(element).Select(said => said.Shown));
        var block = body.Length > 0 ? $" {{ {body} }}" : "";
        return $"{element.Kind.Word()} \"{Phrase.OneLine(element.Text, 80)}\"{block}";
    }

    private static List<Saying> Said(Element element)
    {
        var said = ModelBlock
            .Unfold(element.Statements.Where(statement => statement is not (ElementSyntax or LinkSyntax)))
            .Select(statement => new Saying(
                FormOf(statement),
                StatementText.Of(statement),
                statement.At,
                IsCheck: statement is CheckSyntax
            ))
            .ToList();
        if (element.Facts is { UsesDefault: true, Stated: { } doubt })
        {
            said.Add(
                new Saying(
                    "confidence",
                    $"default confidence {Show.StatedConfidence(doubt.Value)}",
                    element.At,
                    IsCheck: false
                )
            );
        }

        return said;
    }

    private static string FormOf(Statement statement) =>
        statement is ClaimedSyntax ? "bound" : StatementForms.Of(statement).Opening;

    // Statements of one form that went and came are paired in their order, and count as changed.
    private static IEnumerable<Difference> Statements(Element old, Element now)
    {
        var (was, isNow) = (Said(old), Said(now));
        var gone = was.ExceptBy(isNow.Select(said => said.Key), said => said.Key).ToLookup(said => said.Form);
        var come = isNow.ExceptBy(was.Select(said => said.Key), said => said.Key).ToLookup(said => said.Form);
        foreach (var form in come.Concat(gone).Select(group => group.Key).Distinct())
        {
            for (var index = 0; index < Math.Max(gone[form].Count(), come[form].Count()); index++)
            {
                var (from, to) = (gone[form].ElementAtOrDefault(index), come[form].ElementAtOrDefault(index));
                yield return new Difference(
                    now.Name,
                    DifferenceKind.Statement,
                    from?.Shown,
                    to?.Shown,
                    to?.At ?? now.At
                )
                {
                    Flag = from is null
                        ? FlagForAdded(form, old.Facts, now.Facts)
                        : FlagFor(from, old.Facts, now.Facts, removed: to is null),
                    IsRemark = form is "note" or "url" || IsRequirement(form),
                };
            }
        }
    }

    private static bool IsRequirement(string form) => form.StartsWith("require", StringComparison.Ordinal);

    // A defeater without a likelihood costs all.
    private static string? FlagForAdded(string form, Facts old, Facts now) =>
        form == "likelihood" && now.StatedOrTotal.Value < old.StatedOrTotal.Value ? "defeater weakened" : null;

    private static string? FlagFor(Saying before, Facts old, Facts now, bool removed) =>
        before.Form switch
        {
            "bound" when !StillMeets(now.Bound, old.Bound!.Value) => "bound weakened",
            _ when before.IsCheck => removed ? "check on evidence removed" : "check on evidence changed",
            "defeated" when removed => "defeat removed",
            var form when IsRequirement(form) => removed ? "requirement removed" : FlagForRequirement(form, old, now),
            var form => FlagForAdded(form, old, now),
        };

    private static bool StillMeets(Bound? now, Bound old) =>
        now is { } bound && bound.Measure == old.Measure && bound.Meets(old);

    private static string? FlagForRequirement(string form, Facts old, Facts now)
    {
        Probability LevelIn(Facts facts) =>
            facts
                .Requirements.First(requirement =>
                    form.EndsWith(requirement.Criterion.ToString(), StringComparison.OrdinalIgnoreCase)
                )
                .Level;

        var isLowered =
            form == "require mean"
                ? LevelIn(now).Value > LevelIn(old).Value
                : LevelIn(now).Complement > LevelIn(old).Complement;
        return isLowered ? "requirement lowered" : null;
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

    /// <summary>One statement of an element.</summary>
    private sealed record Saying(string Form, string Written, Span At, bool IsCheck)
    {
        /// <summary>The same for statements that differ only in layout.</summary>
        public string Key { get; } = Canonical.Of(Written);

        public string Shown => Phrase.OneLine(Written);
    }
}
