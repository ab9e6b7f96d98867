namespace SafetyCaseDsl.Tests.Formats;

/// <summary>Evidence and assumptions have a doubt of 1% each, which add up. An unanswered defeater has 100%.</summary>
public sealed class CitationTests
{
    private const string Argued = """
        <claim id="G"/><artifactReference id="E"/><assertedEvidence source="E" target="G"/>
        """;

    private const string Counter = """<claim id="X"/><assertedInference source="X" target="AIM" isCounter="true"/>""";
    private const string Support = """<artifactReference id="F"/><assertedEvidence id="l" source="F" target="AIM"/>""";
    private const string Assumed = """<claim id="A" assertionDeclaration="assumed"/>""";
    private const string Citing = """<claim id="C" citedElement="G"/>""";

    private const string TeaGoal = """
        {"id": "g", "type": "GOAL", "name": "G", "children": [{"type": "EVIDENCE", "name": "E"}]}
        """;

    public static TheoryData<string, double> Links =>
        new()
        {
            { "", 0.01 },
            { Counter, 1 },
            { Support, 0.02 },
            { Assumed + """<assertedContext source="A" target="AIM"/>""", 0.02 },
            { Assumed + Support.Replace("id=\"l\"", "metaClaim=\"A\""), 0.03 },
            { Support + Counter.Replace("AIM", "l"), 1 },
            { Support + Assumed + """<assertedContext source="A" target="l"/>""", 0.03 },
            { Support.Replace("id=\"l\"", "assertionDeclaration=\"defeated\""), 1 },
            { Support.Replace("id=\"l\"", "assertionDeclaration=\"needsSupport\""), 1 },
            { Support.Replace("id=\"l\"", "reasoning=\"S\"") + """<argumentReasoning id="S"/>""", 0.02 },
            { Counter + Support.Replace("AIM\"", "X\" isCounter=\"true\""), 0.02 },
            { """<assertedInference source="G" target="C"/>""", 0.01 },
        };

    [Theory]
    [MemberData(nameof(Links))]
    public void SacmLink_AimedAtAChainOfCitations_ReachesTheCitedElement(string link, double doubt)
    {
        var chain = """<claim id="C2" citedElement="C"/>""" + Citing;

        Assert.All(["G", "C", "C2"], aim =>
        {
            var assessment = Load(("a.xmi", Sacm(chain + link.Replace("AIM", aim) + Argued)));
            Assert.All(["G", "C", "C2"], name => Expect.Close(doubt, assessment.Doubt(name)));
        });
    }

    [Theory]
    [MemberData(nameof(Links))]
    public void SacmLink_AimedAtACitationOfAnotherFile_ReachesTheCitedElement(string link, double doubt)
    {
        var labelled = Argued.Replace("<claim id=\"G\"", "<claim name=\"G\" id=\"_1\"").Replace("t=\"G\"", "t=\"_1\"");
        var audit = Citing + link.Replace("AIM", "C");
        var native = ("b.scase", "claim G \"g\" { evidence E \"e\" }");
        var byId = audit.Replace("Element=\"G", "Element=\"b.xmi#_1");

        Expect.Close(doubt, Load(("a.xmi", Sacm(byId)), ("b.xmi", Sacm(labelled))).Doubt("G"));
        Expect.Close(doubt, Load(("a.xmi", Sacm(audit)), native).Doubt("G"));
    }

    [Theory]
    [InlineData("""<claim id="C" citedElement="G" assertionDeclaration="defeated"/>""", 1)]
    [InlineData("""<artifactReference id="C" citedElement="E" assertionDeclaration="defeated"/>""", 1)]
    [InlineData("""<claim id="C" citedElement="G" metaClaim="A"/>""" + Assumed, 0.02)]
    public void SacmCitation_WithAStatusOrAMetaClaim_GivesItToTheCitedElement(string citation, double doubt) =>
        Expect.Close(doubt, Load(("a.xmi", Sacm(Argued + citation))).Doubt("G"));

