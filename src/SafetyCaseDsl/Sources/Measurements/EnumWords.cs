namespace SafetyCaseDsl.Sources.Measurements;

/// <summary>The members of an enum as words of a case or a file.</summary>
internal static class EnumWords
{
    /// <summary>Unlike Enum.TryParse, it takes no number and no list for a name.</summary>
    public static T? Named<T>(string word)
        where T : struct, Enum =>
        Enum.GetNames<T>().Contains(word, StringComparer.OrdinalIgnoreCase)
            ? Enum.Parse<T>(word, ignoreCase: true)
            : null;

    public static string Of<T>(T member)
        where T : struct, Enum => member.ToString().ToLowerInvariant();
}
