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
}

/// <summary>One way in which two versions differ. A side that is null does not have it.</summary>
internal sealed record Difference(string Element, DifferenceKind Kind, string? Before, string? After, Span At)
{
    /// <summary>Why a reviewer should look twice: it makes the gate easier without making the system safer.</summary>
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
