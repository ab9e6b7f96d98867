using System.Xml.Linq;

namespace SafetyCaseDsl.Tests.Formats;

public sealed class InstanceExportTests : IDisposable
{
    private static readonly string[] PlainFormats = ["tea", "ltac", "sacm"];

    private readonly Sandbox box = SmallLog.Box();

    public static TheoryData<string> HostileCells =>
        [
            "x\" }; claim Evil \"e\" { note \"",
            "x\nconfidence 100%\n- Claim Evil: e\nEvil: { text: e }",
            "x\u0085confidence 100%\u2028claim Evil \u201Ce\u201D\u2029y",
            "`; claim Evil `\\",
            "\"\"\" /* // $Id {Id} \\n",
            "<script>alert(1)</script> ]]> &amp; \"]; Evil [label=\"",
            "=1+1, b -> c: {defeated} (u) #x",
            "a1\u00A0b\u001B[0m\u202E {defeated} (u)",
        ];

    public void Dispose() => box.Dispose();

    [Theory]
    [InlineData("table")]
    [InlineData("discharged")]
    [InlineData("own-copies")]
    public void WorkedCase_WrittenOut_KeepsEveryFigureAndTag(string name) =>
        AssertReadsBack(Repository.PathOf($"tests/cases/patterns/{name}.scase"));

    [Fact]
    public void Import_OfAThousandRows_WritesThemIntoTheImportingFile()
    {
        box.With("log.csv", "Id,Hazard\n" + string.Concat(Enumerable.Range(1, 1000).Select(row => $"H{row},h\n")));

        var run = box.Run("import", "./case.scase", "-o", "./out/flat.scase");

        Assert.Contains("cannot hold patterns and tables", run.Error);
        Assert.Equal(
            ["flat.common.scase", "flat.scase"],
            Directory.GetFiles(box["out"]).Select(Path.GetFileName).Order()
        );
        Assert.Contains("\n  claim H1000.Top \"h is mitigated\" {\n", box.Read("out/flat.scase"));
    }

