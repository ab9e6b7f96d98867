using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Json.Schema;

namespace SafetyCaseDsl.Tests;

/// <summary>
/// Runs tests/cases against their "// expect" lines, whose figures come from a second implementation in 60 digits.
/// </summary>
public sealed class CaseFileTests
{
    private static readonly JsonSchema Schema = JsonSchema.FromFile(Repository.PathOf("docs/result.schema.json"));

    public static TheoryData<string> Cases =>
        [
            .. Repository
                .Files("tests/cases", "*.scase")
                .Where(path => File.ReadAllText(Repository.PathOf(path)).Contains("// expect ")),
        ];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Gate_OnACaseFile_GivesWhatItExpects(string path)
    {
        var text = File.ReadAllText(Repository.PathOf(path));
        List<string[]> Lines(string word) =>
            [
                .. Regex
                    .Matches(text, $"^// {word} (.*)", RegexOptions.Multiline)
                    .Select(line => line.Groups[1].Value.Trim().Split(' ')),
            ];
        var run = Run.Of([
            "gate",
            Repository.PathOf(path),
            "--format",
            "json",
            .. Lines("options").SelectMany(words => words),
        ]);

        Assert.True(FitsSchema(run.Out), run.Out);
        foreach (var words in Lines("expect"))
        {
            switch (words)
            {
                case ["gate", var exit]:
                    Assert.Equal(exit, $"{run.Exit}");
                    break;
                case ["unmet", var what]:
                    Assert.Contains(run.Json["requirements"]!.AsArray(), check =>
                        (string?)check!["what"] == what && !(bool)check["met"]!
                    );
                    break;
                case ["link", var from, var to]:
                    Assert.Contains(run.Json["links"]!.AsArray(), link =>
                        (string?)link!["from"] == from && (string?)link["to"] == to
                    );
                    break;
                case ["text", var name, .. var part]:
                    Assert.Contains(string.Join(' ', part), (string?)run.Json["nodes"]![name]!["text"]);
                    break;
                case ["quiet"]:
                    Assert.DoesNotContain(run.Json["diagnostics"]!.AsArray(), found =>
                        (string?)found!["severity"] == "warning"
                    );
                    break;
                case ["error" or "warning", var lines, .. var needed]:
                    Assert.Contains(run.Json["diagnostics"]!.AsArray(), found =>
                        (string?)found!["severity"] == words[0]
                        && (lines == "*" || lines.Split('|').Contains($"{found["line"]}"))
                        && needed.All(word => $"{found["message"]}".Contains(word, StringComparison.OrdinalIgnoreCase))
                    );
                    break;
                default:
                    Array.ForEach([.. words[1..].Chunk(2)], pair =>
                        Compare(run.Json["nodes"]![words[0]]!, pair[0], pair[1])
                    );
                    break;
            }
        }
    }

    [Theory]
    [InlineData("\"verdict\": \"pass\"", "\"verdict\": \"fine\"")]
    [InlineData("\"doubt\": 0.1", "\"doubt\": 1.1")]
    [InlineData("\"met\": true", "\"meets\": true")]
    public void Schema_OnADamagedResult_Refuses(string right, string wrong)
    {
        var json = Case.Of("claim A \"a\" { require confidence >= 90%; evidence E \"e\" { confidence 90% } }").ToJson();

        Assert.True(FitsSchema(json));
        Assert.False(FitsSchema(json.Replace(right, wrong)));
    }

    private static bool FitsSchema(string json) =>
        Schema.Evaluate(System.Text.Json.JsonDocument.Parse(json).RootElement).IsValid;

    private static void Compare(JsonNode node, string field, string wanted)
    {
        var actual = (double?)field.Split('.').Aggregate<string, JsonNode?>(node, (parent, name) => parent![name]);
        if (wanted == "null")
        {
            Assert.Null(actual);
        }
        else
        {
            Expect.Close(Repository.Number(wanted), actual, 1e-6);
        }
    }
}
