using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;

namespace SafetyCaseDsl.Binding;

/// <summary>
/// A log may have columns for both time and distance, and the claim above it picks one. So logs are read last.
/// </summary>
internal sealed class DistanceAsks(IReadOnlyList<Element> elements)
{
    public IEnumerable<Element> LogsLast => elements.OrderBy(ReadsLog);

    // The next bounded claim asks for its own measure.
    private HashSet<Element> Asked =>
        field ??= [
            .. Reachable.From(elements.Where(element => element.Facts.Bound is { OverDistance: true }), step =>
                step.Supports.Where(support => support.Kind != ElementKind.Claim)
            ),
        ];

    /// <summary>Whether a claim asks this log for a bound over distance. Only in the order of LogsLast.</summary>
    public bool ReachLogOf(Element evidence) => ReadsLog(evidence) && Asked.Contains(evidence);

    private static bool ReadsLog(Element element) =>
        element.Kind == ElementKind.Evidence && element.Statements.Any(statement => statement is ObservedFromSyntax);
}
