using SafetyCaseDsl.Model;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Propagation.Gating;

/// <summary>A claim can require the first six. The others close the gate wherever they stand.</summary>
internal enum CheckKind
{
    Confidence,
    Mean,
    Volume,
    DoubtSum,

    /// <summary>One word of 'require no'.</summary>
    Flaw,
    Approval,
    Contradiction,
    Tests,
    Measurement,
    Defeater,
    Warnings,
    Unlinked,
    Unit,
    Import,
    Draft,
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

    /// <summary>For a flaw: the elements that have it. For an approval: those that lack it.</summary>
    public IReadOnlyList<Element> Against { get; init; } = [];

    /// <summary>Whether it is about the way from a 'require each' to its claims.</summary>
    public bool IsOnTheWay { get; init; }

    /// <summary>Its name in JSON.</summary>
    public string What =>
        Kind switch
        {
            CheckKind.DoubtSum => "doubtSum",
            CheckKind.Flaw => Requirement!.Criterion.ToString().ToLowerInvariant(),
            _ => Kind.ToString().ToLowerInvariant(),
        };
}