    [Theory]
    [InlineData("C")]
    [InlineData("Manual")]
    public void SacmContext_ThatCitesAnArtifact_SharesAChallengeWithIt(string aim)
    {
        const string Context = """
            <artifactReference id="Manual"/><artifactReference id="C" citedElement="Manual"/>
            <assertedContext source="C" target="G"/><claim id="H"/><assertedEvidence source="Manual" target="H"/>
            """;
        var assessment = Load(("a.xmi", Sacm(Argued + Context + Counter.Replace("AIM", aim))));

        Assert.Equal((1, 1), (assessment.Doubt("G"), assessment.Doubt("H")));
    }

    // H is attacked by a citation of G. What answers the citation denies G; what answers only the attack does not.
    [Theory]
    [InlineData("C", 1)]
    [InlineData("attack", 0.01)]
    public void SacmCitation_ThatAttacks_IsStillRebutted(string aim, double doubtOfCited)
    {
        var attack = $"""
            <claim id="H"/><artifactReference id="F"/><assertedEvidence source="F" target="H"/>
            <assertedInference id="attack" source="C" target="H" isCounter="true"/>
            <artifactReference id="R"/><assertedEvidence source="R" target="{aim}" isCounter="true"/>
            """;
        var assessment = Load(("a.xmi", Sacm(Argued + Citing + attack)));

        Expect.Close(0.02, assessment.Doubt("H"));
        Expect.Close(doubtOfCited, assessment.Doubt("G"));
    }

    [Fact]
    public void SacmRebuttal_OfOneOfTwoAttacks_LeavesTheOther()
    {
        const string Attacks = """
            <claim id="H"/><assertedEvidence source="E" target="H"/>
            <assertedInference id="attack" source="X" target="H" isCounter="true"/>
            <artifactReference id="R"/><assertedEvidence source="R" target="attack" isCounter="true"/>
            """;
        var assessment = Load(("a.xmi", Sacm(Argued + Counter.Replace("AIM", "G") + Attacks)));

        Expect.Close(0.02, assessment.Doubt("H"));
        Assert.Equal(1, assessment.Doubt("G"));
    }

    [Theory]
    [InlineData(Counter, "S", 1, 1)]
    [InlineData(Counter, "C", 1, 1)]
    [InlineData(Counter, "first", 1, 0.01)]
    [InlineData(Assumed + """<assertedContext source="A" target="AIM"/>""", "S", 0.02, 0.02)]
    public void SacmLink_AimedAtASharedReasoning_ReachesEachUse(string link, string aim, double first, double second)
    {
        const string Shared = """
            <claim id="G"/><claim id="H"/><artifactReference id="E"/>
            <argumentReasoning id="S"/><argumentReasoning id="C" citedElement="S"/>
            <assertedEvidence id="first" source="E" target="G" reasoning="S"/>
            <assertedEvidence source="E" target="H" reasoning="S"/>
            """;
        var assessment = Load(("a.xmi", Sacm(Shared + link.Replace("AIM", aim))));

        Expect.Close(first, assessment.Doubt("G"));
        Expect.Close(second, assessment.Doubt("H"));
    }

    [Theory]
    [InlineData("""<claim id="C" citedElement="C"/>""")]
    [InlineData("""<claim id="C" citedElement="D"/><claim id="D" citedElement="C"/>""")]
    public void SacmCitations_InALoop_AreAnError(string loop) =>
        Assert.Equal(Verdict.Invalid, Load(("a.xmi", Sacm(Argued + loop + Counter.Replace("AIM", "C")))).Verdict);

    [Theory]
    [InlineData("citedElement=\"data.xmi#G\"")]
    [InlineData("citedElement=\"Nobody\"")]
    [InlineData("isCitation=\"true\"")]
    public void SacmChallenge_ToACitationOfNothingKnown_IsWarnedOf(string cites)
    {
        var assessment = Load(("a.xmi", Sacm($"{Argued}<claim id=\"C\" {cites}/>{Counter.Replace("AIM", "C")}")));

        Assert.Contains("SC4007", assessment.Codes());
        Assert.Equal((0.01, 1), (assessment.Doubt("G"), assessment.Doubt("C")));
    }

