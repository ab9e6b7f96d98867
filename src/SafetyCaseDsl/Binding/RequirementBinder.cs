using SafetyCaseDsl.Checking;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Binding;

/// <summary>Puts what a 'require' asks into the facts of the claims that must meet it.</summary>
internal sealed class RequirementBinder(DiagnosticBag diagnostics)
{
    private readonly Values values = new(diagnostics);

    /// <param name="step">The claim or strategy that it is written on. All links must be made.</param>
    /// <param name="require">What it asks.</param>
    /// <param name="at">The place that the gate names; null for the command line.</param>
    public void Bind(Element step, RequireSyntax require, Span? at)
    {
        var (claims, way) = (new List<Element> { step }, new List<Element>());
        for (var level = 0; level < require.Each; level++)
        {
            claims = [.. claims.SelectMany(above => NearestClaims(above, require, way)).Distinct()];
        }

        if (require.Each > 0)
        {
            step.Facts = step.Facts with { Ways = step.Facts.Ways.Add(new WayToClaims([.. way.Distinct()], at)) };
        }

        foreach (var claim in claims)
        {
            var asked = Asked(claim, require, at)
                .Select(requirement => requirement with { From = require.Each > 0 ? step : null });
            claim.Facts = claim.Facts with { Requirements = claim.Facts.Requirements.AddRange(asked) };
        }
    }

    private static bool EndsInEvidence(Element step) =>
        step.Kind == ElementKind.Strategy
        && step.Supports.Any()
        && step.Supports.All(support => support.Kind == ElementKind.Evidence);

    private List<Element> NearestClaims(Element step, RequireSyntax require, List<Element> way)
    {
        var steps = ArgumentGraph.WayDownFrom(step);
        way.AddRange(steps);
        var claims = steps
            .SelectMany(above => above.Supports)
            .Where(support => support.Kind == ElementKind.Claim)
            .ToList();
        if (claims.Count == 0 && !steps.Any(above => above.IsDamaged))
        {
            diagnostics.Add(Problem.NeedsStatement(require.At, "'require each'", $"a claim beneath '{step}'"));
        }

        foreach (var strategy in steps.Where(above => claims.Count > 0 && EndsInEvidence(above)))
        {
            diagnostics.Add(Problem.EscapesEach(strategy.At, strategy.Name, step.Name));
        }

        return claims;
    }

    private IEnumerable<Requirement> Asked(Element claim, RequireSyntax require, Span? at) =>
        require switch
        {
            RequireFigureSyntax figure => Level(claim, figure) is { } level
                ? [new Requirement(figure.Criterion, level, at)]
                : [],
            RequireApprovedSyntax approved => [Requirement.ApprovedBy(approved.Role, at)],
            RequireNoSyntax no => no.Flaws.Select(flaw => Requirement.NoneOf(flaw, at)),
            _ => Criteria.Complete.Select(flaw => Requirement.NoneOf(flaw, at)),
        };

    // Null if it is in error.
    private Probability? Level(Element claim, RequireFigureSyntax require) =>
        require.Criterion switch
        {
            Criterion.Mean => HighestMean(claim, require),
            Criterion.DoubtSum => HighestDoubtSum(require),
            _ => LeastShare(require),
        };

    private Probability? LeastShare(RequireFigureSyntax require)
    {
        var level = HasSign(require, Sign.AtLeast)
            ? values.Probability(require.Value, $"a {require.Criterion.Word()}")
            : null;
        WarnIfAlwaysMet(require, level?.Value == 0);
        return level;
    }

    private Probability? HighestDoubtSum(RequireFigureSyntax require)
    {
        var written = require.Value is { Unit: Unit.Percent } percent
            ? percent with
            {
                Number = percent.Number.Hundredth,
                Unit = Unit.None,
            }
            : require.Value;
        return HasSign(require, Sign.AtMost) && values.NotNegative(written, "a doubt sum") is { } sum
            ? Probability.Of(sum)
            : null;
    }

    // The mean that goes with an mtbhe is a rate. It may also be asked for as a least time, like the bound.
    private Probability? HighestMean(Element claim, RequireFigureSyntax require)
    {
        if (claim.Facts.Bound is not { } bound)
        {
            if (!claim.IsDamaged)
            {
                diagnostics.Add(
                    Problem.NeedsBound(
                        require.At,
                        "'require mean'",
                        require.Each > 0 ? $"the claim '{claim}'" : "the claim"
                    )
                );
            }

            return null;
        }

        var written = require.Value;
        var isTime = written.Unit.Measures() == Dimension.Time || written is { Unit: Unit.None, Number.Value: >= 1 };
        var asTime = bound.Measure == Measure.Mtbhe && isTime;
        if (!HasSign(require, asTime ? Sign.AtLeast : Sign.AtMost, asTime ? " as a time" : ""))
        {
            return null;
        }

        var mean = values.Beside(
            bound,
            bound.Measure == Measure.Mtbhe && !asTime ? Measure.Rate : bound.Measure,
            written
        );
        WarnIfAlwaysMet(require, mean == bound.Ceiling);
        return mean is { } highest ? Probability.Of(highest) : null;
    }

    private bool HasSign(RequireFigureSyntax require, Sign wanted, string how = "")
    {
        if (require.Sign != wanted)
        {
            var what = $"'require {require.Criterion.Word()}'{how}";
            diagnostics.Add(Problem.WrongSign(require.At, what, wanted == Sign.AtMost ? "<=" : ">="));
        }

        return require.Sign == wanted;
    }

    private void WarnIfAlwaysMet(RequireSyntax require, bool isAlwaysMet)
    {
        if (isAlwaysMet)
        {
            diagnostics.Add(Problem.NoEffect(require.At, "This requirement", "every case meets it. Ask for more"));
        }
    }
}
