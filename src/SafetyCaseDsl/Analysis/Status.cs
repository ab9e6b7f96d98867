using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;

namespace SafetyCaseDsl.Analysis;

/// <summary>What is open or wrong in an element itself, in a word or two.</summary>
internal static class Status
{
    public const string Undeveloped = "undeveloped";
    public const string Unassessed = "unassessed";
    public const string Defeated = "defeated";
    public const string Contradicted = "contradicted";
    public const string Disputed = "disputed";
    public const string OpenDefeater = "open";
    public const string TestFailed = "test failed";
    public const string ThresholdMissed = "threshold missed";
    public const string Lapsed = "lapsed";
    public const string ConditionsOpen = "conditions not argued";
    public const string Default = "default confidence";
    public const string Accepted = "accepted";
    public const string Weighed = "weighed";

    public static List<string> Of(Element element, Evaluation evaluation)
    {
        var (facts, standing) = (element.Facts, evaluation[element].Standings[0]);
        (bool Applies, string Word)[] all =
        [
            (standing.Answer?.Contradiction is not null, Contradicted),
            (standing.Answer is { Disputes.Count: > 0 }, Disputed),
            (facts.FailedKinds.Any(kind => !kind.IsMeasurement), TestFailed),
            (facts.FailedKinds.Any(kind => kind.IsMeasurement), ThresholdMissed),
            (facts.Defeated, Defeated),
            (evaluation.Flaws.Has(element, Criterion.Undeveloped), Undeveloped),
            (evaluation.Flaws.Has(element, Criterion.Open), OpenDefeater),
            (facts.Accepted is not null, Accepted),
            (facts.Slim is not null, Weighed),
            (element.Kind is ElementKind.Evidence or ElementKind.Assumption && facts.LacksConfidence, Unassessed),
            (facts.Sources.Any(source => source.State == SourceState.Lapsed), Lapsed),
            (facts.Conditions is { AreAllGiven: false }, ConditionsOpen),
            (facts.UsesDefault, Default),
        ];
        return [.. all.Where(entry => entry.Applies).Select(entry => entry.Word)];
    }
}
