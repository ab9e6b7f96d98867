using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Propagation;

/// <summary>Why a value cannot be believed.</summary>
/// <param name="Evidence">One piece, or all those pooled.</param>
/// <param name="Seen">The failures; null if it is a belief's floor that contradicts.</param>
/// <param name="Figure">The chance of so many failures, or the floor.</param>
internal sealed record Contradiction(IReadOnlyCollection<Element> Evidence, Observation? Seen, double Figure)
{
    /// <summary>As a clause.</summary>
    public string Explain(Bound value)
    {
        var names = Show.Some([.. Evidence.Select(evidence => $"'{evidence.Name}'")], 5);
        var together = Evidence.Count > 1 ? " together" : "";
        return Seen is { } seen
            ? $"{names}{together} saw {seen.InWords}, which would have a chance of only {Show.Doubt(Figure)} at {value}"
            : $"{names} holds it to be surely no better than {value.ShowMean(Figure, 6)}";
    }
}
