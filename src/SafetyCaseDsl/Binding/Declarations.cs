using SafetyCaseDsl.Binding.Loading;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Binding;

/// <summary>Declares every element, and gives each the statements that 'assess' adds to it.</summary>
internal sealed class Declarations
{
    // Looking for the nearest name takes a pass over all of them.
    private const int MostSuggestions = 100;

    private readonly DiagnosticBag diagnostics;
    private readonly bool isComplete;
    private readonly List<AssessSyntax> assessments = [];
    private readonly HashSet<string> unreadWords = [];
    private int suggestions;

    public Declarations(CaseSyntaxTree tree, DiagnosticBag diagnostics)
    {
        (this.diagnostics, isComplete) = (diagnostics, tree.IsComplete);
        foreach (var module in tree.Modules)
        {
            Declare(module.Statements);
        }

        foreach (var group in assessments.GroupBy(assessment => Find(assessment.Name)))
        {
            group
                .Key
                ?.Statements = WithoutEchoes([
                    .. group.Key.Statements,
                    .. group.SelectMany(assessment => assessment.Body),
                ]);
        }
    }

    public List<Element> Elements { get; } = [];

    public Dictionary<string, Element> Named { get; } = [];

    /// <summary>Whether even its kind is in doubt, because its declaration is in error.</summary>
    public static bool IsSalvaged(Element element) =>
        element.Declaration.Body is [BrokenSyntax broken, ..] && broken.At == element.Declaration.At;

    /// <summary>The element of that name. If there is none, says so, unless an earlier error explains it.</summary>
    public Element? Find(Word name)
    {
        var element = Named.GetValueOrDefault(name.Text) is { } found && !IsOutOfSight(found, name) ? found : null;
        if (element is null && isComplete && !unreadWords.Contains(name.Text))
        {
            var nearest = suggestions++ < MostSuggestions ? Spelling.NearestName(name.Text, Named.Keys) : null;
            diagnostics.Add(
                Problem.UnknownName(name.At, name.Text, nearest, nearest is null ? null : Literals.WriteName(nearest))
            );
        }

        return element;
    }

    // What another file happens to call 'Fire.Review' is not the 'Review' of the instance Fire.
    private static bool IsOutOfSight(Element element, Word name) =>
        name.At.File.Instance is { } instance
        && element.Instance?.LiesIn(instance) != true
        && name.Text.StartsWith(instance.Qualify(""), StringComparison.Ordinal);

    // A citation in another file may declare defeated what is marked so already. That says nothing new, and is no
    // mistake.
    private static List<Statement> WithoutEchoes(List<Statement> statements)
    {
        var marks = statements.OfType<MarkSyntax>().ToLookup(mark => mark.Mark);
        return statements.FindAll(statement =>
            statement is not MarkSyntax mark || mark.At.File == marks[mark.Mark].First().At.File
        );
    }

    private void Declare(IReadOnlyList<Statement> statements)
    {
        for (var index = 0; index < statements.Count && Elements.Count <= Limits.Elements; index++)
        {
            switch (statements[index])
            {
                case ElementSyntax element:
                    Declare(element);
                    break;
                case AssessSyntax { IsReassessment: true } reassessment:
                    diagnostics.Add(Problem.ReassessedInCase(reassessment.At));
                    break;
                case AssessSyntax assessment:
                    assessments.Add(assessment);
                    break;
                case BrokenSyntax broken:
                    NoteUnread(broken.At.Text);
                    break;
            }

            if (statements[index] is BlockStatement block)
            {
                Declare(block.Body);
            }
        }
    }

    private void Declare(ElementSyntax syntax)
    {
        // A second declaration is kept too, so that the mistakes in its body are found in the same run.
        var element = new Element(Elements.Count, syntax);
        Elements.Add(element);
        if (!Named.TryAdd(element.Name, element))
        {
            diagnostics.Add(Problem.DeclaredTwice(element.At, element.Name, Named[element.Name].At));
            Named[element.Name].IsDamaged = true;
        }

        if (Elements.Count > Limits.Elements)
        {
            diagnostics.Add(Problem.TooManyElements(element.At));
        }
    }

    private void NoteUnread(string text)
    {
        unreadWords.UnionWith(
            text.Split(['"', ' ', '\t', '\n', ',', ';', ':', '{', '}', '`'], StringSplitOptions.RemoveEmptyEntries)
        );
        unreadWords.UnionWith(text.Split('`'));
    }
}
