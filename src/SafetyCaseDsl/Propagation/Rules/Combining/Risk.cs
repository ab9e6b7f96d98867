namespace SafetyCaseDsl.Propagation.Rules.Combining;

/// <summary>'combine risk': the sum of severity times rate.</summary>
internal sealed class Risk : ICombineRule
{
    public double Bound(IReadOnlyList<Part> parts) => parts.Sum(part => part.Severity * part.Bound.Value);

    // An event without harm adds no risk, even at an unbounded rate.
    public double Mean(IReadOnlyList<Part> parts) =>
        parts.Sum(part => part.Severity == 0 ? 0 : part.Severity * part.Mean);
}
