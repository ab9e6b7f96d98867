using System.Collections.Immutable;

namespace SafetyCaseDsl.Model;

/// <summary>Unions that reuse the larger set, so that passing a set up or down a chain costs nothing.</summary>
internal static class Sets
{
    public static ImmutableHashSet<T> Union<T>(ImmutableHashSet<T> a, ImmutableHashSet<T> b)
    {
        var (larger, smaller) = a.Count >= b.Count ? (a, b) : (b, a);
        return ReferenceEquals(a, b) ? a : larger.Union(smaller);
    }
}
