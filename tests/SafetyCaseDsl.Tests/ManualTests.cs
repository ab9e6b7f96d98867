using System.Text.RegularExpressions;

namespace SafetyCaseDsl.Tests;

/// <summary>
/// Runs the manual. A fenced block with a file name after its language is saved under that name; every "scase" block
/// must be valid; and each "$" line of a "console" block is run, and must print the lines that are shown after it.
/// </summary>
public sealed class ManualTests
{
    public static TheoryData<string> Pages => [.. Repository.Files("docs", "*.md").Append("README.md")];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Page_ShowsOnlyWhatIsSo(string page)
    {
        using var box = new Sandbox();
        Array.ForEach([.. Repository.Files("examples", "*")], path =>
            box.With(path, File.ReadAllBytes(Repository.PathOf(path)))
        );
        var text = File.ReadAllText(Repository.PathOf(page)).ReplaceLineEndings("\n");

        foreach (
            Match block in Regex.Matches(
                text,
                @"^```(\w+) ?(\S*)\n(.*?)^```",
                RegexOptions.Multiline | RegexOptions.Singleline
            )
        )
        {
            var (language, name, content) = (block.Groups[1].Value, block.Groups[2].Value, block.Groups[3].Value);
            box.With(name.Length > 0 ? name : $"shown.{language}", content);
            Assert.Empty(
                language == "scase"
                    ? SafetyCase.Load(box[name.Length > 0 ? name : "shown.scase"]).Assess().Errors()
                    : []
            );
            if (language == "console")
            {
                RunSession(content, box);
            }
        }

        Assert.All(Regex.Matches(text, @"\]\((?!https?:|#)([^)#]+)"), link =>
            Assert.True(
                Path.Exists(Path.Combine(Path.GetDirectoryName(Repository.PathOf(page))!, link.Groups[1].Value)),
                link.Value
            )
        );
    }

    [Fact]
    public void Diagnostics_AreEachInTheManual_AndEachCodeIsUsedOnce()
    {
        static IEnumerable<string> Codes(string path, string pattern) =>
            Regex.Matches(File.ReadAllText(Repository.PathOf(path)), pattern).Select(match => match.Groups[1].Value);

        Assert.Equal(
            Repository
                .Files("src/SafetyCaseDsl", "*Problem*.cs")
                .SelectMany(path => Codes(path, "\"(SC\\d{4})\""))
                .Order(StringComparer.Ordinal),
            Codes("docs/diagnostics.md", @"\| (SC\d{4}) \|")
        );
    }

    [Theory]
    [InlineData("github")]
    [InlineData("gitlab")]
    public void CiJob_InTheManual_IsTheOneThatInitWrites(string system) =>
        Assert.Contains(
            File.ReadAllText(Repository.PathOf($"src/SafetyCaseDsl.Cli/Starters/{system}.yml")),
            File.ReadAllText(Repository.PathOf("docs/ci.md"))
        );

    private static void RunSession(string session, Sandbox box)
    {
        var last = new Run(0, "", "");
        foreach (
            var lines in Regex
                .Split(session, @"^\$ ", RegexOptions.Multiline)
                .Skip(1)
                .Select(entry => entry.Split('\n'))
        )
        {
            string[] words = [.. Regex.Matches(lines[0], "\"[^\"]*\"|\\S+").Select(word => word.Value.Trim('"'))];
            if (words[0] == "git")
            {
                box.Git(words[1..]);
                continue;
            }

            last = words switch
            {
                ["echo", "$?"] => new(0, $"{last.Exit}", ""),
                ["safetycase", .. var call] => Run.Apart(box.Folder, call),
                _ => throw new InvalidOperationException(
                    $"The manual shows a command that the tests cannot run: {lines[0]}"
                ),
            };
            Assert.True(last.Exit < 2 || lines.Any(line => line.Contains(": error SC")), $"{lines[0]}\n{last.Error}");
            Assert.All(lines.Skip(1).Where(line => line != "…"), line =>
                Assert.True(
                    (last.Error + last.Out).Contains(line.TrimEnd('…')),
                    $"{lines[0]}\nShown: {line}\n{last.Error}{last.Out}"
                )
            );
        }
    }
}
