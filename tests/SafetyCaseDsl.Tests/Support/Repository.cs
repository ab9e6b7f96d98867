using System.Globalization;

namespace SafetyCaseDsl.Tests.Support;

/// <summary>The files of this repository.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relative) => Path.GetFullPath(relative, Root);

    public static IEnumerable<string> Files(string folder, string pattern) =>
        Directory
            .EnumerateFiles(PathOf(folder), pattern, SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Root, path).Replace('\\', '/'))
            .Order(StringComparer.Ordinal);

    /// <summary>The entry file of each example.</summary>
    public static IEnumerable<string> Examples =>
        Files("examples", "case.scase").Append("examples/sizewell-b/original.scase");

    /// <summary>The rows of a file in tests/reference. Their count guards against a test that passes on none.</summary>
    public static List<Dictionary<string, string>> Table(string name, int rows)
    {
        var lines = File.ReadAllLines(PathOf($"tests/reference/{name}")).Select(line => line.Split('\t')).ToList();
        Assert.Equal(rows, lines.Count - 1);
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary())];
    }

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static string FindRoot()
    {
        var folder = AppContext.BaseDirectory;
        while (!File.Exists(Path.Combine(folder, "SafetyCaseDsl.sln")))
        {
            folder = Path.GetDirectoryName(folder)
                ?? throw new InvalidOperationException("The tests must run inside the repository.");
        }

        return folder;
    }
}
