namespace SafetyCaseDsl.Propagation.Rules.Combining;

/// <summary>'combine series': the whole fails if any part does.</summary>
internal sealed class Series : ICombineRule
{
    public double Bound(IReadOnlyList<Part> parts) => parts.Sum(part => part.Bound.Value);

    public double Mean(IReadOnlyList<Part> parts) => parts.Sum(part => part.Mean);
}
