using SafetyCaseDsl.Model;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Propagation.Gating;

/// <summary>The first three are what a claim can require. The others close the gate wherever they stand.</summary>
internal enum CheckKind
{
    Confidence,
    Mean,
    Volume,
    Contradiction,
    Tests,
    Defeater,
    Warnings,
    Unlinked,
    Unit,
    Import,
}

/// <summary>One thing that the gate decides.</summary>
/// <param name="Node">What it is about; null for a file, or for the warnings of the whole case.</param>
/// <param name="Kind">What is asked.</param>
/// <param name="IsMet">The decision.</param>
/// <param name="At">The statement behind it.</param>
/// <param name="Requirement">Null for what closes the gate unasked.</param>
/// <param name="Actual">The figure that was compared.</param>
internal sealed record Check(
    Element? Node,
    CheckKind Kind,
    bool IsMet,
    Span At,
    Requirement? Requirement = null,
    double? Actual = null
)
{
    /// <summary>
    /// For a slip in the case: what is wrong, as a clause that follows the name of the element or file.
    /// </summary>
    public string Finding { get; init; } = "";

    /// <summary>For a slip in the case: what to write.</summary>
    public string Remedy { get; init; } = "";

    public string What => Kind.ToString().ToLowerInvariant();
}
