using System.Text;
using SafetyCaseDsl.Syntax;

namespace SafetyCaseDsl.Tests.Formats;

public sealed class ReaderTests
{
    public static TheoryData<string> Formats => [.. Samples.All.Keys];

    [Theory]
    [MemberData(nameof(Formats))]
    public void Sample_InAnyFormatAndUnderAnyName_IsTheSameArgument(string format)
    {
        var assessment = Case.Foreign("case.txt", Samples.All[format]);

        Assert.Empty(assessment.Diagnostics);
        Assert.Equal(["G Assumes A", "G ChallengedBy CG", "G SupportedBy S", "S SupportedBy Sn"], assessment.Links());
        Assert.Equal((1, 0.01, 0.01), (assessment.Doubt("G"), assessment.Doubt("S"), assessment.Doubt("A")));
    }

    [Fact]
    public void LegacyTea_WithRepeatedEvidence_SharesItOnlyIfItIsTheSame()
    {
        var assessment = Case.Foreign(
            "a.json",
            """
            {"name": "c", "goals": [{"name": "G", "short_description": "g", "long_description": "N/A",
              "keywords": "brakes", "property_claims": [
                {"name": "P", "evidence": [{"name": "E", "short_description": "one"}]},
                {"name": "P", "evidence": [
                  {"name": "E", "short_description": "one"}, {"name": "E", "short_description": "two"}]}]}]}
            """
        );

        Expect.Close(0.02, assessment.Doubt("G"));
        Assert.Equal(
            ["keywords: brakes"],
            assessment.Result.Evaluation!.Argument.Named["G"].Statements.OfType<NoteSyntax>().Select(note => note.Text)
        );
    }

    // Everything that states no confidence has 99%.
    [Theory]
    [InlineData("G: { supportedBy: [Sn, CSn] }\nSn:\nCSn:", 1)]
    [InlineData("G: { supportedBy: Sn, defeatedRelation: Sn }\nSn:", 1)]
    [InlineData("G: { supportedBy: Sn }\nSn: { undeveloped: yes }", 1)]
    [InlineData("G: { supportedBy: Sn }\nSn:\nCG: { challenges: G, defeated: true }", 1)]
    [InlineData("G: { supportedBy: Sn }\nSn:\nCG: { challenges: G }\nCSn: { challenges: G -> CG }", 0.02)]
    [InlineData(
        "G: { supportedBy: Sn }\nSn:\nCG: { challenges: G }\nCSn: { challenges: CG }\nCG2: { challenges: CSn }",
        1
    )]
    [InlineData(
        "G: { supportedBy: Sn }\nSn:\nCG: { challenges: G }\nG2: { challenges: CG, supportedBy: CSn }\nCSn:",
        1
    )]
    [InlineData(
        "G: { supportedBy: Sn }\nSn:\nCG: { challenges: G, supportedBy: [CSn1, CSn2] }\nCSn1:\nCSn2:\n"
            + "CSn3: { challenges: CG -> CSn1 }",
        1
    )]
    [InlineData("- Claim G: g\n  - Evidence E: e\n  - Relation R: {isCounter}\n    - Link E", 1)]
    [InlineData("- Claim G: g\n  - Evidence E: e\n  - Claim H: h\n    - Link E {counter}\n    - Evidence F: f", 1)]
    [InlineData("- Claim G: g\n  - Relation R: {defeated}\n    - Evidence E: e", 1)]
    [InlineData("- Claim G: g {needssupport}\n  - Evidence E: e", 1)]
    [InlineData("- Claim G: g\n  - Evidence E: e\n  - Justification J: j\n    - Evidence F: f", 0.02)]
    [InlineData(
        """
            {"tree": {"type": "GOAL", "name": "G", "assumption": "a", "context": ["c"], "children": [
              {"type": "EVIDENCE", "name": "E"}]}}
            """,
        0.02
    )]
    [InlineData(
        """
            {"tree": {"type": "GOAL", "name": "G", "assertionStatus": "DEFEATED", "children": [
              {"type": "EVIDENCE", "name": "E"}]}}
            """,
        1
    )]
    [InlineData(
        """
            <p:AssuranceCasePackage xmlns:p="http://www.omg.org/spec/SACM/2.3"><argumentPackage>
              <claim id="G"/><artifactReference id="E"/>
              <assertedEvidence source="E" target="G" assertionDeclaration="defeated"/>
            </argumentPackage></p:AssuranceCasePackage>
            """,
        1
    )]
    [InlineData(
        """
            {"tree": {"id": "g", "type": "GOAL", "name": "G", "children": [
              {"type": "EVIDENCE"}, {"type": "EVIDENCE", "defeatsElementId": "g"}]}}
            """,
        1
    )]
    [InlineData(
        """
            {"goals": [{"name": "G", "property_claims": [
              {"evidence": [{"name": "E"}]}, {"evidence": [{"name": "E", "assumption": "a"}]}]}]}
            """,
        0.02
    )]
    public void CounterEvidenceAndStatus_AreNeverDropped(string text, double doubt) =>
        Expect.Close(doubt, Case.Foreign("case.txt", text).Doubt("G"));

