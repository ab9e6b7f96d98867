using System.Text.RegularExpressions;

namespace SafetyCaseDsl.Tests;

public sealed class LayerTests
{
    private const string Library = "src/SafetyCaseDsl";

    [Fact]
    public void Folder_OfTheLibrary_UsesOnlyThoseAboveItInTheManual()
    {
        static List<string> Found(string path, string pattern) =>
            [
                .. Regex
                    .Matches(File.ReadAllText(Repository.PathOf(path)), pattern, RegexOptions.Multiline)
                    .Select(match => match.Groups[1].Value),
            ];
        var layers = Found("docs/development.md", @"(?<=^\| Folder of .*\n(?:\|.*\n)*)\| `([A-Z]\w+)` \|");
        var folders = Directory
            .GetDirectories(Repository.PathOf(Library))
            .Select(Path.GetFileName)
            .Except(["bin", "obj"]);

        Assert.Equal(layers.Order(StringComparer.Ordinal), folders.Order(StringComparer.Ordinal));
        Assert.All(layers.Index(), layer =>
            Assert.All(
                Repository.Files($"{Library}/{layer.Item}", "*.cs").Where(path => !path.Contains("/Generated/")),
                path =>
                {
                    Assert.Empty(Found(path, @"\bSafetyCaseDsl\.(\w+)").Except(layers[..(layer.Index + 1)]));
                    Assert.Empty(Found(path, @"\b(Console)\."));
                }
            )
        );
    }
}
