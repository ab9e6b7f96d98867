using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Formats;

/// <summary>
/// Passes whatever is aimed at a citation on to the element that it cites. The citation stays, under its own name,
/// and rests on that element.
/// </summary>
internal sealed class Citations
{
    private readonly ForeignIndex index;
    private readonly DiagnosticBag diagnostics;
    private readonly CitationGraph graph;
    private readonly UniqueNames names;

    // For each element, those that stand for it with no link to it. They do not share its doubts unless they are told.
    private readonly ILookup<string, ForeignElement> standIns;

    private Citations(IReadOnlyList<ForeignModule> modules, ForeignIndex index, DiagnosticBag diagnostics)
    {
        (this.index, this.diagnostics) = (index, diagnostics);
        graph = new CitationGraph(modules, index);
        names = new UniqueNames(index.Names);
        var copies = modules
            .SelectMany(module => module.Elements)
            .Where(element => element.CopyOf is not null)
            .SelectMany(copy => Standing(copy.CopyOf!.Name).Select(original => (original.Text, StandIn: copy)));
        var mentions = graph.Mentions.SelectMany(mention =>
            graph.OriginalsOf(mention.Name).Select(original => (original.Text, StandIn: mention))
        );
        standIns = copies.Concat(mentions).ToLookup(entry => entry.Text, entry => entry.StandIn);
    }

    public static void Apply(IReadOnlyList<ForeignModule> modules, ForeignIndex index, DiagnosticBag diagnostics)
    {
        var elements = modules.SelectMany(module => module.Elements);
        if (!elements.Any(element => element.Cites.Count > 0 || element.CopyOf is not null))
        {
            return;
        }

        var citations = new Citations(modules, index, diagnostics);
        foreach (var module in modules)
        {
            foreach (var element in module.Elements.ToList())
            {
                citations.PassOnChallengesBy(element, module);
                citations.PassOnLinksAndStatusOf(element, module);
            }
        }

        foreach (var (citing, cited) in citations.graph.Resting)
        {
            citing.AddChild(cited);
        }

        Additions.Merge(modules, index, diagnostics);
        foreach (var mention in citations.graph.Mentions)
        {
            var originals = citations.graph.OriginalsOf(mention.Name).Select(index.Find);
            mention.Defeated ??= originals.Select(original => original?.Defeated).FirstOrDefault(at => at is not null);
        }
    }

    private static bool IsChallenger(ForeignElement? element) => element is { Challenges.Count: > 0 };

    // The elements that a name stands for: those that it cites, or else its own.
    private List<Word> Standing(Word name) => graph.OriginalsOf(name) is [_, ..] originals ? originals : [name];

    private IEnumerable<Word> WithStandIns(Word name) => standIns[name.Text].Select(other => other.Name).Prepend(name);

    private void PassOnChallengesBy(ForeignElement challenger, ForeignModule module)
    {
        var passedOn = challenger.Challenges.SelectMany(challenge => PassOn(challenge, challenger, module)).ToList();
        challenger.Challenges.Clear();
        challenger.Challenges.AddRange(passedOn);
    }

    private List<Challenge> PassOn(Challenge challenge, ForeignElement challenger, ForeignModule module)
    {
        if (challenge.OtherEnd is not null || challenge.IsToOneUse)
        {
            return [challenge];
        }

        var aim = challenge.Target;
        var originals = Standing(aim);
        originals.ForEach(WarnIfUnresolved);
        var reached = originals.SelectMany(WithStandIns).Select(end => new Challenge(aim with { Text = end.Text }));
        var isAtCitation = originals[0].Text != aim.Text;
        if (!isAtCitation || !IsChallenger(index.Find(aim)))
        {
            return [.. reached];
        }

        // It may rebut the citation and defeat the original, and no one element can be both a rebuttal and a defeater.
        var name = new Word(names.Take(challenger.Name.Text), challenger.Name.At);
        var second = new ForeignElement(name, ElementKind.Claim) { Text = challenger.Text, IsCounter = true };
        second.Children.Add(challenger.Name);
        second.Challenges.AddRange(reached);
        module.Elements.Add(second);
        index.Add(second);
        return [challenge];
    }

    private void PassOnLinksAndStatusOf(ForeignElement citation, ForeignModule module)
    {
        if (citation.Cites.Count == 0)
        {
            return;
        }

        if (citation.Defeated is not null)
        {
            Standing(citation.Name).ForEach(WarnIfUnresolved);
        }

        var originals = graph.OriginalsOf(citation.Name);
        if (originals.Count == 0)
        {
            return;
        }

        // A link between two names of one element says nothing of it. And each use of a strategy has its own supports.
        bool IsAnother(Word end) => !Standing(end).Exists(other => originals.Exists(one => one.Text == other.Text));
        var children = citation.Kind == ElementKind.Strategy ? [] : citation.Children.FindAll(IsAnother);
        var contexts = citation.Contexts.FindAll(IsAnother);
        foreach (var original in originals)
        {
            module.AdditionTo(original).Children.AddRange(children);
            foreach (var name in WithStandIns(original).Where(name => name.Text != citation.Name.Text))
            {
                var addition = module.AdditionTo(name);
                addition.Contexts.AddRange(contexts);
                addition.Defeated ??= citation.Defeated;
                addition.Undeveloped ??= citation.Undeveloped;
            }
        }

        // What a challenger cites is only its grounds, from which no doubt comes back to it.
        var getsThemBack = !IsChallenger(citation) && !citation.Cites.Exists(cited => cited.IsMention);
        if (getsThemBack)
        {
            citation.Children.RemoveAll(children.ToHashSet().Contains);
            citation.Contexts.RemoveAll(contexts.ToHashSet().Contains);
        }
    }

    private void WarnIfUnresolved(Word name)
    {
        if (graph.Unresolved(name) is { } citation)
        {
            diagnostics.Add(Problem.CitedIsUnknown(citation.At, name.Text, citation.Reference));
        }
    }
}
