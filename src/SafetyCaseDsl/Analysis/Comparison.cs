using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Analysis;

internal enum DifferenceKind
{
    Added,
    Removed,
    Text,
    Statement,
    Link,
    Source,
}

/// <summary>One way in which two versions differ. A side that is null does not have it.</summary>
internal sealed record Difference(string Element, DifferenceKind Kind, string? Before, string? After, Span At)
{
    /// <summary>Why a reviewer should look twice: it makes the gate easier without making the system safer.</summary>
    public string? Flag { get; init; }

    public bool IsRemark { get; init; }

    public override string ToString() =>
        (Before, After) switch
        {
            (null, _) => $"{Element}: added {After}",
            (_, null) => $"{Element}: removed {Before}",
            _ => $"{Element}: {Before} -> {After}",
        };
}

/// <summary>A top claim of either version; null on the side that does not have it.</summary>
internal sealed record Movement(string Name, Element? Before, Element? After, bool Dropped, IReadOnlyList<Difference> Causes);

/// <summary>What changed between two versions of a case, and what it did to the figures.</summary>
internal sealed class Comparison
{
    public Comparison(CaseResult before, CaseResult after)
    {
        (Before, After) = (before, after);
        var names = New.Argument.Elements.Concat(Old.Argument.Elements).Select(element => element.Name).Distinct();
        Differences = [.. names.SelectMany(name => Compare(Find(Old, name), Find(New, name)))];
        var byElement = Differences.Where(difference => !difference.IsRemark).ToLookup(difference => difference.Element);
        Movements =
        [
            .. New.Argument.Tops.Concat(Old.Argument.Tops).Select(top => top.Name).Distinct().Select(name => Move(name, byElement)),
        ];
    }

    public CaseResult Before { get; }

    public CaseResult After { get; }

    public Evaluation Old => Before.Evaluation!;

    public Evaluation New => After.Evaluation!;

    public IReadOnlyList<Difference> Differences { get; }

    public IReadOnlyList<Movement> Movements { get; }

    public bool HasDrop => Movements.Any(movement => movement.Dropped);

    private static Element? Find(Evaluation evaluation, string name) => evaluation.Argument.Named.GetValueOrDefault(name);

    private static IEnumerable<Difference> Compare(Element? old, Element? now)
    {
        if (old is null || now is null)
        {
            var element = (old ?? now)!;
            var whole =
                $"{element.Kind.Word()} \"{Show.OneLine(element.Text, 80)}\"{(Said(element).ToList() is [_, ..] said ? $" {{ {string.Join("; ", said.Select(entry => entry.Written))} }}" : "")}";
            var flag =
                now is not null ? null
                : element.Kind == ElementKind.Defeater ? "defeater removed"
                : !element.Facts.Requirements.IsEmpty ? "requirement removed"
                : !element.Facts.Sources.IsEmpty ? "check on evidence removed"
                : null;
            return
            [
                new(
                    element.Name,
                    now is null ? DifferenceKind.Removed : DifferenceKind.Added,
                    now is null ? whole : null,
                    now is null ? null : whole,
                    element.At
                )
                {
                    Flag = flag,
                },
            ];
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
                new(now.Name, DifferenceKind.Text, $"\"{Show.OneLine(old.Text)}\"", $"\"{Show.OneLine(now.Text)}\"", now.At)
                {
                    IsRemark = true,
                }
            );
        }

        return [.. own, .. Statements(old, now), .. Links(old, now), .. Sources(old, now)];
    }

    private static IEnumerable<(string Form, string Key, string Written, Span At)> Said(Element element) =>
        element
            .Statements.Where(statement => statement is not (ElementSyntax or LinkSyntax))
            .SelectMany(statement => statement is MarkovSyntax markov ? markov.Body : [statement])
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
            .Select(entry => (entry.Form, Canonical.Of(entry.Written), Show.OneLine(entry.Written), entry.At));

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

    private Movement Move(string name, ILookup<string, Difference> byElement)
    {
        var (old, now) = (Find(Old, name), Find(New, name));

        // A change moved the top claim only if every figure on some path down to it moved too.
        IEnumerable<string> MovedBeneath(string parent) =>
            new[] { Find(Old, parent), Find(New, parent) }
                .OfType<Element>()
                .SelectMany(element => element.Links)
                .Where(link => link.Counts)
                .Select(link => link.Target.Name)
                .Where(HasMoved);
        var causes = HasMoved(name) ? ArgumentGraph.Reach([name], MovedBeneath).SelectMany(moved => byElement[moved]) : [];
        var dropped = old is not null && !Numbers.AtMost((now is null ? null : New.DoubtOf(now))?.Value ?? 1, Old.DoubtOf(old)?.Value ?? 1);
        return new(name, old, now, dropped, [.. causes]);
    }

    private bool HasMoved(string name)
    {
        static IEnumerable<double> FiguresOf(Outcome outcome) =>
            outcome
                .Standings.SelectMany(standing => new[] { standing.Best.Sum, standing.Answer?.Mean ?? 0, standing.Answer?.Ask.Value ?? 0 })
                .Append(outcome.Volume ?? 0);
        if (Find(Old, name) is not { } old || Find(New, name) is not { } now)
        {
            return true;
        }

        double[] before = [.. FiguresOf(Old[old]), old.Facts.Weight, old.Facts.Severity ?? 0],
            after = [.. FiguresOf(New[now]), now.Facts.Weight, now.Facts.Severity ?? 0];
        return before.Length != after.Length
            || before.Zip(after).Any(pair => !Numbers.AtMost(pair.First, pair.Second) || !Numbers.AtMost(pair.Second, pair.First));
    }
}
