namespace SafetyCaseDsl.Model;

/// <summary>The record that a person, in a role, has reviewed an element and all that it reached.</summary>
/// <param name="Of">The name of that element.</param>
/// <param name="Role">As 'require approved by' names it.</param>
/// <param name="By">The person, as they call themselves.</param>
/// <param name="Date">The day.</param>
/// <param name="Reason">Null if none was given.</param>
/// <param name="Hashes">What each element was, by its name.</param>
internal sealed record Approval(
    string Of,
    string Role,
    string By,
    DateOnly Date,
    string? Reason,
    IReadOnlyDictionary<string, string> Hashes
);
