using System.Text.Json.Nodes;

namespace SafetyCaseDsl.Tests;

/// <summary>
/// Each folder of tests/released holds a case as that release formatted, pinned and judged it. Never write one anew.
/// </summary>
public sealed class ReleasedFileTests
{
    public static TheoryData<string> Cases => [.. Repository.Files("tests/released", "case.scase")];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Case_OfAnEarlierRelease_KeepsItsLayoutItsPinsAndEveryFieldOfItsResult(string path)
    {
        var file = Repository.PathOf(path);
        var run = Run.Of("gate", file, "--strict", "--format", "json");

        Assert.Equal((0, 0), (run.Exit, Run.Of("fmt", file, "--check").Exit));
        AssertHolds(
            JsonNode.Parse(File.ReadAllText(Path.Combine(Path.GetDirectoryName(file)!, "result.json"))),
            run.Json
        );
    }

    private static void AssertHolds(JsonNode? released, JsonNode? now)
    {
        switch (released)
        {
            case JsonObject fields:
                Assert.All(fields, field => Assert.True(now!.AsObject().ContainsKey(field.Key), field.Key));
                Assert.All(fields, field => AssertHolds(field.Value, now![field.Key]));
                break;
            case JsonArray items:
                Assert.Equal(items.Count, now!.AsArray().Count);
                Assert.All(items.Index(), item => AssertHolds(item.Item, now[item.Index]));
                break;
            case JsonValue value when value.TryGetValue(out double number):
                Expect.Close(number, (double?)now);
                break;
            default:
                Assert.Equal(released?.ToJsonString(), now?.ToJsonString());
                break;
        }
    }
}
