namespace SafetyCaseDsl.Reports.Diagrams;

/// <summary>
/// How a shape hangs from the one above. Each kind of link has lines of its own, in this order from the left.
/// </summary>
internal enum Lane
{
    Leg,
    Support,
    Discharge,
    Grounds,
    Challenge,
}

/// <summary>A shape, what stands beside it and what hangs beneath it.</summary>
internal sealed record Branch(Box Box, IReadOnlyList<Box> Beside, IReadOnlyList<(Lane Lane, Branch Branch)> Beneath)
{
    /// <summary>The words at the fork of its legs.</summary>
    public string Choice { get; init; } = "";

    /// <summary>Whether there is room for context on its left too.</summary>
    public bool UsesBothSides { get; init; }

    public IEnumerable<Branch> All => Beneath.SelectMany(child => child.Branch.All).Prepend(this);
}

/// <summary>One picture of the argument.</summary>
internal sealed record Diagram(int Number, string Title, Branch Root);
