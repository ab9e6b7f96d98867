namespace SafetyCaseDsl.Propagation;

/// <summary>Evidence that speaks against the bound of a claim above it.</summary>
/// <param name="Testimony">What it gives at that bound.</param>
/// <param name="Why">As a clause.</param>
/// <param name="WasHidden">Whether another leg would have given the claim less doubt than that.</param>
internal sealed record Dispute(Testimony Testimony, string Why, bool WasHidden);
