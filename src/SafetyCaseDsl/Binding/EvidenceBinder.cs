using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Evidence;
using SafetyCaseDsl.Evidence.Observations;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;

namespace SafetyCaseDsl.Binding;

/// <summary>
/// Gives a piece of evidence the model of its kind, and checks that its statements can stand together.
/// </summary>
internal sealed class EvidenceBinder(BindingTools tools)
{
    public Facts Bind(Element element, IReadOnlyList<Statement> statements, Facts facts, bool isAskedOverDistance)
    {
        if (statements.All(IsPlain))
        {
            return facts;
        }

        var written = new WrittenEvidence(element, statements, tools);
        var stated = statements.Where(statement => EvidenceKinds.StatedBy(statement) is not null).ToList();
        CheckCompany(written, stated);

        var observation = ObservationBinder.Bind(written, isAskedOverDistance);
        var kind = EvidenceKinds.All.FirstOrDefault(kind => stated.Exists(kind.IsStatedBy));
        var model = kind?.Bind(written with { Seen = observation.Seen });
        var considered = written.One<ConsideredSyntax>()?.Failures;
        return facts with
        {
            Model = model,
            ModelIfRunningTotals = observation.IfRunningTotals is { } running
                ? (model as TestableModel)?.Observing(running)
                : null,
            Bursts = observation.Bursts,
            Conditions = observation.Conditions,
            Considered = considered is { } count ? tools.Values.Count(count, "a count of failures") : null,
            Years = stated.Select(statement => KindOf(statement).YearsIn(statement)).DefaultIfEmpty().Max(),
            Sources = [.. written.Sources],
        };
    }

    private static bool IsPlain(Statement statement) =>
        statement
            is FigureSyntax
                or LinkSyntax
                or NoteSyntax
                or TagSyntax
                or UrlSyntax
                or MarkSyntax
                or ElementSyntax
                or CheckSyntax;

    private static IEvidenceKind KindOf(Statement statement) => EvidenceKinds.StatedBy(statement)!;

    private static string Opening(Statement statement) => StatementForms.Of(statement).Opening;

    // The first statement of each model. An observation that updates the first of them is no further model.
    private static List<Statement> Models(List<Statement> stated)
    {
        var models = stated.Where(statement => statement.Topic != Topic.Observation).DistinctBy(KindOf).ToList();
        if (models.Count == 0 || !KindOf(models[0]).TakesObservation)
        {
            models.AddRange(stated.Where(statement => statement.Topic == Topic.Observation));
        }

        return models;
    }

    private static string? Lacks(Statement statement, WrittenEvidence written, List<Statement> models)
    {
        if (statement is ConsideredSyntax && !models.Exists(model => KindOf(model).IsJudgementOfBound(model)))
        {
            return "a judgement about a bound: a belief, a prior, a Markov model, channels or a checklist with 'for'";
        }

        return EvidenceKinds
            .All.Select(kind => kind.Lacks(statement, written))
            .FirstOrDefault(needed => needed is not null);
    }

    private void CheckCompany(WrittenEvidence written, List<Statement> stated)
    {
        var models = Models(stated);
        foreach (var other in models.Skip(1))
        {
            const string Advice = "Make each a piece of evidence of its own, in a leg of its own.";
            tools.Diagnostics.Add(Problem.Clash(other.At, Opening(other), Opening(models[0]), Advice));
        }

        foreach (var statement in written.Statements)
        {
            if (statement.Topic == Topic.Confidence && models is [var model, ..] && !KindOf(model).TakesConfidence)
            {
                const string Advice = "That computes its own confidence; put a doubt about it into an assumption.";
                tools.Diagnostics.Add(Problem.Clash(statement.At, "confidence", Opening(model), Advice));
            }

            if (!written.Element.IsDamaged && Lacks(statement, written, models) is { } needed)
            {
                tools.Diagnostics.Add(Problem.NeedsStatement(statement.At, $"'{Opening(statement)}'", needed));
            }
        }
    }
}
