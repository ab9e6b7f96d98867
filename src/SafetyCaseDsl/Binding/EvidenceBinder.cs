using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Sources;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Binding;

/// <summary>Makes the model of a piece of evidence from its statements and the files that they name.</summary>
internal sealed class EvidenceBinder(Values values, Placement placement, SourceInspector sources, DiagnosticBag diagnostics)
{
    public Facts Bind(Element element, IReadOnlyList<Statement> statements, Facts facts)
    {
        if (statements.All(statement => statement is FigureSyntax or LinkSyntax or NoteSyntax or UrlSyntax or MarkSyntax or ElementSyntax))
        {
            return facts;
        }

        T? One<T>() => statements.OfType<T>().FirstOrDefault();
        var observed = statements.FirstOrDefault(statement => statement is ObservedSyntax or ObservedFromSyntax);
        CheckCompany(element, statements, observed);
        var found = new List<EvidenceSource>();
        var log = observed is ObservedFromSyntax from ? sources.ReadLog(from, found) : null;
        var seen = observed is ObservedSyntax written ? Observation(written) : log?.Readings[0].Sum;
        var judgements = new JudgementBinder(values, diagnostics);
        var model =
            One<BeliefSyntax>() is not null ? judgements.Beliefs([.. statements.OfType<BeliefSyntax>()], seen, observed?.At)
            : One<PriorSyntax>() is { } prior ? judgements.Prior(prior, seen, observed?.At)
            : One<MarkovSyntax>() is { } markov
                ? new MarkovBinder(values, diagnostics).Bind(markov, placement.Allowed(markov.Body, Places.Markov))
            : One<ComplianceSyntax>() is { } compliance ? Compliance(compliance, One<SlimSyntax>(), One<KnockoutSyntax>(), found)
            : seen is { } record ? new ObservedModel(record)
            : (EvidenceModel?)null;
        element.IsDamaged |= model is null && statements.Any(statement => statement is MarkovSyntax);
        var conditions = Conditions(statements.OfType<GivenSyntax>());
        found.AddRange(statements.OfType<TestsSyntax>().Select(tests => sources.Tests(tests, LeastPasses(tests))));
        found.AddRange(statements.OfType<ValidUntilSyntax>().Select(valid => sources.Validity(element, valid)));
        return facts with
        {
            Model = model,
            ModelIfRunningTotals = log is { Readings: [_, var running] } ? (model as TestableModel)?.Observing(running.Sum) : null,
            Bursts = [.. (log?.Readings ?? []).Select(reading => Burst.Sharpest(reading.Rows)).OfType<Burst>()],
            Considered = One<ConsideredSyntax>() is { } considered ? values.Count(considered.Failures, "a count of failures") : null,
            IsInYears = statements.Any(IsInYears),
            MentionsYears = statements.Any(MentionsYears),
            Conditions = observed is null ? null : conditions,
            Sources = [.. found],
        };
    }

    private static bool IsInYears(Statement statement) =>
        statement switch
        {
            BeliefSyntax belief => Values.IsInYears(belief.Bound),
            ComplianceSyntax compliance => Values.IsInYears(compliance.For),
            PriorSyntax prior => prior.Parameters.Any(Values.IsInYears),
            MarkovSyntax markov => markov.Body.OfType<TransitionSyntax>().All(arrow => Values.IsInYears(arrow.Rate)),
            _ => false,
        };

    private static bool MentionsYears(Statement statement) =>
        statement switch
        {
            ObservedSyntax observed => Values.IsInYears(observed.Exposure),
            MarkovSyntax markov => markov.Body.OfType<TransitionSyntax>().Any(arrow => Values.IsInYears(arrow.Rate)),
            _ => false,
        };

    private static bool IsJudgementOfBound(Statement statement) =>
        statement is BeliefSyntax or PriorSyntax or MarkovSyntax or ComplianceSyntax { For: not null };

