using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Files;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation.Gating;
using SafetyCaseDsl.Propagation.Warnings;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Propagation;

/// <summary>All that is known of a case. Every output is written from this.</summary>
/// <param name="Verdict">What the gate makes of it.</param>
/// <param name="Evaluation">Null if the case is invalid.</param>
/// <param name="Checks">What the gate decided.</param>
/// <param name="Diagnostics">In the order of the source.</param>
internal sealed record CaseResult(
    Verdict Verdict,
    Evaluation? Evaluation,
    IReadOnlyList<Check> Checks,
    IReadOnlyList<Diagnostic> Diagnostics
)
{
    /// <summary>Under a second opinion, which is then the last module: the result without it.</summary>
    public CaseResult? WithoutOpinion { get; init; }

    /// <summary>Only the command line asks git, and only for a report.</summary>
    public Commit? Commit { get; init; }

    /// <summary>For the report in a bundle: the files beside it.</summary>
    public BundleIndex? Bundle { get; init; }

    public string VerdictWord => Verdict.ToString().ToLowerInvariant();

    /// <summary>A pattern by itself has no error, and no figures either.</summary>
    public bool HasErrors => Diagnostics.Any(diagnostic => diagnostic.Severity == Severity.Error);

    public IEnumerable<Check> Unmet => Checks.Where(check => !check.IsMet);

    /// <param name="argument">Null if reading it gave errors.</param>
    /// <param name="onEveryTop">Requirements from the command line.</param>
    /// <param name="strict">Whether a warning fails the gate.</param>
    /// <param name="diagnostics">Those from reading the case; takes more.</param>
    /// <param name="withoutOpinion">If a second opinion lies over the argument: the result without it.</param>
    public static CaseResult Of(
        Argument? argument,
        IReadOnlyList<Requirement> onEveryTop,
        bool strict,
        DiagnosticBag diagnostics,
        CaseResult? withoutOpinion = null
    )
    {
        try
        {
            if (argument is not null)
            {
                var guard = withoutOpinion?.Evaluation is null ? null : new OpinionGuard(withoutOpinion);
                var result = Of(new Evaluation(argument), onEveryTop, strict, diagnostics, guard);
                var gains = guard?.Gains(result).ToList() ?? [];
                if (gains.Count == 0)
                {
                    return result with { WithoutOpinion = withoutOpinion };
                }

                diagnostics.AddRange(gains);
            }
        }
        catch (EvaluationException problem)
        {
            diagnostics.Add(Problem.NotComputable(problem.Element.At, $"'{problem.Element.Name}'", problem.Message));
        }

        return new CaseResult(Verdict.Invalid, null, [], diagnostics.InSourceOrder());
    }

    /// <summary>
    /// The result for a caller that wants a decision, to whom a case without requirements is an error.
    /// </summary>
    public CaseResult AsGate() =>
        Verdict != Verdict.Ungated
            ? this
            : this with
            {
                Diagnostics = [.. Diagnostics, Problem.NothingRequired(FirstClaim(Evaluation!.Argument))],
            };

    private static CaseResult Of(
        Evaluation evaluation,
        IReadOnlyList<Requirement> onEveryTop,
        bool strict,
        DiagnosticBag diagnostics,
        OpinionGuard? guard
    )
    {
        evaluation = guard?.WithMeansHeld(evaluation) ?? evaluation;
        var checks = Gate.Checks(evaluation, onEveryTop);
        new Findings(evaluation, diagnostics).Report(checks);
        diagnostics.AddRange(guard?.Silenced(diagnostics.InSourceOrder()) ?? []);
        var all = diagnostics.InSourceOrder();
        if (strict && Gate.NoWarnings(all, evaluation.Argument) is { } unmet)
        {
            checks.Add(unmet);
        }

        return new CaseResult(Gate.VerdictOn(checks), evaluation, checks, all);
    }

    private static Span FirstClaim(Argument argument) =>
        (argument.Tops.Count > 0 ? argument.Tops : argument.Elements)[0].At;
}
