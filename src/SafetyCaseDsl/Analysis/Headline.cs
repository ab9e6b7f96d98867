using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Rounding;

namespace SafetyCaseDsl.Analysis;

/// <summary>The figures of an element in a few words, as far as it has them.</summary>
internal static class Headline
{
    public static IEnumerable<string> Of(Element element, Evaluation evaluation, Standing standing)
    {
        if (standing.Answer is { } asked)
        {
            yield return element.Facts.Bound?.AsClaimed ?? asked.Ask.ToString();
        }

        if (evaluation.DoubtOf(element) is not null && (evaluation.Argument.HasNumbers || !standing.Doubt.IsTotal))
        {
            yield return element.Kind == ElementKind.Defeater
                ? $"costs {Show.Doubt(standing.Doubt.Value)}"
                : $"confidence {Show.Confidence(standing.Doubt.Value)}";
            if (standing.Doubt.IsTotal && (element.Kind.IsStep() || standing.Best.Sum > 1))
            {
                yield return $"doubt sum {Show.DoubtSum(standing.Best.Sum)}";
            }
        }

        if (element.Kind == ElementKind.Claim && standing.Answer is { } answer)
        {
            yield return $"mean {answer.Ask.ShowMean(answer.Mean)}";
        }

        if (evaluation[element].Volume is { } volume && (element.Kind == ElementKind.Claim || volume < 1))
        {
            yield return $"volume {Show.Volume(volume)}";
        }
    }
}
