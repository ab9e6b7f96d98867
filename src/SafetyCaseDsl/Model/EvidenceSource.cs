using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Model;

/// <summary>A kind of thing outside the case. Each is made in its own folder.</summary>
/// <param name="Word">Its name in a report's view model.</param>
/// <param name="ClosesGate">Whether one that is not good closes the gate, however strong the other legs are.</param>
/// <param name="IsMeasurement">Whether it holds a figure to a threshold.</param>
internal sealed record SourceKind(string Word, bool ClosesGate = false, bool IsMeasurement = false);

internal enum SourceState
{
    Good,

    /// <summary>Missing, unpinned, changed, expired or incomplete: the evidence counts for nothing.</summary>
    Lapsed,

    /// <summary>A test failed, or a threshold was missed: counter-evidence.</summary>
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
    /// <summary>
    /// A key for each test case or checklist that it counts. Evidence with a key in common has one source.
    /// </summary>
    public IReadOnlyCollection<string> Counted { get; init; } = [];

    /// <summary>For a checklist: the hash of its content, which an approval covers.</summary>
    public string? ApprovedContent { get; init; }

    /// <summary>The full names of the selected tests that were skipped.</summary>
    public IReadOnlyCollection<string> Skipped { get; init; } = [];
}
