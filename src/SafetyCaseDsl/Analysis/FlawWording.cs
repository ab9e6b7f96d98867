using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Analysis;

/// <summary>Why an element stands against a word of 'require no', and where.</summary>
internal static class FlawWording
{
    /// <summary>As a clause.</summary>
    public static string Why(Element element, Criterion flaw, Evaluation evaluation) =>
        flaw switch
        {
            Criterion.Undeveloped => element.Facts.Undeveloped ? "marked as undeveloped" : "nothing supports it",
            Criterion.Defeated => "marked as defeated",
            Criterion.Lapsed => $"counts for nothing: {Wording.WhyNothing(element.Facts)}",
            Criterion.Open => element.Linked(LinkKind.RebuttedBy).Any()
                ? "its rebuttal has something in it that is undeveloped, defeated, lapsed or at 0%"
                : "neither rebutted nor accepted",
            Criterion.Missed => $"no confidence in {element.Facts.Bound}{LargestDoubt(element, evaluation)}",
            _ => element.Facts.UsesDefault ? "has only the default confidence" : "states no confidence",
        };

    public static Span Place(Element element, Criterion flaw) =>
        flaw switch
        {
            Criterion.Lapsed => element.Facts.Sources.FirstOrDefault(source => source.State != SourceState.Good)?.At
                ?? element.At,
            Criterion.Missed => element.PlaceOf(Topic.Bound),
            _ => element.At,
        };

    private static string LargestDoubt(Element claim, Evaluation evaluation)
    {
        var largest = evaluation[claim].Standings[0].Best.Largest!;
        return $"; {largest.Element}: {Wording.Cause(largest, evaluation)}";
    }
}
