using SafetyCaseDsl.Checking;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;

namespace SafetyCaseDsl.Evidence.Priors;

/// <summary>Reads an assessor's whole distribution.</summary>
internal sealed class PriorKind : IEvidenceKind
{
    public bool TakesObservation => true;

    public bool IsStatedBy(Statement statement) => statement is PriorSyntax;

    public Years YearsIn(Statement statement) =>
        ((PriorSyntax)statement).Parameters.Any(Values.IsInYears) ? Years.Throughout : Years.None;

    public EvidenceModel? Bind(WrittenEvidence written)
    {
        var prior = written.One<PriorSyntax>()!;
        if (prior.Parameters is [var mode, ..])
        {
            prior = prior with { Measure = Values.MeasureOf(prior.Measure, mode) };
        }

        var distribution = prior.Family switch
        {
            PriorFamily.Uniform => new BetaDistribution(1, 1),
            PriorFamily.Beta => Beta(prior, written.Values),
            _ => ByMode(prior, written.Values, written.Diagnostics),
        };
        var fits = written.CheckObservationFits(prior.Measure, "The prior");
        return fits && distribution is not null ? new PriorModel(prior.Measure, distribution, written.Seen) : null;
    }

    private static BetaDistribution? Beta(PriorSyntax prior, Values values)
    {
        double? Shape(Quantity written) =>
            values.Plain(written, "a beta parameter", BetaDistribution.AllowsShape, "from 1e-6 to 1e18");

        return (Shape(prior.Parameters[0]), Shape(prior.Parameters[1])) is ({ } a, { } b)
            ? new BetaDistribution(a, b)
            : null;
    }

    private static Distribution? ByMode(PriorSyntax prior, Values values, DiagnosticBag diagnostics)
    {
        if (Clash(prior) is { } clash)
        {
            diagnostics.Add(clash);
            return null;
        }

        var (first, second) = (prior.Parameters[0], prior.Parameters[1]);
        if (values.Of(prior.Measure, first) is not { } mode)
        {
            return null;
        }

        if (prior.BySigma)
        {
            var sigma = values.Plain(second, "sigma", LognormalDistribution.AllowsSigma, "from 1e-4 to 15");
            return sigma is null ? null : new LognormalDistribution(mode, sigma.Value);
        }

        if (values.Beside(new Bound(prior.Measure, mode, first.Unit), prior.Measure, second) is not { } mean)
        {
            return null;
        }

        if (mean <= mode * (1 + 1e-8))
        {
            diagnostics.Add(Problem.OutOfRange(second.At, "the mean", "above the mode"));
            return null;
        }

        return prior.Family == PriorFamily.Gamma
            ? GammaDistribution.Of(mode, mean)
            : LognormalDistribution.Of(mode, mean);
    }

    private static Diagnostic? Clash(PriorSyntax prior) =>
        prior switch
        {
            { Measure: Measure.Mtbhe } => Problem.Clash(
                prior.At,
                "mtbhe",
                "prior",
                "State the prior over the 'rate', which also shows an mtbhe."
            ),
            { Family: PriorFamily.Gamma, BySigma: true } => Problem.Clash(
                prior.At,
                "sigma",
                "gamma",
                "Give its mode and its mean."
            ),
            _ => null,
        };
}
