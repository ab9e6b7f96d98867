namespace SafetyCaseDsl.Tests.Analysis;

/// <summary>Each case holds its edit as [before|after].</summary>
public sealed class DropTests
{
    // Three doubts of 0.6: a confidence of 0%, and a doubt sum of 1.8 without a gap.
    private const string Weak = """

        claim Weak "w" { evidence A "a" { confidence 40% }; evidence B "b" { confidence 40% }
          evidence C "c" { confidence 40% } }
        """;

    [Theory]
    [InlineData("supported by Weak; [|defeater D \"d\" { likelihood 5% }]", "doubtSum", "Top: doubt sum 1.8 -> 1.85")]
    [InlineData("supported by Weak; [|defeater D \"d\"]", "doubtSum", "Top: doubt sum 1.8 -> 2.8, with 1 new gap")]
    [InlineData("[supported by Weak|]", "gap", "Top: doubt sum 1.8 -> 1, with 1 new gap")]
    [InlineData(
        "claim G \"g\"; claim H \"h\" { [supported by Weak|] }",
        "gap",
        "Top: doubt sum 2.8 -> 2, with 1 new gap"
    )]
    [InlineData("supported by Weak; require doubt sum <= [2|1]", "verdict", "the gate passed, and now fails")]
    [InlineData(
        "leg L \"l\" { evidence E \"e\" { confidence 99% } }; leg M \"m\" { "
            + "claim S \"s\" { require confidence >= 50%; evidence F \"f\" { confidence [90%|80%] } } }",
        "confidence",
        "S: confidence 90% -> 80%"
    )]
    public void Diff_OfADropThatNoTopConfidenceShows_Fails(string body, string what, string shown)
    {
        using var box = Versions(body);
        var json = Diff(box, "json").Json;

        Assert.Equal(1, Diff(box, "text").Exit);
        Assert.Contains(shown, Diff(box, "text").Out);
        Assert.Contains("**Drops**", Diff(box, "markdown").Out);
        Assert.All(json["drops"]!.AsArray(), drop => Assert.Equal(what, (string?)drop!["what"]));
        Assert.False((bool)json["dropped"]!);
    }

    [Theory]
    [InlineData("supported by Weak; defeater D \"d\" { likelihood [5%|4%] }")]
    [InlineData("supported by Weak; note \"[a|b]\"")]
    [InlineData("claim G \"g\" { [|evidence E \"e\" { confidence 90% }] }; supported by Weak")]
    public void Diff_WithNothingWorse_Passes(string body)
    {
        using var box = Versions(body);

        Assert.Equal(0, Diff(box, "text").Exit);
    }

    private static Sandbox Versions(string body) =>
        new Sandbox()
            .With("old.scase", $"claim Top \"t\" {{ {WeakeningTests.Side(body, 0)} }}{Weak}")
            .With("new.scase", $"claim Top \"t\" {{ {WeakeningTests.Side(body, 1)} }}{Weak}");

    private static Run Diff(Sandbox box, string format) =>
        box.Run("diff", "./old.scase", "./new.scase", "--fail-on-drop", "--format", format);
}