    [Theory]
    [InlineData("G1:\n  supportedBy: Sn1\nSn1:\n  CG1:\n    challenges: G1", "SC4002", 4)]
    [InlineData("G1:\n  supportedBy: Sn1\n  SupportedBy: Sn1\nSn1:", "SC4001", 3)]
    [InlineData("G1:\n  suportedBy: Sn1", "SC4004", 2)]
    [InlineData("G1:\n  undeveloped: perhaps", "SC4002", 2)]
    [InlineData("G1:\nX1:", "SC4003", 2)]
    [InlineData("G1:\n  text: a: b", "SC1001", 2)]
    [InlineData("Sn1:\n  safetycase: |\n    note \"n\"\n    confidence 99", "SC2010", 4)]
    [InlineData("G1:\nG2:\nCG1:\n  challenges: G1 -> G2", "SC4006", 4)]
    [InlineData("module:\n  name: m\n  extends: [{ module: x, develops: { G1: [G2] } }]\nG2:", "SC4005", 3)]
    [InlineData("- Claim G: g\n  - Claim H: h {conter}", "SC4009", 2)]
    [InlineData("- Claim G: g\n    - Claim H: h\n  - Claim I: i", "SC4009", 3)]
    [InlineData(
        "{\"tree\": {\"type\": \"GOAL\", \"children\": [\n"
            + "{\"type\": \"EVIDENCE\", \"isDefeater\": true, \"defeatsElementId\": \"x\"}]}}",
        "SC4002",
        2
    )]
    [InlineData("- Claim G: g\n  - Relation R: {counter}\n    - Evidence X: x {counter}", "SC4009", 3)]
    [InlineData("- Claim G: g\n  - Evidence X: x {counter}.", "SC4009", 2)]
    [InlineData("""{"tree": {"type": "GOAL", "is_defeater": true}}""", "SC4004", 1)]
    public void Fault_InAForeignFile_IsReportedAtItsLine(string text, string code, int line) =>
        Assert.Equal(
            (code, line),
            Case.Foreign("case.txt", text).Diagnostics.Select(found => (found.Code, found.Line)).Single()
        );

    [Theory]
    [InlineData("""<assertedEvidence source="X" target="G" isCounter="false"/>""", 0.02)]
    [InlineData("""<assertedEvidence source="X" target="G" iscounter="yes"/>""", 1.0)]
    [InlineData("""<assertedEvidence source="X" target="G"><isCounter>true</isCounter></assertedEvidence>""", 1.0)]
    [InlineData("""<assertedEvidence source="X" target="G" isAbstract="true"/>""", 1.0)]
    [InlineData("""<assertedCounterEvidence source="X" target="G"/>""", 1.0)]
    [InlineData("""<claim id="H"><assertedEvidence source="X" target="G" isCounter="true"/></claim>""", 1.0)]
    [InlineData("""<assertedEvidence source="X" target="G" assertionDeclaration="defeted"/>""", null)]
    [InlineData("""<assertedRefutation source="X" target="G"/>""", null)]
    public void SacmLink_ThatIsNotPlainlySupport_IsNeverReadAsIt(string link, double? doubt) =>
        Assert.Equal(
            doubt,
            Case.Foreign(
                    "a.xml",
                    $"""
                    <p:AssuranceCasePackage xmlns:p="http://www.omg.org/spec/SACM/2.3"><argumentPackage>
                      <claim id="G"/><artifactReference id="E"/><artifactReference id="X"/>
                      <assertedEvidence source="E" target="G"/>{link}
                    </argumentPackage></p:AssuranceCasePackage>
                    """
                )
                .Find("G")
                ?.Doubt
        );

