namespace SafetyCaseDsl.Reports.Pages;

/// <summary>
/// Remembers what was made lately, so that a small case builds each view once and a large one never holds them all.
/// </summary>
internal sealed class Recent<TKey, TValue>(Func<TKey, TValue> make)
    where TKey : class
{
    private const int Most = 1_000;

    private readonly Dictionary<TKey, TValue> made = new(ReferenceEqualityComparer.Instance);

    public TValue this[TKey key]
    {
        get
        {
            if (made.Count == Most)
            {
                made.Clear();
            }

            return made.TryGetValue(key, out var value) ? value : made[key] = make(key);
        }
    }
}
