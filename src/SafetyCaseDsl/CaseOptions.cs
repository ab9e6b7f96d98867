using SafetyCaseDsl.Files;

namespace SafetyCaseDsl;

/// <summary>How to read and judge a case. Confidences and volumes are from 0 to 1.</summary>
public sealed record CaseOptions
{
    /// <summary>
    /// The confidence of evidence and assumptions that state none, in place of the case's own default.
    /// </summary>
    public decimal? DefaultConfidence { get; init; }

    /// <summary>A confidence that is required of every top claim.</summary>
    public decimal? MinConfidence { get; init; }

    /// <summary>An evidential volume that is required of every top claim.</summary>
    public decimal? MinVolume { get; init; }

    /// <summary>Further requirements on every top claim, as they are written after <c>require</c>.</summary>
    public IReadOnlyList<string>? Require { get; init; }

    /// <summary>Whether a warning fails the gate.</summary>
    public bool Strict { get; init; }

    /// <summary>The day against which <c>valid until</c> is judged; by default today, in UTC.</summary>
    public DateOnly? Today { get; init; }

    /// <summary>
    /// The folder that imports and evidence may not leave; by default the git work tree, else the entry file's folder.
    /// </summary>
    public string? Root { get; init; }

    /// <summary>The path of an assessor's file, to be laid over the case.</summary>
    internal string? Opinion { get; init; }

    internal DateOnly Day => Today ?? DateOnly.FromDateTime(DateTime.UtcNow);

    internal FileStore Store { get; init; } = FileStore.Disk;

    /// <summary>Whether a damaged lock file is passed over, because it is about to be replaced.</summary>
    internal bool ReplacesLock { get; init; }

    /// <summary>Whether names that nothing declares are read as not argued yet.</summary>
    internal bool IsDraft { get; init; }
}
