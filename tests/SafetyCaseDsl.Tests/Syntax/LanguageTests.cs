namespace SafetyCaseDsl.Tests.Syntax;

public sealed class LanguageTests
{
    [Theory]
    [InlineData("pfd <= 0.001")]
    [InlineData("PFD ≤ 1E-03")]
    [InlineData("pfd < 10^-3")]
    [InlineData("pfd <= 1e\u22123")]
    [InlineData("pfd\u00A0<=\u00A00.1 %")]
    [InlineData("pfd<=.001")]
    [InlineData("pfd /* why */ <= 1_0e-4 // so")]
    [InlineData("sil3 Low Demand")]
    public void Bound_InAnySpelling_IsTheSame(string bound) =>
        Expect.Close(
            1e-3,
            Case.Of(
                    $"claim T \"t\"\n// brace below\n{{ {bound}\n evidence E \"e\" {{ belief perfect confidence 0 }} }}"
                )
                .Result.Evaluation!.Argument.Tops[0]
                .Facts.Bound!.Value.Value
        );

    [Theory]
    [InlineData("Risk", "Risk")]
    [InlineData("by", "by")]
    [InlineData("SIL3", "SIL3")]
    [InlineData("G1.2-a_", "G1.2-a_")]
    [InlineData("安全性", "安全性")]
    [InlineData("`1st claim; {x}`", "1st claim; {x}")]
    [InlineData("`a``b`", "a`b")]
    [InlineData("Cafe\u0301", "Café")]
    public void Name_OfAnyKind_IsKept(string written, string name) =>
        Expect.Close(
            0.3,
            Case.Of(
                $"claim T \"t\" {{ supported by F,\n // next\n {written} }}\n"
                    + $"evidence {written} \"e\" {{ confidence 90% }}; evidence F \"f\" {{ confidence 80% }}"
            )
                is var assessment
            && assessment.Get(name).Kind == "evidence"
                ? assessment.Doubt("T")
                : null
        );

    [Theory]
    [InlineData("\"a \\\"b\\\" \\\\ \\n c\\d // e\"", "a \"b\" \\ \n c\\d // e")]
    [InlineData("\"\"\"\n    one\n      \"two\"\n\n    three\n    \"\"\"", "one\n  \"two\"\n\nthree")]
    [InlineData("“pasted “quoted” text”", "pasted “quoted” text")]
    [InlineData("„deutsch“", "deutsch")]
    [InlineData("\"\"", "")]
    public void Text_InAnyQuotes_IsRead(string written, string text) =>
        Assert.Equal(text, Case.Of($"claim T {written}").Get("T").Text);

    [Fact]
    public void States_NamedLikeKeywords_AndJoinedByAnArrow_AreNames() =>
        Expect.Close(
            0.01,
            Case.Of(
                    """
                    claim T "t" { mtbhe >= 3 hours; evidence E "e" { confidence 99%
                      markov { start Start; hazard Hazard; Start->Half-way 1; Half-way→Hazard 0.5 } } }
                    """
                )
                .Doubt("T")
        );

    [Fact]
    public void Import_WithABackslashBeforeAnN_IsAPath() =>
        Expect.Close(
            0.1,
            Case.Of(
                    "import \".\\new.scase\"\nclaim T \"t\" { supported by E }",
                    ("new.scase", "evidence E \"e\" { confidence 90% }")
                )
                .Doubt("T")
        );

    [Fact]
    public void DefaultConfidence_OfAnImportedFile_DoesNotCount()
    {
        var assessment = Case.Of(
            "import \"b.scase\"\nclaim T \"t\" { supported by E }",
            ("b.scase", "case \"b\" { default confidence 99% }\nevidence E \"e\"")
        );

        Assert.Equal((1, "SC2028"), (assessment.Doubt("T"), assessment.Codes().Single()));
    }
}
