using System.Reflection;

namespace SafetyCaseDsl.Text;

/// <summary>What is built into the library.</summary>
internal static class Resources
{
    private static readonly Assembly Library = typeof(Resources).Assembly;

    public static string Version => Library.GetName().Version!.ToString(3);

    public static IEnumerable<string> Names => Library.GetManifestResourceNames();

    public static string? Read(string name)
    {
        using var stream = Library.GetManifestResourceStream(name);
        return stream is null ? null : new StreamReader(stream).ReadToEnd();
    }
}
