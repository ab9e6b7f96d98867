using SafetyCaseDsl.Model;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Propagation.Rules.BadNews;

/// <summary>Why a value cannot be believed.</summary>
/// <param name="Evidence">One piece, or all those pooled.</param>
/// <param name="Seen">The failures; null if it is a belief's floor that contradicts.</param>
/// <param name="Figure">The chance of so many failures, or the floor.</param>
internal sealed record Contradiction(IReadOnlyCollection<Element> Evidence, Observation? Seen, double Figure)
{
    /// <summary>The rows of a log, if only some of them contradict.</summary>
    public Burst? Burst { get; init; }

    /// <summary>As a clause.</summary>
    public string Explain(Bound value)
    {
        var names = Phrase.Some([.. Evidence.Select(evidence => $"'{evidence.Name}'")], 5);
        if (Seen is not { } seen)
        {
            return $"{names} holds it to be surely no better than {value.ShowMean(Figure, 6)}";
        }

        var chance = $"which would have a chance of only {Show.Doubt(Figure)} at {value}";
        return Burst is { } burst
            ? $"{names} saw {seen.InWords} {burst.Place}, {chance}; "
                + $"the level for {Show.Count(burst.RowsOfLog, "row")} is {Show.Doubt(burst.Level)}"
            : $"{names}{(Evidence.Count > 1 ? " together" : "")} saw {seen.InWords}, {chance}";
    }
}
