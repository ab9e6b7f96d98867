namespace SafetyCaseDsl.Files;

/// <summary>The git commit that a case was read at.</summary>
/// <param name="Id">Its full hash.</param>
/// <param name="IsDirty">Whether the work tree differed from it.</param>
internal sealed record Commit(string Id, bool IsDirty);
