using SafetyCaseDsl.Analysis;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Syntax;
using Scriban.Runtime;

namespace SafetyCaseDsl.Reports.Pages;

/// <summary>The case as its authors see it and as the assessor does, and where the two part.</summary>
internal sealed class OpinionView(CaseResult result, CaseResult without, View view)
{
    private readonly Evaluation assessed = result.Evaluation!;
    private readonly Evaluation own = without.Evaluation!;

    private Module Opinion => assessed.Argument.Modules[^1];

    /// <summary>Null without an opinion.</summary>
    public static ScriptObject? Of(CaseResult result, View view) =>
        result.WithoutOpinion is { } without ? new OpinionView(result, without, view).Model() : null;

    private static ScriptObject? Figures(Element? element, Evaluation evaluation)
    {
        if (element is null || evaluation.DoubtOf(element) is not { } doubt)
        {
            return null;
        }

        var mean = evaluation[element].Worst.Answer?.Mean;
        return new ScriptObject
        {
            ["reading"] =
                element.Kind == ElementKind.Defeater
                    ? $"doubt {Show.Doubt(doubt.Value)}"
                    : Show.Confidence(doubt.Value),
            ["mean"] = mean is { } figure && double.IsFinite(figure) ? Show.Up(figure) : null,
        };
    }

    // New terms change the order in which the old ones are added, and so the last bit of a sum.
    private static bool Differ(double? one, double? other) =>
        one is { } a && other is { } b && a != b && !(Numbers.AtMost(a, b) && Numbers.AtMost(b, a));

    private ScriptObject Model()
    {
        var said = Said();
        var tops = assessed.Argument.Tops;
        var sources = said.Select(group => group.Key).ToList();
        var moved = assessed.Argument.Elements.Where(Parts).Except(sources).Except(tops);
        return new ScriptObject
        {
            ["file"] = Opinion.File.Name,
            ["case_verdict"] = without.VerdictWord,
            ["case_summary"] = Typeset.Signs(VerdictLine.Of(without)),
            ["summary"] = Typeset.Signs(VerdictLine.Of(result)),
            ["tops"] = View.List(tops, top => Row(top, said[top])),
            ["points"] = View.List(sources.Except(tops), element => Row(element, said[element])),
            ["consequences"] = View.List(moved, element => Row(element, [])),
        };
    }

    // The opinion's statements by element. Its figures and requirements are none of the element's own statements.
    private ILookup<Element, string> Said() =>
        assessed
            .Argument.Elements.Where(element => element.At.File != Opinion.File)
            .SelectMany(SaidOf, (element, text) => (Element: element, Text: text))
            .ToLookup(entry => entry.Element, entry => entry.Text);

    private IEnumerable<string> SaidOf(Element element)
    {
        var facts = element.Facts;
        var written = new[] { facts.Floor?.At, facts.ReasoningFloor?.At }
            .Concat(facts.Requirements.Select(requirement => requirement.At))
            .Where(at => at?.File == Opinion.File)
            .Distinct()
            .Select(at => at!.Value.Text);
        var defeaters = element
            .Linked(LinkKind.ChallengedBy)
            .Where(defeater => defeater.At.File == Opinion.File)
            .Select(defeater => $"defeater {defeater.Name}: {defeater.Text}");
        var notes = element.Statements.OfType<NoteSyntax>().Where(note => note.At.File == Opinion.File);
        return written.Concat(defeaters).Concat(notes.Select(note => note.Text));
    }

    private bool Parts(Element element) =>
        own.Argument.Named.TryGetValue(element.Name, out var was)
        && (
            Differ(own.DoubtOf(was)?.Value, assessed.DoubtOf(element)?.Value)
            || Differ(own[was].Worst.Answer?.Mean, assessed[element].Worst.Answer?.Mean)
        );

    private ScriptObject Row(Element element, IEnumerable<string> said) =>
        new()
        {
            ["element"] = view.Reference(element),
            ["text"] = element.Text,
            ["said"] = View.Texts(said),
            ["in_case"] = Figures(own.Argument.Named.GetValueOrDefault(element.Name), own),
            ["in_opinion"] = Figures(element, assessed),
            ["parts"] = Parts(element),
        };
}
