using System.Text.RegularExpressions;
using CsCheck;
using SafetyCaseDsl.Syntax;

namespace SafetyCaseDsl.Tests.Syntax;

public sealed class FormatterTests
{
    private static readonly string[] Sources =
    [
        .. Repository
            .Files("tests/cases/core", "*.scase")
            .Append("tests/cases/models/markov.scase")
            .Select(path => File.ReadAllText(Repository.PathOf(path)))
            .Where(text => !text.Contains("import")),
    ];

    private static readonly Gen<string> Messy = Gen.OneOf(
            Gen.OneOf(Sources),
            RandomCase.Any(independentLegs: true).Select(sample => sample.Text)
        )
        .Select(Gen.Int, Scramble);

    [Fact]
    public void Format_OfAMessyFile_IsTheOneLayout() =>
        Assert.Equal(
            """
            // head
            claim Risk "t" { // why
              require confidence >= 99 %
              SIL3 low demand

              evidence Tests "e" { belief pfd <= 1E-03 confidence 0.990 } // after
              leg L "l" { }
            }

            """.ReplaceLineEndings("\n"),
            Format(
                "\n\n// head  \nCLAIM   Risk \"t\"\n{ // why\n\nRequire confidence>=99 %;sil3 LOW demand\n\n\n"
                    + "\tevidence Tests \"e\" {\nbelief PFD<=1E-03 confidence 0.990;} // after\nleg L \"l\" {\n}\n\n}"
            )
        );

    [Fact]
    public void Format_Twice_ChangesNothingMore() =>
        Messy.ForAll(200, text => Assert.Equal(Format(text), Format(Format(text))));

    [Fact]
    public void Format_KeepsEveryComment() =>
        Messy.ForAll(200, text => Assert.Equal(Comments(text), Comments(Format(text))));

    [Fact]
    public void Format_ChangesNoFigure() =>
        Messy.ForAll(100, text => Assert.Equal(Case.Of(text).Everything(), Case.Of(Format(text)).Everything()));

    [Fact]
    public void Format_OfALongList_WrapsAfterACommaAndKeepsItsNames()
    {
        var names = Enumerable.Range(0, 60).Select(index => $"Evidence{index}").ToList();
        var formatted = Format($"claim T \"t\" {{ supported by {string.Join(",", names)} }}");

        Assert.All(formatted.Split('\n'), line => Assert.InRange(line.Length, 0, 120));
        Assert.Equal(names, Regex.Matches(formatted, @"Evidence\d+").Select(match => match.Value));
        Assert.Equal(formatted, Format(formatted));
    }

    [Fact]
    public void Fmt_OnASyntaxError_LeavesTheFileAlone()
    {
        using var box = new Sandbox()
            .With("bad.scase", "claim   T \"t\" { requier x }")
            .With("good.scase", "claim   T \"t\"");

        Assert.Equal(1, box.Run("fmt", "./good.scase", "--check").Exit);
        Assert.Equal("claim   T \"t\"", box.Read("good.scase"));
        Assert.Equal(2, box.Run("fmt", "./bad.scase", "./good.scase").Exit);
        Assert.Equal(
            ("claim   T \"t\" { requier x }", "claim T \"t\"\n"),
            (box.Read("bad.scase"), box.Read("good.scase"))
        );
        Assert.Equal(0, box.Run("fmt", "./good.scase", "--check").Exit);
    }

    private static string Format(string text) =>
        Formatter.Format(new("", "", text), new())
        ?? throw new InvalidOperationException($"It has a syntax error:\n{text}");

    private static List<string> Comments(string text) =>
        [.. Regex.Matches(text, @"//.*|/\*(?s:.*?)\*/").Select(match => match.Value.Trim())];

    // Puts blanks, line ends and comments wherever the language allows them.
    private static string Scramble(string text, int seed)
    {
        var (random, count) = (new Random(seed), 0);
        string Any(params string[] choices) => choices[random.Next(choices.Length)].Replace("#", $"{count++}");
        string Blank() => Any(" ", " ", " ", " ", "  ", "\t", " /* c# */ ");
        string Break() => Any("\n", "\n", "\n\n\n", " // c#\n", "\n  // c#\n", "\n/* c#\n more */\n");
        return Regex.Replace(text, "//.*|\"[^\"]*\"|[ ;,{}\n]", match => match.Value switch
            {
                " " => Blank(),
                ";" or "\n" => match.Index > 0 && match.Value == "\n"
                    ? "\n" + Any("", "", Break())
                    : Any(";", ";;", Break()),
                "," => "," + Any(" ", Break()),
                "{" or "}" => Any("", "", Break()) + match.Value + Any("", " ", Break()),
                var other => other,
            });
    }
}
