using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Binding;

/// <summary>Reads an assessor's judgement, as points of belief or as a whole prior, and joins it to an observation.</summary>
internal sealed class JudgementBinder(Values values, DiagnosticBag diagnostics)
{
    public BeliefModel? Beliefs(IReadOnlyList<BeliefSyntax> beliefs, Observation? seen, Span? observedAt)
    {
        var errors = diagnostics.Errors;
        var points = new List<(BeliefPoint Point, Span At)>();
        (double Value, Span At)? floor = null;
        Measure? measure = null;
        foreach (var belief in beliefs)
        {
            var bound = belief.Bound is null ? null : values.BoundOrFloor(belief.Bound);
            measure ??= bound?.Measure;
            if (bound is { } other && other.Measure != measure)
            {
                diagnostics.Add(
                    Problem.MixedMeasures(belief.At, "The first belief", measure!.Value.Word(), "this one", other.Measure.Word())
                );
            }
            else if (Values.IsFloor(belief.Bound))
            {
                diagnostics.AddRange(FaultsOfFloor(belief, floor?.At));
                floor ??= (bound?.Value ?? 0, belief.At);
            }
            else if (belief.Confidence is not { } written)
            {
                diagnostics.Add(
                    Problem.NeedsStatement(belief.At, "This belief", "its confidence, as in 'belief pfd <= 1e-4 confidence 99%'")
                );
            }
            else if (values.Probability(written, "a confidence") is { } confidence && (bound is not null || belief.Bound is null))
            {
                points.Add((new(bound?.Value ?? 0, confidence), belief.At));
            }
        }

        CheckConsistent([.. points.OrderBy(entry => entry.Point.Bound)], floor);
        CheckFits(measure, seen, observedAt, "The belief");
        return diagnostics.Errors == errors
            ? new(measure, [.. points.Select(entry => entry.Point).OrderBy(point => point.Bound)], floor?.Value ?? 0, seen)
            {
                WeakestAt = points.Count == 0 ? null : points.MaxBy(entry => entry.Point.Bound).At,
            }
            : null;
    }

    public PriorModel? Prior(PriorSyntax prior, Observation? seen, Span? observedAt)
    {
        var distribution = prior.Family switch
        {
            PriorFamily.Uniform => new BetaDistribution(1, 1),
            PriorFamily.Beta => (Shape(prior.Parameters[0]), Shape(prior.Parameters[1])) is ({ } a, { } b)
                ? new BetaDistribution(a, b)
                : null,
            _ => ByMode(prior),
        };
        return CheckFits(prior.Measure, seen, observedAt, "The prior") && distribution is not null
            ? new(prior.Measure, distribution, seen)
            : null;
    }

    private static IEnumerable<Diagnostic> FaultsOfFloor(BeliefSyntax belief, Span? earlier)
    {
        if (earlier is { } first)
        {
            yield return Problem.StatedTwice(belief.At, "A floor", first);
        }

        if (belief.Confidence is not null)
        {
            yield return Problem.Clash(
                belief.At,
                "confidence",
                belief.Bound!.At.Text,
                "A floor is certain: remove the confidence, or turn the sign round."
            );
        }
    }

    private double? Shape(Quantity written) => values.Plain(written, "a beta parameter", BetaDistribution.AllowsShape, "from 1e-6 to 1e18");

    private Distribution? ByMode(PriorSyntax prior)
    {
        if (prior.Measure == Measure.Mtbhe || (prior.BySigma && prior.Family == PriorFamily.Gamma))
        {
            diagnostics.Add(
                prior.Measure == Measure.Mtbhe
                    ? Problem.Clash(prior.At, "mtbhe", "prior", "State the prior over the 'rate', which also shows an mtbhe.")
                    : Problem.Clash(prior.At, "sigma", "gamma", "Give its mode and its mean.")
            );
            return null;
        }

        if (values.Of(prior.Measure, prior.Parameters[0]) is not { } mode)
        {
            return null;
        }

        if (prior.BySigma)
        {
            return values.Plain(prior.Parameters[1], "sigma", LognormalDistribution.AllowsSigma, "from 1e-4 to 15") is { } sigma
                ? new LognormalDistribution(mode, sigma)
                : null;
        }

        var mean = values.Beside(new(prior.Measure, mode, prior.Parameters[0].Unit), prior.Measure, prior.Parameters[1]);
        if (mean <= mode * (1 + 1e-8))
        {
            diagnostics.Add(Problem.OutOfRange(prior.Parameters[1].At, "the mean", "above the mode"));
            return null;
        }

        return mean is null ? null
            : prior.Family == PriorFamily.Gamma ? GammaDistribution.Of(mode, mean.Value)
            : LognormalDistribution.Of(mode, mean.Value);
    }

    private void CheckConsistent(List<(BeliefPoint Point, Span At)> ascending, (double Value, Span At)? floor)
    {
        foreach (var (stronger, weaker) in ascending.Zip(ascending.Skip(1)))
        {
            var (later, earlier) = stronger.At.Start > weaker.At.Start ? (stronger.At, weaker.At) : (weaker.At, stronger.At);
            var (first, second) = (stronger.Point.Confidence, weaker.Point.Confidence);
            if (second.Complement > first.Complement || second.Value < first.Value)
            {
                diagnostics.Add(Problem.BeliefsClash(later, earlier, "one cannot be surer of a bound than of a weaker one"));
            }
            else if (stronger.Point.Bound == weaker.Point.Bound && first != second)
            {
                diagnostics.Add(Problem.BeliefsClash(later, earlier, "they give one bound two confidences"));
            }
        }

        if (
            floor is var (value, at)
            && ascending.FindIndex(entry => entry.Point.Bound < value && entry.Point.Confidence.Value > 0) is >= 0 and var index
        )
        {
            diagnostics.Add(Problem.BeliefsClash(at, ascending[index].At, "the floor rules out what that one believes"));
        }
    }

    private bool CheckFits(Measure? measure, Observation? seen, Span? observedAt, string what)
    {
        if (measure is not { } judged || seen is not { } record || (judged != Measure.Risk && (judged == Measure.Pfd) == record.OnDemand))
        {
            return true;
        }

        diagnostics.Add(
            Problem.MixedMeasures(
                observedAt!.Value,
                what,
                judged.Word(),
                "this observation",
                record.OnDemand ? "pfd (demands)" : "a rate (hours)"
            )
        );
        return false;
    }
}