    [Fact]
    public void Module_ThatExtendsAnother_DevelopsItsGoal() =>
        Expect.Close(
            0.1,
            Case.Load(
                    new(),
                    ("a.yaml", "module: { name: A, uses: b.yaml }\nG1: { undeveloped: true }"),
                    (
                        "b.yaml",
                        "module: { name: B, extends: [{ module: A, develops: { G1: [Sn1] } }] }\n"
                            + "Sn1: { safetycase: confidence 90% }"
                    )
                )
                .Assess()
                .Doubt("G1")
        );

    /// <summary>SAFETYCASE_FUZZ_ROUNDS makes it longer.</summary>
    [Fact]
    public void Readers_OnMutatedFiles_NeverCrash()
    {
        const string Evidence = "claim T \"t\" { pfd <= 1e-3; require volume >= 1; evidence E \"e\" { ";
        string Read(string path) => File.ReadAllText(Repository.PathOf(path));
        List<(string? Case, string Name, byte[] Bytes)> seeds =
        [
            .. Samples
                .All.Values.Concat(Repository.Files("tests/cases", "*.scase").Select(Read))
                .Select(text => ((string?)null, "a.txt", Encoding.UTF8.GetBytes(text))),
            .. Repository
                .Files("tests/cases/live/reports", "*")
                .Select(path =>
                    (
                        path.EndsWith("csv", StringComparison.Ordinal) ? "observed from \"a\"" : "tests \"a\"",
                        "a",
                        Encoding.UTF8.GetBytes(Read(path))
                    )
                ),
            (
                "compliance \"a\" for pfd <= 1e-3",
                "a",
                Encoding.UTF8.GetBytes(Read("tests/cases/models/checklists/routes.yaml"))
            ),
            (
                "compliance \"a\" for pfd <= 1e-3",
                "a",
                "phase;id;rank;status;weight\nP;;;;2\nP/Q;A;V;\"met\";\n"u8.ToArray()
            ),
            ("observed from \"a\"", "a", Sheets.Workbook("hours|failures\n5|1")),
        ];
        var others = seeds.FindAll(seed => seed.Case is not null || !seed.Bytes.AsSpan().Contains((byte)'%'));
        var rounds = int.TryParse(Environment.GetEnvironmentVariable("SAFETYCASE_FUZZ_ROUNDS"), out var asked)
            ? asked
            : 3_000;
        for (var round = 0; round < rounds; round++)
        {
            var random = new Random(round);
            var (statement, name, bytes) =
                round % 2 == 0 ? seeds[random.Next(seeds.Count)] : others[random.Next(others.Count)];
            var mutated = (name, Mutate(bytes, random));
            var fault = Record.Exception(() =>
            {
                var assessment = (
                    statement is null
                        ? Case.LoadBytes(new(), mutated)
                        : Case.LoadBytes(
                            new(),
                            ("c.scase", Encoding.UTF8.GetBytes($"{Evidence}{statement} }} }}")),
                            mutated
                        )
                ).Assess();
                Assert.Equal(assessment.Errors().Count > 0, assessment.ToJson().Contains("\"verdict\": \"invalid\""));
            });
            Assert.True(
                fault is null,
                fault is null ? "" : $"Round {round}: {fault}\n{Encoding.UTF8.GetString(mutated.Item2)}"
            );
        }
    }

    private static byte[] Mutate(byte[] seed, Random random)
    {
        string[] splinters =
        [
            "{",
            "}",
            "[",
            "]",
            "\"",
            "\"\"\"",
            "`",
            "\n",
            ",",
            ";",
            ":",
            "- ",
            "  ",
            "->",
            "&a ",
            "*a",
            "<",
            "/*",
            "0",
            "e99",
            "e-300",
            "%",
            "\\",
            "\\ud800",
            "é",
            "\t",
            "(",
            "^",
            "!",
            "? ",
        ];
        var bytes = seed.ToList();
        for (var edits = 1 + random.Next(3); edits > 0 && bytes.Count > 0; edits--)
        {
            var (at, from) = (random.Next(bytes.Count), random.Next(bytes.Count));
            var action = random.Next(6);
            var inserted = action switch
            {
                0 => [(byte)random.Next(256)],
                1 or 2 => Encoding.UTF8.GetBytes(splinters[random.Next(splinters.Length)]),
                3 => bytes.GetRange(from, Math.Min(random.Next(60), bytes.Count - from)).ToArray(),
                _ => [],
            };
            bytes.RemoveRange(at, action is 1 or 3 ? 0 : Math.Min(action == 5 ? random.Next(40) : 1, bytes.Count - at));
            bytes.InsertRange(at, inserted);
        }

        return [.. bytes];
    }
}
