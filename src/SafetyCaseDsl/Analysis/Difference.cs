using SafetyCaseDsl.Rounding;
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

    /// <summary>For a 'supported by' that came or went: the element that it leads to.</summary>
    public string? Support { get; init; }

    /// <summary>The parameter whose new value it comes from. Its place is then that of the value.</summary>
    public string? Parameter { get; init; }

    /// <summary>Within an instance: the edit in the pattern's terms, and so the same for each copy.</summary>
    public string? Likeness { get; init; }

    /// <summary>The elements of other instances that the same edit changed.</summary>
    public IReadOnlyList<string> Repeats { get; init; } = [];

    public string Place => Parameter is null ? $"{At}" : $"{Parameter} at {At}";

    public override string ToString() =>
        Repeats.Count == 0 ? Edit : $"{Edit}, and likewise in {Show.Count(Repeats.Count, "more instance")}";

    private string Edit =>
        (Before, After) switch
        {
            (null, _) => $"{Element}: added {After}",
            (_, null) => $"{Element}: removed {Before}",
            _ => $"{Element}: {Before} -> {After}",
        };
}