    [Theory]
    [MemberData(nameof(HostileCells))]
    public void HostileCell_InEveryExport_StaysText(string text)
    {
        static string Cell(string text) => $"\"{text.Replace("\"", "\"\"")}\"";
        var name = text.Replace('\n', ' ');
        box.With("log.csv", $"Id,Text,Why,{Cell(text)}\n{Cell(text)},{Cell(text)},{Cell(name)},{Cell(text)}\n")
            .With(
                "case.scase",
                $"assumption `{name.Replace("`", "``")}` \"a\" {{ confidence 99% }}\n"
                    + "claim Safe \"s\" { import \"p.scase\" for each row of \"log.csv\" as Id }"
            )
            .With(
                "p.scase",
                """
                parameter Text; parameter Why
                claim Top "{Text}" {
                  pfd <= 1e-2; tag Own "{Text}!"; note "{Text}"; url "{Text}"
                  evidence Trial "t" { observed 900 demands, 0 failures; prior uniform; given all by $Why }
                  defeater D "{Text}" { likelihood 1%; accepted "{Text}" }
                }
                """
            );

        AssertReadsBack(box["case.scase"]);
        Assert.All(PlainFormats, format =>
        {
            var back = Case.Foreign("a.txt", Export(format));
            Assert.Empty(back.Errors());
            var elements = back.Result.Evaluation!.Argument.Elements;
            Assert.Equal(5, elements.Count);
            Assert.DoesNotContain(elements, element => element.Facts.Defeated);
        });
        Assert.DoesNotContain(XDocument.Parse(Export("svg")).Descendants(), node => node.Name.LocalName == "script");
        Assert.DoesNotContain("<script", Export("mermaid"));
        Assert.DoesNotContain("Evil [label=\"", Export("dot"));
        Assert.DoesNotMatch("(?m)(^|,)\"=", Export("csv"));
    }

    [Theory]
    [InlineData("a }; confidence 100% {.csv", 0)]
    [InlineData("a.csv\u201D", 2)]
    public void PathFromACell_IsWrittenAsItIsOrRefused(string file, int exit)
    {
        box.With("case.scase", "claim Safe \"s\" { import \"p.scase\" for each row of \"data/log.csv\" as Id }")
            .With("data/log.csv", $"Id,Log\nH1,{file}\n")
            .With($"data/{file}", "demands,failures\n900,0\n")
            .With(
                "p.scase",
                "parameter Log\nclaim T \"t\" { pfd <= 1e-2\n"
                    + "evidence E \"e\" { observed from \"{Log}\"; prior uniform; given all by Ideal } }"
                    + Case.Ideal
            );

        Assert.Equal(0, box.Run("check", "./case.scase").Exit);
        Assert.Equal(exit, box.Run("import", "./case.scase", "-o", "./flat.scase").Exit);
        if (exit == 0)
        {
            AssertReadsBack(box["case.scase"]);
        }
    }

    [Fact]
    public void CellWithALineBreak_IsNoName()
    {
        box.With("hazard.scase", "parameter Hazard\nclaim Top \"t\" { tag $Hazard \"x\" }")
            .With("log.csv", "Id,Hazard\nH1,\"a\nb\"\n");

        Assert.Contains("has a line break", box.Run("check", "./case.scase").Error);
    }

    [Theory]
    [InlineData(
        "legs independent because R; leg L1 \"l\" { supported by A.Top }; leg L2 \"l\" { supported by B.Top }",
        2
    )]
    [InlineData("leg L1 \"l\" { supported by A.Top }; leg L2 \"l\" { supported by B.Top }", 0)]
    [InlineData("pfd <= 1e-3; combine 1oo2 common cause 1% because R; supported by A.Top, B.Top", 2)]
    [InlineData("pfd <= 1e-1; combine series; supported by A.Top, B.Top", 0)]
    public void CopiesThatGetNoCredit_AreNotWrittenOutAsStrangers(string body, int exit)
    {
        box.With(
                "case.scase",
                "import \"p.scase\" as A; import \"p.scase\" as B; assumption R \"r\" { confidence 100% }\n"
                    + $"claim T \"t\" {{ {body} }}"
            )
            .With("p.scase", "import \"power.scase\"; claim Top \"t\" { pfd <= 1e-2; supported by Power }")
            .With(
                "power.scase",
                "claim Power \"p\" { pfd <= 1e-2; evidence E \"e\" { belief pfd <= 1e-2 confidence 90% } }"
            );

        Run[] runs =
        [
            box.Run("export", "./case.scase", "--to", "gsn2x"),
            box.Run("import", "./case.scase", "-o", "./flat.scase"),
        ];

        Assert.All(runs, run => Assert.Equal((exit, exit == 2), (run.Exit, run.Error.Contains("would come back"))));
    }

    [Theory]
    [InlineData("assumes A; evidence E \"e\"")]
    [InlineData("assumes A")]
    [InlineData("evidence E \"e\" { assumes A }")]
    [InlineData("strategy S \"s\" { assumes A; evidence E \"e\" }")]
    [InlineData("strategy S \"s\" { assumes A }")]
    [InlineData("evidence E \"e\"; assumption B \"b\" { assumes A }")]
    [InlineData("evidence E \"e\"; defeater D \"d\" { assumes A; rebutted by E }")]
    public void DischargedAssumption_ThroughAnyFormat_IsNoMoreConfident(string body)
    {
        string[] dischargers =
        [
            "claim X \"x\" { undeveloped }",
            "evidence X \"x\" { defeated }",
            "evidence X \"x\"",
            "claim X \"x\" { evidence X1 \"1\"; evidence X2 \"2\"; evidence X3 \"3\" }",
        ];
        Assert.All(dischargers, discharger =>
        {
            var text = $"claim T \"t\" {{ {body} }}\nassumption A \"a\" {{ discharged by X }}\n{discharger}";
            box.With("case.scase", text);
            var before = Case.Foreign("a.scase", text).Doubt("T");

            AssertReadsBack(box["case.scase"]);
            Assert.All(PlainFormats, format =>
            {
                var run = box.Run("export", "./case.scase", "--to", format);
                Assert.Contains("the discharge of 'A'", run.Error);
                Expect.AtMost(before, Case.Foreign("a.txt", run.Out).Doubt("T"));
            });
        });
    }

    [Fact]
    public void Csv_HasTheInstanceAndAColumnForEachTag()
    {
        var rows = Export("csv").Split("\r\n");

        Assert.EndsWith(",links,instance,per,\"tag Owner\"", rows[0]);
        Assert.EndsWith(
            ",\"H2\",,\"Body\"",
            rows.Single(row => row.StartsWith("\"H2.Top\"", StringComparison.Ordinal))
        );
        Assert.EndsWith("\",,,", rows[1]);
    }

    private static List<string> FiguresAndTags(string path)
    {
        var assessment = SafetyCase.Load(path).Assess();
        return
        [
            .. assessment.Everything(),
            .. assessment
                .Result.Evaluation!.Argument.Elements.SelectMany(element =>
                    element.Facts.Tags.Select(tag => $"{element} {tag.Name} {tag.Text}")
                )
                .Order(StringComparer.Ordinal),
        ];
    }

    private string Export(string format)
    {
        var run = box.Run("export", "./case.scase", "--to", format);
        Assert.True(run.Exit == 0, run.Error);
        return run.Out;
    }

    private void AssertReadsBack(string path)
    {
        var before = FiguresAndTags(path);

        Assert.Equal(0, box.Run("export", path, "--to", "gsn2x", "-o", "./back.yaml").Exit);
        Assert.Equal(0, box.Run("import", path, "-o", "./back.scase", "--force").Exit);
        Assert.Equal(before, FiguresAndTags(box["back.yaml"]));
        Assert.Equal(before, FiguresAndTags(box["back.scase"]));
    }
}
