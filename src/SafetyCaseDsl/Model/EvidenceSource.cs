using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Model;

internal enum SourceKind
{
    Artifact,
    Date,
    Tests,
    Log,
    Checklist,
}

internal enum SourceState
{
    Good,

    /// <summary>Missing, unpinned, changed, expired or incomplete: the evidence counts for nothing.</summary>
    Lapsed,

    /// <summary>A test failed: counter-evidence.</summary>
    Failed,
}

/// <summary>Something outside the case that a piece of evidence depends on, as it was found.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="At">The statement that names it.</param>
/// <param name="State">Whether the evidence may count.</param>
/// <param name="Finding">What was found, as a clause.</param>
/// <param name="Remedy">What would make it good again.</param>
internal sealed record EvidenceSource(SourceKind Kind, Span At, SourceState State, string Finding, string Remedy = "")
{
    /// <summary>A key for each test case or checklist that it counts. Evidence with a key in common has one source.</summary>
    public IReadOnlyCollection<string> Counted { get; init; } = [];

    /// <summary>The full names of the selected tests that were skipped.</summary>
    public IReadOnlyCollection<string> Skipped { get; init; } = [];
}
