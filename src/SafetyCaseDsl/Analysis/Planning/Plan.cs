using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Analysis.Planning;

/// <summary>What would close one shortfall.</summary>
/// <param name="Check">The shortfall.</param>
/// <param name="Singles">Changes of which any one would do.</param>
/// <param name="Untried">How many smaller levers were not tried alone.</param>
/// <param name="Together">If no single change does, a set that does.</param>
/// <param name="Fallback">The best bound that can be claimed today.</param>
/// <param name="Remarks">Why more testing cannot help, or what else to do.</param>
internal sealed record Plan(
    Check Check,
    IReadOnlyList<Change> Singles,
    int Untried,
    IReadOnlyList<Change> Together,
    Change? Fallback,
    IReadOnlyList<string> Remarks
);

/// <summary>One change to one element.</summary>
/// <param name="Element">Where.</param>
/// <param name="Kind">Its name in the JSON output.</param>
/// <param name="Advice">What to do, as a clause.</param>
/// <param name="Statement">What the element would then say, where that is one statement.</param>
/// <param name="Value">The new total, confidence, likelihood or bound.</param>
internal sealed record Change(Element Element, string Kind, string Advice, string? Statement = null, double? Value = null)
{
    /// <summary>The line that holds the number to be changed, or else the element.</summary>
    public Span At { get; init; } = Element.At;
}
