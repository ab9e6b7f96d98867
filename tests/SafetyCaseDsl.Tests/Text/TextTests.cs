using System.Text;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Tests.Text;

public sealed class TextTests
{
    private const string Clean =
        "claim Café \"Größe – “fine”\" {\n  require confidence >= 90%\n  evidence E \"\"\"\n    two\n"
        + "    lines\"\"\" { confidence 99% }\n}\n";

    [Theory]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-8", false, "\r")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16", false, "\n")]
    [InlineData("utf-16BE", true, "\n")]
    [InlineData("utf-32", true, "\n")]
    [InlineData("windows-1252", false, "\r\n")]
    public void File_HoweverSaved_GivesTheCleanResult(string name, bool marked, string lineEnd)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        byte[] bytes = [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean.Replace("\n", lineEnd))];

        Assert.Equal(Case.Of(Clean).ToJson(), Case.LoadBytes(new(), ("case.scase", bytes)).Assess().ToJson());
    }

    [Fact]
    public void File_InTwoEncodings_IsRefusedWithTheLine() =>
        Assert.Contains(
            "line 7",
            Case.LoadBytes(new(), ("case.scase", [.. Encoding.UTF8.GetBytes(Clean), .. "// "u8, 0xE9, 0x20]))
                .Assess()
                .Errors()
                .Single()
                .Message
        );

    [Theory]
    [InlineData("Vie\u0323\u0302t", "Việt")]
    [InlineData("\u1112\u1161\u11AB", "한")]
    [InlineData("\u304B\u3099", "が")]
    public void Accents_Decomposed_AreComposed(string decomposed, string composed) =>
        Assert.Equal(composed, Accents.Compose(decomposed));

    [Theory]
    [InlineData(0, "100%", "0%")]
    [InlineData(1, "0%", "100%")]
    [InlineData(0.99999, "0%", "100%")]
    [InlineData(0.01, "99%", "1%")]
    [InlineData(0.010000000000000009, "99%", "1%")]
    [InlineData(0.0100001, "98.99%", "1.01%")]
    [InlineData(1.234e-9, "99.999999876%", "1.24e-9")]
    [InlineData(1e-20, ">99.9999999999%", "1e-20")]
    public void Rounding_OfADoubt_NeverFlatters(double doubt, string confidence, string shown) =>
        Assert.Equal((confidence, shown), (Show.Confidence(doubt), Show.Doubt(doubt)));

    [Fact]
    public void Rounding_OfOtherFigures_NeverFlatters() =>
        Assert.Equal(
            ["0.999", "1e-3", "1.01e-3", "9.99e5", "unbounded"],
            [
                Show.Volume(0.99999),
                Show.Up(3e-4 + 1e-4 + 6e-4),
                Show.Up(1.0001e-3),
                Show.Down(999_999),
                Show.Up(double.PositiveInfinity),
            ]
        );
}
