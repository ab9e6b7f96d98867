using System.Text.RegularExpressions;

namespace SafetyCaseDsl.Tests.Formats;

public sealed class TeaMarkTests : IDisposable
{
    private const string Text = """
        claim T "It holds" {
          evidence E "Tests"
          defeater Wear "It wears" { rebutted by Oil; raised by Noise }
          defeater Heat "It melts" { rebutted by E }
        }
        evidence Oil "It is oiled"
        evidence Noise "It squeaks"
        """;

    private static readonly string[] Descriptions =
    [
        "It holds",
        "It squeaks",
        "Tests",
        "[DEFEATER: speaks against the element above] It melts",
        "[DEFEATER: speaks against the element above] It wears",
        "[REBUTTAL: answers the defeater above] It is oiled",
        "[REBUTTAL: answers the defeater above] Tests",
    ];

    private readonly Sandbox box = new Sandbox().With("a.scase", Text);

    public void Dispose() => box.Dispose();

    [Fact]
    public void Export_OfDefeaters_MarksThemOnceAndWarns()
    {
        var first = box.Run("export", "./a.scase", "--to", "tea");
        var second = box.With("a.json", first.Out).Run("export", "./a.json", "--to", "tea");

        Assert.Matches("SC4008.*'Wear'.*'Heat'.*drops 'isDefeater'", first.Error);
        Assert.Equal(Descriptions, DescriptionsIn(first.Out));
        Assert.Equal(Descriptions, DescriptionsIn(second.Out));
        Assert.Equal("It wears", Case.Foreign("a.json", first.Out).Get("Wear").Text);
    }

    [Fact]
    public void Defeaters_WhoseFlagsWereDropped_AreKnownByTheirMarks()
    {
        var exported = box.Run("export", "./a.scase", "--to", "tea").Out;
        var back = Case.Foreign("a.json", Regex.Replace(exported, "\"(isDefeater|defeatsElementId)\": [^,]*,", ""));

        // E and Oil have 1% each, and E counts once.
        Expect.Close(0.02, back.Doubt("T"));
        Assert.Contains("T ChallengedBy Wear", back.Links());
        Assert.Equal(4, back.Codes().Count(code => code == "SC4007"));
    }

    private static string[] DescriptionsIn(string json) =>
        [
            .. Regex
                .Matches(json, "\"description\": \"([^\"]+)\"")
                .Select(match => match.Groups[1].Value)
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];
}
