using SafetyCaseDsl.Checking;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Syntax;

namespace SafetyCaseDsl.Binding.Opinions;

/// <summary>Lays an opinion's figures and requirements over a case that is bound, and whose pins are judged.</summary>
internal sealed class OpinionBinder(DiagnosticBag diagnostics)
{
    private readonly Values values = new(diagnostics);

    /// <summary>Null if the opinion has an error.</summary>
    public Argument? Bind(OpinionFile opinion, Argument argument)
    {
        foreach (var group in opinion.Assessments.GroupBy(assessment => argument.Named[assessment.Name.Text]))
        {
            var (element, statements) = (group.Key, group.SelectMany(assessment => assessment.Body).ToList());
            foreach (var figure in statements.OfType<FigureSyntax>())
            {
                Reassess(element, figure);
            }

            var requirements = new Placement(diagnostics).Allowed(
                [.. statements.OfType<RequireSyntax>()],
                element.Kind.AsPlace(),
                element
            );
            foreach (var require in requirements.Cast<RequireSyntax>())
            {
                new RequirementBinder(diagnostics).Bind(element, require, require.At);
            }
        }

        return diagnostics.HasErrors ? null : argument;
    }

    private static bool Has(ElementKind kind, Figure figure) =>
        figure switch
        {
            Figure.Likelihood => kind == ElementKind.Defeater,
            Figure.Reasoning => kind.IsStep(),
            _ => kind.IsStep() || kind is ElementKind.Evidence or ElementKind.Assumption,
        };

    private static string AdviceFor(ElementKind kind) =>
        kind switch
        {
            ElementKind.Defeater => "Write 'likelihood'.",
            ElementKind.Context or ElementKind.Justification => "Challenge it with a defeater.",
            _ => "Write 'confidence'.",
        };

    private void Reassess(Element element, FigureSyntax figure)
    {
        var (word, kind, facts) = (StatementForms.Of(figure).Opening, element.Kind, element.Facts);
        var isReasoning = figure.Figure == Figure.Reasoning;
        if (!Has(kind, figure.Figure))
        {
            diagnostics.Add(
                Problem.WrongReassessment(figure.At, word, element.Name, kind.WithArticle(), AdviceFor(kind))
            );
        }
        else if ((isReasoning ? facts.ReasoningFloor : facts.Floor) is { } first)
        {
            diagnostics.Add(Problem.StatedTwice(figure.At, $"'{word}'", first.At));
        }
        else if (DoubtIn(figure) is { } doubt)
        {
            var floor = new Reassessment(doubt, figure.At);
            element.Facts = isReasoning ? facts with { ReasoningFloor = floor } : facts with { Floor = floor };
        }
    }

    private Doubt? DoubtIn(FigureSyntax figure)
    {
        if (figure.Figure != Figure.Likelihood)
        {
            return values.Probability(figure.Value, "a confidence")?.Doubt;
        }

        return values.Probability(figure.Value, "a likelihood") is { } chance ? new Doubt(chance.Value) : null;
    }
}