    [Theory]
    [InlineData("""{"type": "GOAL", "citedElementId": "g", "children": [{"type": "GOAL", "isDefeater": true}]}""", 1)]
    [InlineData("""{"type": "GOAL", "citedElementId": "g", "assertionStatus": "DEFEATED"}""", 1)]
    [InlineData("""{"type": "GOAL", "citedElementId": "g", "assumption": "a"}""", 0.02)]
    [InlineData("""{"type": "GOAL", "citedElementId": "g", "children": [{"type": "EVIDENCE"}]}""", 0.02)]
    [InlineData(
        """
            {"id": "c2", "type": "GOAL", "citedElementId": "c1"}, {"id": "c1", "type": "GOAL", "citedElementId": "g"},
            {"type": "GOAL", "defeatsElementId": "c2"}
            """,
        1
    )]
    public void TeaCitation_InTheSameFileOrAnother_PassesOnWhatIsSaidOfIt(string nodes, double doubt)
    {
        static string Tree(string children) =>
            $$$"""{"tree": {"type": "GOAL", "name": "T", "children": [{{{children}}}]}}""";

        Expect.Close(doubt, Load(("a.json", Tree($"{nodes}, {TeaGoal}"))).Doubt("G"));
        Expect.Close(doubt, Load(("a.json", Tree(nodes)), ("b.json", $"{{\"tree\": {TeaGoal}}}")).Doubt("G"));
    }

    [Theory]
    [InlineData("- Claim T: t\n  - Claim ^G\n    - Claim X: x {defeater}", 1)]
    [InlineData("- Claim ^G\n  - Relation R: {counter}\n    - Evidence X: x", 1)]
    [InlineData("- Claim T: t\n  - Link G {defeated}", 1)]
    [InlineData("- Claim T: t\n  - Link G\n    - Evidence F: f\n    - Assumption A: a", 0.03)]
    public void LtacCitation_InTheSameFileOrAnother_PassesOnWhatIsSaidOfIt(string lines, double doubt)
    {
        const string Cited = "- Claim G: g\n  - Evidence E: e";

        Expect.Close(doubt, Load(("a.ltac", $"{lines}\n{Cited}")).Doubt("G"));
        Expect.Close(doubt, Load(("a.ltac", lines), ("b.ltac", Cited)).Doubt("G"));
        Expect.Close(doubt, Load(("a.ltac", lines), ("b.scase", "claim G \"g\" { evidence E \"e\" }")).Doubt("G"));
    }

    [Fact]
    public void LtacChallenge_ToAnElementThatADefeaterCites_DoesNotRebutTheDefeater()
    {
        const string Lines = """
            - Claim T: t
              - Evidence F: f
              - Claim D: d {defeater}
                - Claim ^G
                  - Evidence X: x {counter}
            """;

        Assert.Equal(1, Load(("a.ltac", Lines), ("b.ltac", "- Claim G: g\n  - Evidence E: e")).Doubt("T"));
    }

    [Fact]
    public void Gsn2xChallenge_ToAnAwayElement_ReachesIt() =>
        Assert.Equal(
            1,
            Load(("a.yaml", "G0: { supportedBy: G }\nCG: { challenges: G }"), ("b.yaml", "G: { supportedBy: Sn }\nSn:"))
                .Doubt("G")
        );

    private static string Sacm(string parts) =>
        $"""<p:ArgumentPackage xmlns:p="http://www.omg.org/spec/SACM/2.3">{parts}</p:ArgumentPackage>""";

    private static Assessment Load(params (string Name, string Text)[] files)
    {
        var entry = ("case.scase", string.Join('\n', files.Select(file => $"import \"{file.Name}\"")));
        return Case.Load(new CaseOptions { DefaultConfidence = 0.99m }, [entry, .. files]).Assess();
    }
}
