namespace SafetyCaseDsl.Cli;

/// <summary>The files that 'init' can write. They are built into the program, from Starters and Patterns.</summary>
internal static class Starter
{
    public static string[] PatternNames => ["hazard-mitigation", "proven-in-use", "requirements-based-testing"];

    public static string Read(string fileName)
    {
        using var reader = new StreamReader(typeof(Starter).Assembly.GetManifestResourceStream(fileName)!);
        return reader.ReadToEnd();
    }

    /// <summary>How to import a pattern: its opening comment, from the line that starts with "Make".</summary>
    public static IEnumerable<string> UsageOf(string patternText) =>
        patternText
            .ReplaceLineEndings("\n")
            .Split('\n')
            .TakeWhile(line => line.StartsWith("// ", StringComparison.Ordinal))
            .Select(line => line["// ".Length..])
            .SkipWhile(line => !line.StartsWith("Make ", StringComparison.Ordinal));
}
