using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Model.Levers;

/// <summary>One change to one element.</summary>
/// <param name="Element">Where.</param>
/// <param name="Kind">Its name in the JSON output.</param>
/// <param name="Advice">What to do, as a clause.</param>
/// <param name="Statement">What the element would then say, where that is one statement.</param>
/// <param name="Value">The new total, confidence, likelihood or bound.</param>
internal sealed record Change(
    Element Element,
    string Kind,
    string Advice,
    string? Statement = null,
    double? Value = null
)
{
    /// <summary>Which cell, value or default <see cref="At"/> is, and what else an edit there would change.</summary>
    public string? Origin { get; init; }

    /// <summary>The line that holds the number to be changed, or else the element.</summary>
    public Span At { get; init; } = Element.At;
}
