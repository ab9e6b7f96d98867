using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Rounding;

namespace SafetyCaseDsl.Reports.Pages;

/// <summary>The figure that the support of a bounded claim arrives at, beside the claim's own bound.</summary>
/// <param name="Target">The claim's bound.</param>
/// <param name="Figure">In the same measure and unit.</param>
/// <param name="IsCalculated">Whether a model gave it. If not, it is derived from the bounds of claims.</param>
internal sealed record BoundMargin(Bound Target, Bound Figure, bool IsCalculated)
{
    public bool IsMet => Figure.Meets(Target);

    /// <summary>How many times better than the target it is, or worse; rounded against the claim.</summary>
    public string Factor =>
        IsMet ? Show.Down(Math.Max(1, Target.Value / Figure.Value)) : Show.Up(Figure.Value / Target.Value);

    /// <summary>Null where no one figure speaks for the claim, as with a belief, or where one would flatter.</summary>
    public static BoundMargin? Of(Element claim, Evaluation evaluation)
    {
        if (claim.Facts.Bound is not { } target)
        {
            return null;
        }

        // A miss is always worth showing. Room to spare would mislead beside 0%, or against bad news.
        var isInDoubt = evaluation[claim].Worst.Doubt.IsTotal;
        for (var step = claim; step is not null && !TakesCredit(step); step = CarrierOf(step, evaluation))
        {
            if (evaluation.StandingOf(step, target).Answer is not { } answer)
            {
                return null;
            }

            isInDoubt |= answer is { Contradiction: not null } or { Disputes.Count: > 0 };
            if (FigureOf(step, answer, claim) is { } figure)
            {
                var margin = new BoundMargin(
                    target,
                    target with
                    {
                        Value = figure.Value,
                    },
                    step.Kind == ElementKind.Evidence
                );
                return margin.IsMet && isInDoubt ? null : margin;
            }
        }

        return null;
    }

    private static Bound? FigureOf(Element step, Answer answer, Element claim) =>
        step.Kind switch
        {
            ElementKind.Evidence => step.Facts.Model?.ShownFor(answer.Ask),
            ElementKind.Claim when step != claim => answer.Ask,
            _ => answer.Combined?.Derived,
        };

    // What lies beneath such a step counts for less than its figure.
    private static bool TakesCredit(Element step) => step.Facts is { Discount: > 0 } or { Limit: not null };

    private static Element? CarrierOf(Element step, Evaluation evaluation)
    {
        var inUse = step.Legs.Where(leg => leg.Carries && evaluation.Uses(step, leg)).ToList();
        return step.Carriers.FirstOrDefault() ?? (inUse is [var only] ? only : null);
    }
}
