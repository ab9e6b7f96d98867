using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Syntax;

namespace SafetyCaseDsl.Formats;

/// <summary>
/// Turns foreign modules into statements. It takes them all at once, since whether a challenger is a defeater or a rebuttal
/// depends on its target, which may be in another file.
/// </summary>
internal sealed class Translation
{
    private readonly Dictionary<string, ForeignElement> named = [];
    private readonly IReadOnlyDictionary<string, ElementKind> nativeKinds;
    private readonly DiagnosticBag diagnostics;
    private readonly Dictionary<ForeignElement, Word[]> targets = [];

    private Translation(IReadOnlyDictionary<string, ElementKind> nativeKinds, DiagnosticBag diagnostics) =>
        (this.nativeKinds, this.diagnostics) = (nativeKinds, diagnostics);

    /// <param name="modules">Every foreign module of the case.</param>
    /// <param name="nativeKinds">The elements that are declared in our own language.</param>
    /// <param name="diagnostics">Takes the faults.</param>
    public static List<ModuleSyntax> Of(
        IReadOnlyList<ForeignModule> modules,
        IReadOnlyDictionary<string, ElementKind> nativeKinds,
        DiagnosticBag diagnostics
    )
    {
        var translation = new Translation(nativeKinds, diagnostics);
        var elements = modules.SelectMany(module => module.Elements).ToList();
        elements.ForEach(element => translation.named.TryAdd(element.Name.Text, element));
        translation.Extend(modules);
        elements.ForEach(translation.SplitCommaLists);
        elements.ForEach(translation.SortChildren);
        translation.AssignRoles(elements);
        elements.ForEach(translation.PromoteIfSupported);
        return [.. modules.Select(translation.Module)];
    }

    private void Extend(IReadOnlyList<ForeignModule> modules)
    {
        foreach (var (moduleName, developed, supports) in modules.SelectMany(module => module.Extensions))
        {
            var extended = modules
                .Where(module =>
                    (module.Title ?? string.Concat(module.File.Name.Select(c => char.IsLetterOrDigit(c) ? c : '_'))) == moduleName.Text
                )
                .ToList();
            var element = named.GetValueOrDefault(developed.Text);
            if (extended.Count == 0)
            {
                diagnostics.Add(
                    Problem.WrongExtension(
                        moduleName.At,
                        $"no module is named '{moduleName.Text}'. Give its file too, or list it under 'uses'"
                    )
                );
            }
            else if (element is null || !extended.Exists(module => module.File == element.Name.At.File))
            {
                diagnostics.Add(
                    Problem.WrongExtension(
                        developed.At,
                        $"'{moduleName.Text}' has no element '{developed.Text}'. Name one of its undeveloped goals"
                    )
                );
            }
            else if (element.Undeveloped is null)
            {
                diagnostics.Add(
                    Problem.WrongExtension(
                        developed.At,
                        $"'{developed.Text}' is already developed. Mark it 'undeveloped', and develop it in one module only"
                    )
                );
            }
            else if (supports.Count > 0)
            {
                element.Undeveloped = null;
                element.Supports.AddRange(supports);
            }
        }
    }

    // People type "supportedBy: G2, G3", which YAML takes for one name.
    private void SplitCommaLists(ForeignElement element)
    {
        foreach (var list in (ReadOnlySpan<List<Word>>)[element.Supports, element.Contexts, element.DefeatedLinks])
        {
            if (list.Exists(word => word.Text.Contains(',')))
            {
                List<Word> split =
                [
                    .. list.SelectMany(word =>
                        KindOf(word) is not null
                            ? [word]
                            : word
                                .Text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                                .Select(part => word with { Text = part })
                    ),
                ];
                list.Clear();
                list.AddRange(split);
            }
        }
    }

    private void SortChildren(ForeignElement element)
    {
        foreach (var child in element.Children)
        {
            (
                KindOf(child) is ElementKind.Context or ElementKind.Justification or ElementKind.Assumption
                    ? element.Contexts
                    : element.Supports
            ).Add(child);
        }
    }

    // Other formats let anything have support. Here only a step does, so it becomes a claim rather than lose it.
    private void PromoteIfSupported(ForeignElement element)
    {
        var isArgued =
            element.Supports.Exists(support => KindOf(support) != ElementKind.Defeater)
            || (element.Kind.IsExplanation() && element.Contexts.Exists(context => KindOf(context) == ElementKind.Claim));
        if (element.MayBecomeClaim && isArgued && !element.Kind.IsStep() && element.Kind != ElementKind.Defeater)
        {
            element.Note($"In its source this is {element.Kind.WithArticle()} with an argument of its own.");
            element.Kind = ElementKind.Claim;
        }
    }

    private void AssignRoles(List<ForeignElement> elements)
    {
        var counters = elements.FindAll(element => element.IsCounter || element.Challenges.Count > 0);
        if (counters.Count == 0)
        {
            return;
        }

        counters.ForEach(counter => targets[counter] = [.. counter.Challenges.Select(TargetOf)]);
        var parents = elements
            .SelectMany(parent => parent.Supports.Select(support => (support.Text, Parent: parent)))
            .ToLookup(link => link.Text, link => link.Parent);
        foreach (var counter in counters.Where(counter => counter is { KindIsFixed: false, Challenges.Count: 0 }))
        {
            // Counter-evidence that is nobody's grounds must not pass for support.
            if (!parents.Contains(counter.Name.Text) || parents[counter.Name.Text].Any(parent => !parent.IsCounter))
            {
                counter.Kind = ElementKind.Defeater;
            }
        }

        var open = counters.Where(counter => counter is { KindIsFixed: false, Challenges.Count: > 0 }).ToHashSet();
        var waiting = new Stack<(ForeignElement Challenger, bool IsReady)>(counters.Select(counter => (counter, false)));
        while (waiting.TryPop(out var next))
        {
            // Challengers alternate along a chain, so each is settled after its targets.
            var challenger = next.Challenger;
            if (next.IsReady)
            {
                challenger.Kind =
                    !targets[challenger].All(target => KindOf(target) == ElementKind.Defeater) ? ElementKind.Defeater
                    : challenger.Kind == ElementKind.Evidence ? ElementKind.Evidence
                    : ElementKind.Claim;
            }
            else if (open.Remove(challenger))
            {
                waiting.Push((challenger, true));
                targets[challenger]
                    .Select(target => named.GetValueOrDefault(target.Text))
                    .OfType<ForeignElement>()
                    .ToList()
                    .ForEach(target => waiting.Push((target, false)));
            }
        }
    }

