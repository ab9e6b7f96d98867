namespace SafetyCaseDsl.Tests.Patterns;

public sealed class ParameterTests
{
    private const string Sure = "parameter X\nclaim Top \"t\" { evidence E \"e\" { confidence $X } }";

    [Fact]
    public void Default_IsANamedConstant_AndMayUseThoseAbove()
    {
        var result = Case.Of(
            "parameter A = 98%; parameter B = $A\nclaim G \"{B} {C} $B\" { evidence E \"e\" { confidence $B } }"
        );

        Expect.Close(0.02, result.Doubt("G"));
        Assert.Equal("98% {C} $B", result.Get("G").Text);
    }

    [Theory]
    [InlineData("", "SC2042")]
    [InlineData("X = 9%; Y = 1", "SC2041")]
    [InlineData("X = 9%; X = 99%", "SC2003")]
    [InlineData("X = \"99%\"", "SC2043")]
    [InlineData("X = High", "SC2043")]
    [InlineData("X = $Y", "SC2041")]
    public void ValueThatDoesNotFit_IsAnError(string values, string code) =>
        Case.Of($"import \"p.scase\" as A {{ {values} }}", ("p.scase", Sure)).Refused(code);

    [Theory]
    [InlineData("import \"p.scase\" as A { Hazard = 1 }", "SC2053", "Did you mean 'Hazard'?")]
    [InlineData("case \"c\" { default confidence 99% }; import \"p.scase\" as A { Hazard = 1 }", "SC2052", "'A.Dry'")]
    [InlineData("import \"p.scase\" as A { Hazard = 1 }; claim T \"t\" { supported by A }", "SC2001", "'A.Top'?")]
    [InlineData("import \"p.scase\" as A { Hazard = 1, Other = 2 }", "SC1011", "\"Fire\"; Target")]
    [InlineData("claim T \"t\" { import \"p.scase\" }", "SC2005", "Add 'as'")]
    public void LikelySlip_GetsItsOwnAdvice(string text, string code, string advice)
    {
        var result = Case.Of(text, ("p.scase", "parameter Hazard\nclaim Top \"{Hazrd}\" { assumption Dry \"d\" }"));

        Assert.Contains(advice, result.Diagnostics.First(diagnostic => diagnostic.Code == code).Message);
    }

    [Fact]
    public void ValueInAnotherUnit_IsNotReadInThePatternsUnit() =>
        Case.Of(
                "import \"p.scase\" as A { X = 1e-3 per year }",
                ("p.scase", "parameter X\nclaim Top \"t\" { rate <= $X per hour; undeveloped }")
            )
            .Refused("SC2043", "per year");

    [Fact]
    public void AnyWordBeforeTheSign_IsAName()
    {
        var pattern = "parameter confidence\nclaim Top \"t\" { evidence E \"e\" { confidence $confidence } }";

        Expect.Close(0.2, Case.Of("import \"p.scase\" as A { confidence = 80% }", ("p.scase", pattern)).Doubt("A.Top"));
    }

    [Fact]
    public void NameAsAValue_IsLookedUpWhereTheImportStands()
    {
        var result = Case.Of(
            "assumption Power \"outer\" { confidence 80% }\nimport \"p.scase\" as A { X = Power }",
            (
                "p.scase",
                "parameter X\nassumption Power \"inner\" { confidence 99% }\n"
                    + "claim Top \"t\" { assumes $X, Power; evidence E \"e\" { confidence 100% } }"
            )
        );

        Expect.Close(0.21, result.Doubt("A.Top"));
    }

    [Fact]
    public void Value_GoesToEachOwnFileThatDeclaresIt()
    {
        var result = Case.Of(
            "import \"p.scase\" as A { X = 70% }",
            ("p.scase", $"import \"own.scase\"\n{Sure}\nassess Top {{ assumes Own }}"),
            ("own.scase", "parameter X = 99%\nassumption Own \"o\" { confidence $X }")
        );

        Expect.Close(0.6, result.Doubt("A.Top"));
    }

    [Fact]
    public void PlainImportOfAPattern_IsAnError() => Case.Of("import \"p.scase\"", ("p.scase", Sure)).Refused("SC2042");

    [Fact]
    public void ChangedValue_LapsesThePin()
    {
        using var box = new Sandbox()
            .With("case.scase", "claim G \"g\" { require confidence >= 50%; import \"p.scase\" as A { X = 80% } }")
            .With("p.scase", Sure + "\nassess E { artifact \"report.txt\" }")
            .With("report.txt", "Signed.");
        box.Run("pin", "./case.scase");
        var before = box.Run("gate", "./case.scase").Exit;
        box.With("case.scase", box.Read("case.scase").Replace("80%", "99%"));

        Assert.Equal((0, 1), (before, box.Run("gate", "./case.scase").Exit));
    }

    [Theory]
    [InlineData(Sure)]
    [InlineData("parameter X\nclaim G \"{X}\" { require confidence >= 9%; evidence E \"e\" { confidence 99% } }")]
    [InlineData("parameter X\nimport \"{X}\" as Part\nclaim G \"g\" { supported by Part.Top }")]
    [InlineData("parameter X\nimport \"{X}\"\nclaim G \"g\" { supported by Elsewhere }")]
    public void PatternByItself_IsChecked_AndNeverPasses(string pattern)
    {
        using var box = new Sandbox().With("p.scase", pattern);

        Assert.Equal(["SC2049"], Case.Of(pattern).Codes());
        Assert.Equal(0, box.Run("check", "./p.scase").Exit);
        Assert.Equal(2, box.Run("gate", "./p.scase", "--min-confidence", "1%").Exit);
    }

    [Fact]
    public void PatternByItself_HasItsMistakesFound() =>
        Case.Of(Sure + "\nassess Top { assumes Nowhere }").Refused("SC2", "Nowhere");
}
