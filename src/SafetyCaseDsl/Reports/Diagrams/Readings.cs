using SafetyCaseDsl.Analysis;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Reports.Diagrams;

/// <summary>How a report words each confidence. A 0% that only says "no one gave a number" is no finding.</summary>
internal sealed class Readings(Evaluation evaluation)
{
    public const string NotAssessed = "not assessed";

    private readonly Evaluation ifAllHeld = WithUnassessedAsCertain(evaluation);

    /// <summary>False if it has 0% only for want of numbers, in the whole case or in what it rests on.</summary>
    public bool IsAssessed(Element element)
    {
        if (evaluation.DoubtOf(element) is not { IsTotal: true })
        {
            return true;
        }

        return evaluation.Argument.HasNumbers && ifAllHeld[element].Worst.Doubt.IsTotal;
    }

    /// <summary>For a confidence of 0% that is a finding; null for any other, and where it could only be 1.</summary>
    public string? DoubtSum(Element element, Standing standing) =>
        standing.Doubt.IsTotal && IsAssessed(element) && (element.Kind.IsStep() || standing.Best.Sum > 1)
            ? Show.DoubtSum(standing.Best.Sum)
            : null;

    /// <summary>"97%", "0% (doubt sum 1.8)" or "not assessed"; null for what has no confidence.</summary>
    public string? Confidence(Element element)
    {
        if (evaluation.DoubtOf(element) is not { } doubt || element.Kind == ElementKind.Defeater)
        {
            return null;
        }

        if (!IsAssessed(element))
        {
            return NotAssessed;
        }

        return DoubtSum(element, evaluation[element].Worst) is { } sum
            ? $"0% (doubt sum {sum})"
            : Show.Confidence(doubt.Value);
    }

    /// <summary>Its status. Where all evidence is unassessed, that is said once for the case and not here.</summary>
    public List<string> Words(Element element) =>
        Status.Of(element, evaluation).FindAll(word => evaluation.Argument.HasNumbers || word != Status.Unassessed);

    /// <summary>"bad" for bad news, "plain" for what the author has settled, and else "open".</summary>
    public string ToneOf(string word, Element element) =>
        word switch
        {
            Status.Contradicted or Status.Disputed or Status.Defeated => "bad",
            Status.TestFailed or Status.ThresholdMissed => "bad",
            Status.OpenDefeater when evaluation[element].Worst.Doubt.IsTotal => "bad",
            Status.Accepted or Status.Weighed => "plain",
            _ => "open",
        };

    // No figure of this evaluation is ever shown. It only tells whether anything else would leave a 0%.
    private static Evaluation WithUnassessedAsCertain(Evaluation evaluation)
    {
        var changed = evaluation
            .Argument.Elements.Where(element =>
                element.Kind is ElementKind.Evidence or ElementKind.Assumption && element.Facts.LacksConfidence
            )
            .ToDictionary(element => element, element => element.Facts with { Stated = new Doubt(0) });
        try
        {
            return changed.Count > 0 && evaluation.Argument.HasNumbers ? evaluation.With(changed) : evaluation;
        }
        catch (EvaluationException)
        {
            // Then each 0% is shown as it is.
            return evaluation;
        }
    }
}
