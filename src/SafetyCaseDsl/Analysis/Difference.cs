using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Analysis;

internal enum DifferenceKind
{
    Added,
    Removed,
    Text,
    Statement,
    Link,
    Source,

    /// <summary>A gain that no edit beneath it accounts for.</summary>
    Effect,
}

/// <summary>One way in which two versions differ. A side that is null does not have it.</summary>
internal sealed record Difference(string Element, DifferenceKind Kind, string? Before, string? After, Span At)
{
    /// <summary>Why it is a weakening: an edit that eases the gate with no new evidence behind it.</summary>
    public string? Flag { get; init; }

    public bool IsRemark { get; init; }

    public override string ToString() =>
        (Before, After) switch
        {
            (null, _) => $"{Element}: added {After}",
            (_, null) => $"{Element}: removed {Before}",
            _ => $"{Element}: {Before} -> {After}",
        };
}