    // A challenge to a link is one to the element that makes the link. But to strike one of several grounds rebuts no defeater.
    private Word TargetOf(Challenge challenge)
    {
        if (challenge.OtherEnd is not { } other)
        {
            return challenge.Target;
        }

        var (from, to) = HasLink(challenge.Target, other) ? (challenge.Target, other) : (other, challenge.Target);
        if (!HasLink(from, to))
        {
            diagnostics.Add(Problem.NoSuchLink(other.At, challenge.Target.Text, other.Text));
        }

        var isOneGround =
            named.GetValueOrDefault(from.Text) is { Challenges.Count: > 0, Supports.Count: > 1 } challenger
            && challenger.Supports.Exists(ground => ground.Text == to.Text);
        return isOneGround ? to : from;
    }

    private bool HasLink(Word from, Word to) =>
        named.TryGetValue(from.Text, out var element)
        && element.Supports.Concat(element.Contexts).Concat(ChallengedBy(element)).Any(end => end.Text == to.Text);

    private static IEnumerable<Word> ChallengedBy(ForeignElement challenger) =>
        challenger.Challenges.SelectMany(challenge => new[] { challenge.Target, challenge.OtherEnd ?? challenge.Target });

    private ElementKind? KindOf(Word name) =>
        named.TryGetValue(name.Text, out var element) ? element.Kind
        : nativeKinds.TryGetValue(name.Text, out var kind) ? kind
        : null;

    private ModuleSyntax Module(ForeignModule module)
    {
        List<Statement> statements = [.. module.Statements];
        foreach (var element in module.Elements)
        {
            statements.Add(new ElementSyntax(element.Name.At, element.Kind, element.Name, element.Text) { Body = Body(element) });
            var kind = element.Kind == ElementKind.Defeater ? LinkKind.ChallengedBy : LinkKind.RebuttedBy;
            statements.AddRange(
                targets
                    .GetValueOrDefault(element, [])
                    .Select(target => new AssessSyntax(target.At, target) { Body = [new LinkSyntax(target.At, kind, [element.Name])] })
            );
        }

        return new(module.File, statements) { Title = module.Title, Notes = module.Notes };
    }

    private List<Statement> Body(ForeignElement element)
    {
        var isDefeater = element.Kind == ElementKind.Defeater;
        List<Statement> body = [.. element.Statements];
        foreach (var support in element.Supports)
        {
            var counters = !isDefeater && KindOf(support) == ElementKind.Defeater;
            body.Add(
                new LinkSyntax(
                    support.At,
                    isDefeater ? LinkKind.RaisedBy
                        : counters ? LinkKind.ChallengedBy
                        : LinkKind.SupportedBy,
                    [support]
                )
            );
            if (counters)
            {
                diagnostics.Add(
                    Problem.ReadAs(
                        support.At,
                        $"'{support.Text}' is counter-evidence, so it is read as a challenge to '{element.Name.Text}' and not as its support. Link it as a challenge."
                    )
                );
            }
        }

        body.AddRange(
            element.Contexts.Select(context => new LinkSyntax(
                context.At,
                KindOf(context) switch
                {
                    ElementKind.Claim => LinkKind.Assumes,
                    ElementKind.Defeater => LinkKind.ChallengedBy,
                    _ => LinkKind.InContextOf,
                },
                [context]
            ))
        );
        body.AddRange(element.DefeatedLinks.Select(end => new NoteSyntax(end.At, $"The link to {end.Text} is marked as defeated.")));
        diagnostics.AddRange(
            element
                .DefeatedLinks.Where(end => !HasLink(element.Name, end))
                .Select(end => Problem.NoSuchLink(end.At, element.Name.Text, end.Text))
        );
        AddStatus(element, body);
        return body;
    }

    private void AddStatus(ForeignElement element, List<Statement> body)
    {
        var defeated = element.Defeated ?? (element.DefeatedLinks is [var first, ..] ? first.At : null);
        if (element.Undeveloped is { } undeveloped)
        {
            body.Add(
                element.Kind.IsStep()
                    ? new MarkSyntax(undeveloped, Mark.Undeveloped)
                    : new NoteSyntax(undeveloped, "Marked as undeveloped.")
            );
            if (element.Kind is ElementKind.Evidence or ElementKind.Assumption)
            {
                defeated ??= undeveloped;
                diagnostics.Add(
                    Problem.ReadAs(
                        undeveloped,
                        $"'{element.Name.Text}' is {element.Kind.WithArticle()} that is not there yet, so it is read as defeated and gives no confidence. Remove the mark when it is."
                    )
                );
            }
        }

        if (defeated is { } at)
        {
            body.Add(
                element.Kind == ElementKind.Defeater
                    ? new NoteSyntax(at, "Marked as defeated by its author; only a rebuttal with a confidence lowers it.")
                    : new MarkSyntax(at, Mark.Defeated)
            );
        }
    }
}
