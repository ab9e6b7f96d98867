using SafetyCaseDsl.Propagation.Gating;

namespace SafetyCaseDsl;

/// <summary>One thing that the gate decided.</summary>
public sealed class RequirementResult
{
    private readonly Check check;

    internal RequirementResult(Check check) => this.check = check;

    /// <summary>The element's name; null for a file, or for the warnings of the whole case.</summary>
    public string? Node => check.Node?.Name;

    /// <summary>
    /// A figure, such as <c>confidence</c>; a flaw, such as <c>undeveloped</c>; or what closes the gate unasked, such
    /// as <c>contradiction</c>.
    /// </summary>
    public string What => check.What;

    /// <summary>The level that was asked; null for what closes the gate unasked.</summary>
    public double? Required => check.Requirement?.Level.Value;

    /// <summary>The figure that was compared with it.</summary>
    public double? Actual => check.Actual;

    /// <summary>The decision.</summary>
    public bool IsMet => check.IsMet;
}
