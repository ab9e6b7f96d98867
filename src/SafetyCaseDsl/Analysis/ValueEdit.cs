using SafetyCaseDsl.Model;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Analysis;

/// <summary>A parameter that has another value in the new version of a statement.</summary>
/// <param name="Was">Its old value.</param>
/// <param name="At">Where the edit was made.</param>
internal sealed record ValueEdit(UsedValue Was, Span At)
{
    /// <summary>Null if the edit was made to the statement itself.</summary>
    public static ValueEdit? Between(Statement? old, Statement? now)
    {
        var changed =
            from before in old?.Values ?? []
            from after in now?.Values ?? []
            where before.Parameter == after.Parameter && before.Text != after.Text && before.At.Text != after.At.Text
            select new ValueEdit(before, PlaceOf(before, after, now!.At.File));
        return changed.FirstOrDefault();
    }

    // Where a cell was emptied, the default that takes its place was not edited.
    private static Span PlaceOf(UsedValue before, UsedValue after, SourceFile pattern)
    {
        var fellToDefault = after.At.File.Name == pattern.Name && before.At.File.Name != pattern.Name;
        return fellToDefault && pattern.Instance is { } instance ? instance.MadeAt : after.At;
    }
}
