using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;

namespace SafetyCaseDsl;

/// <summary>One element with its figures, unrounded. A figure that it does not have is null.</summary>
public sealed class ElementFigures
{
    private readonly Element element;
    private readonly Evaluation evaluation;

    internal ElementFigures(Element element, Evaluation evaluation) =>
        (this.element, this.evaluation) = (element, evaluation);

    /// <summary>Unique in the case.</summary>
    public string Name => element.Name;

    /// <summary>Its keyword, such as <c>claim</c> or <c>evidence</c>.</summary>
    public string Kind => element.Kind.Word();

    /// <summary>What it says.</summary>
    public string Text => element.Text;

    /// <summary>An upper bound on the chance that it is false; for a defeater, that it is real.</summary>
    public double? Doubt => evaluation.DoubtOf(element)?.Value;

    /// <summary>
    /// The doubts beneath it added up, without the cap at 1. It still moves where the confidence is 0.
    /// </summary>
    public double? DoubtSum => evaluation.DoubtSumOf(element);

    /// <summary>1 − <see cref="Doubt"/>. Compare doubts instead where they may be under 1e-15.</summary>
    public double? Confidence => 1 - Doubt;

    /// <summary>
    /// The number that may be plugged into a wider case: a pfd, or a figure per hour, which may be infinite. Where
    /// the bound is over distance, it is per km.
    /// </summary>
    public double? Mean => evaluation[element].Worst.Answer?.Mean;

    /// <summary>How much of the evidence that is called for is there, from 0 to 1.</summary>
    public double? Volume => evaluation[element].Volume;
}
