using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Binding.Opinions;

/// <summary>
/// Lists what an opinion may say, and refuses all else. So a statement that is new to the language is refused too.
/// </summary>
/// <param name="without">The case without the opinion.</param>
internal sealed class OpinionLimits(Argument without)
{
    private readonly HashSet<Element> unreached = [.. without.Unreached];

    public IEnumerable<Diagnostic> BrokenBy(IReadOnlyList<Statement> statements) => statements.SelectMany(InFile);

    private static Diagnostic Refusal(Statement statement) =>
        Problem.NotInOpinion(
            statement.At,
            $"state '{StatementForms.Of(statement).Opening}' here",
            statement is FigureSyntax { Figure: Figure.Confidence or Figure.Likelihood or Figure.Reasoning }
                ? "Put the figure in 'reassess NAME { … }'."
                : "Add a defeater, a note or a requirement, or write 'reassess NAME { confidence … }'."
        );

    private IEnumerable<Diagnostic> InFile(Statement statement) =>
        statement switch
        {
            BrokenSyntax => [],
            AssessSyntax assessment => assessment.Body.SelectMany(inner => InAssessment(inner, assessment)),
            ElementSyntax { Kind: ElementKind.Defeater } defeater => defeater.Body.SelectMany(InDefeater),
            _ => [Refusal(statement)],
        };

    private IEnumerable<Diagnostic> InAssessment(Statement statement, AssessSyntax assessment) =>
        statement switch
        {
            RequireSyntax => [],
            FigureSyntax { Figure: Figure.Confidence or Figure.Likelihood or Figure.Reasoning }
                when assessment.IsReassessment => [],
            _ => InAnyElement(statement),
        };

    // The defeater is the opinion's own, so what lessens it still leaves the case no better than it was.
    private IEnumerable<Diagnostic> InDefeater(Statement statement) =>
        statement switch
        {
            FigureSyntax { Figure: Figure.Likelihood } or AcceptedSyntax or TagSyntax => [],
            LinkSyntax { Kind: LinkKind.RaisedBy } link => link.Names.SelectMany(AsGrounds),
            _ => InAnyElement(statement),
        };

    private IEnumerable<Diagnostic> InAnyElement(Statement statement) =>
        statement switch
        {
            BrokenSyntax or NoteSyntax or UrlSyntax => [],
            ElementSyntax { Kind: ElementKind.Defeater } defeater => defeater.Body.SelectMany(InDefeater),
            LinkSyntax { Kind: LinkKind.ChallengedBy } link => link.Names.SelectMany(AsChallenger),
            _ => [Refusal(statement)],
        };

    // A link to a defeater of the case could tie in one that closes the gate, or change what legs and parts share.
    private IEnumerable<Diagnostic> AsChallenger(Word name)
    {
        if (without.Named.ContainsKey(name.Text))
        {
            yield return Problem.NotInOpinion(
                name.At,
                $"link '{name.Text}', which is the case's own",
                "Declare a defeater in the opinion."
            );
        }
    }

    // A top claim would cease to be one, and an unlinked failure would cease to close the gate.
    private IEnumerable<Diagnostic> AsGrounds(Word name)
    {
        const string Advice = "Name it in a note instead.";
        if (!without.Named.TryGetValue(name.Text, out var grounds))
        {
            yield break;
        }

        if (without.Tops.Contains(grounds))
        {
            yield return Problem.NotInOpinion(name.At, $"link '{grounds}', which is a top claim", Advice);
        }
        else if (unreached.Contains(grounds))
        {
            yield return Problem.NotInOpinion(name.At, $"link '{grounds}', which no top claim reaches", Advice);
        }
    }
}