    private void CheckCompany(Element element, IReadOnlyList<Statement> statements, Statement? observed)
    {
        var models = statements
            .Where(statement => statement is BeliefSyntax or PriorSyntax or MarkovSyntax or ComplianceSyntax)
            .DistinctBy(statement => statement.GetType())
            .ToList();
        if (observed is not null && models is not [BeliefSyntax or PriorSyntax, ..])
        {
            models.Add(observed);
        }

        string Opening(Statement statement) => StatementForms.Of(statement).Opening;
        diagnostics.AddRange(
            models
                .Skip(1)
                .Select(other =>
                    Problem.Clash(
                        other.At,
                        Opening(other),
                        Opening(models[0]),
                        "Make each a piece of evidence of its own, in a leg of its own."
                    )
                )
        );
        foreach (var statement in statements)
        {
            if (statement is FigureSyntax { Figure: Figure.Confidence } && models is [not MarkovSyntax and var model, ..])
            {
                diagnostics.Add(
                    Problem.Clash(
                        statement.At,
                        "confidence",
                        Opening(model),
                        "That computes its own confidence; put a doubt about it into an assumption."
                    )
                );
            }

            var needed = statement switch
            {
                GivenSyntax when observed is null => "an 'observed' statement",
                ConsideredSyntax when !models.Exists(IsJudgementOfBound) =>
                    "a judgement about a bound: a belief, a prior, a Markov model or a checklist with 'for'",
                SlimSyntax or KnockoutSyntax when !models.Exists(model => model is ComplianceSyntax) => "a 'compliance' statement",
                SlimSyntax { Lower: null, Upper: null } => "'lower' or 'upper' with a probability",
                _ => null,
            };
            if (needed is not null && !element.IsDamaged)
            {
                diagnostics.Add(Problem.NeedsStatement(statement.At, $"'{Opening(statement)}'", needed));
            }
        }
    }

    private Observation? Observation(ObservedSyntax written)
    {
        var (unit, amount) = (written.Exposure.Unit, written.Exposure with { Unit = Unit.None });
        var failures = values.Count(written.Failures, "a count of failures");
        var exposure =
            !values.HasUnit(written.Exposure, "an observation", "in 'demands', 'hours' or 'years'", Unit.Demands, Unit.Hours, Unit.Years)
                ? null
            : unit == Unit.Demands ? values.Count(amount, "a count of demands")
            : values.Plain(amount, "a time", time => time is >= 0 and <= 1e100, "from 0 to 1e100") * Bound.SizeOf(unit);
        if (exposure is not { } n || failures is not { } k)
        {
            return null;
        }

        var seen = new Observation(n, k, unit == Unit.Demands);
        if (!seen.IsPossible)
        {
            diagnostics.Add(Problem.MoreFailuresThanDemands(written.At));
        }

        return seen.IsPossible ? seen : null;
    }

    private Conditions Conditions(IEnumerable<GivenSyntax> statements)
    {
        var argued = new List<(string Condition, string By)>();
        foreach (var given in statements)
        {
            foreach (var written in given.Conditions)
            {
                var word = written.Text.ToLowerInvariant();
                var named = Model.Conditions.Names.Where(name => word == "all" || word == name).ToList();
                argued.AddRange(named.SelectMany(_ => given.By, (condition, by) => (condition, by.Text)));
                if (named.Count == 0)
                {
                    var known = Model.Conditions.Names.Append("all");
                    diagnostics.Add(Problem.UnknownWord(written.At, "a condition of an observation", known, Spelling.Nearest(word, known)));
                }
            }
        }

        return new(argued.ToLookup(entry => entry.Condition, entry => entry.By));
    }

    private double LeastPasses(TestsSyntax tests) =>
        (
            tests.AtLeast is { } least
                ? values.Plain(least, "a count of tests", count => count >= 1 && double.IsInteger(count), "a whole number from 1")
                : null
        ) ?? 1;

    private ComplianceModel? Compliance(ComplianceSyntax compliance, SlimSyntax? slim, KnockoutSyntax? knockout, List<EvidenceSource> found)
    {
        var errors = diagnostics.Errors;
        var target = compliance.For is { } written ? values.Bound(written) : null;
        var upper = slim?.Upper is { } statedUpper ? values.Probability(statedUpper, "SLIM") : Volumes.UsualSlimUpper;
        var lower =
            slim?.Lower is { } statedLower ? values.Probability(statedLower, "SLIM")
            : target is { OnDemand: true } pfd ? Probability.Of(pfd.Value)
            : null;
        var above = knockout is null ? null : values.Count(knockout.Above, "a count of requirements");
        if (lower is null && diagnostics.Errors == errors)
        {
            diagnostics.Add(
                Problem.NeedsStatement(
                    compliance.At,
                    "A checklist that is not for a pfd",
                    "the confidence with no evidence at all, as in 'slim lower 10%'"
                )
            );
        }
        else if (lower?.Value == 0 || lower?.Value > upper?.Value)
        {
            diagnostics.Add(
                Problem.OutOfRange(slim?.At ?? compliance.At, "SLIM", "a lower value above 0, and an upper one that is no less")
            );
        }

        return
            sources.ReadChecklist(compliance, found) is { } checklist
            && diagnostics.Errors == errors
            && (lower, upper) is ({ } from, { } to)
            ? new(checklist, target, from, to, above is { } count ? (int)Math.Min(count, int.MaxValue) : null)
            : null;
    }
}
