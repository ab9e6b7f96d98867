using CsCheck;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Exports;
using SafetyCaseDsl.Model;

namespace SafetyCaseDsl.Tests.Formats;

public sealed class RoundTripTests
{
    public static TheoryData<string> Cases =>
        [
            .. Repository
                .Files("tests/cases/core", "*.scase")
                .Concat(Repository.Files("tests/cases/models", "*.scase"))
                .Where(path => !path.Contains("mission-is"))
                .Append("tests/cases/imports/overlay.scase")
                .Append("examples/proven-in-use/case.scase"),
        ];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Case_ThroughGsn2xAndBackToText_KeepsEveryFigure(string path)
    {
        using var box = new Sandbox();
        var anywhere = new CaseOptions { Root = Path.GetPathRoot(box.Folder) };

        Assert.Equal(0, box.Run("export", Repository.PathOf(path), "--to", "gsn2x", "-o", "./a.yaml").Exit);
        Assert.Equal(0, box.Run("import", "./a.yaml", "-o", "./deep/b.scase", "--root", anywhere.Root!).Exit);
        Assert.Equal(
            SafetyCase.Load(Repository.PathOf(path)).Assess().Everything(),
            SafetyCase.Load(box["deep/b.scase"], anywhere).Assess().Everything()
        );
    }

    [Fact]
    public void RandomCase_ThroughGsn2xOrOurOwnWriter_KeepsEveryFigure() =>
        RandomCase
            .Any(independentLegs: true)
            .ForAll(120, sample =>
            {
                var original = Case.Of(sample.Text);
                var argument = original.Result.Evaluation!.Argument;

                Assert.Equal(
                    original.Everything(),
                    Case.Load(new(), ("a.yaml", Gsn2xWriter.Write(original.Result.Evaluation!, Case.Folder, new())))
                        .Assess()
                        .Everything()
                );
                Assert.Equal(
                    original.Everything(),
                    Case.Of(new ScaseWriter(argument, "a.scase", new(argument, Case.Folder)).Files().Single().Text)
                        .Everything()
                );
            });

    // These formats hold no numbers, so the case is compared in its shape: who reaches whom, and that no doubt is lost.
    [Theory]
    [InlineData("tea")]
    [InlineData("ltac")]
    [InlineData("sacm")]
    public void RandomCase_ThroughAPlainFormat_KeepsItsStructure(string format) =>
        RandomCase
            .Any(independentLegs: false)
            .ForAll(150, sample =>
            {
                var original = Case.Foreign(
                    "a.scase",
                    new RandomCase([.. sample.Nodes.Select(node => node with { Permille = 0 })]).Text
                        + string.Concat(
                            sample
                                .Nodes.Index()
                                .Where(node => node.Item.Kind == "defeater")
                                .Select(node =>
                                    $"claim Target{node.Index} \"t\" {{ challenged by N{node.Index}; "
                                    + $"supported by N2 }}\n"
                                )
                        )
                );
                var (evaluation, losses) = (original.Result.Evaluation!, new DiagnosticBag());
                var text = format switch
                {
                    "tea" => TeaWriter.Write(evaluation, default, losses),
                    "ltac" => LtacWriter.Write(evaluation, losses),
                    _ => SacmWriter.Write(evaluation, losses),
                };
                var back = Case.Foreign("a.txt", text);
                Assert.Empty(back.Errors());

                bool IsHeld(Element element) =>
                    format != "tea" || element.Kind is not (ElementKind.Assumption or ElementKind.Context);
                foreach (var claim in evaluation.Argument.Tops)
                {
                    var (before, after) = (
                        ArgumentGraph.Beneath([claim]),
                        ArgumentGraph.Beneath([back.Result.Evaluation!.Argument.Named[claim.Name]])
                    );
                    Assert.Subset(
                        after
                            .Select(element => (element.Name, element.Text, element.Kind == ElementKind.Defeater))
                            .ToHashSet(),
                        before
                            .Where(IsHeld)
                            .Select(element => (element.Name, element.Text, element.Kind == ElementKind.Defeater))
                            .ToHashSet()
                    );
                    Expect.AtMost(
                        format == "tea" ? Math.Floor(original.Doubt(claim.Name)) : original.Doubt(claim.Name),
                        back.Doubt(claim.Name)
                    );
                }

                Assert.Equal(
                    sample.Nodes.Any(node => node.Kind == "leg"),
                    losses.InSourceOrder().Any(loss => loss.Message.Contains("the legs"))
                );
            });

    [Theory]
    [InlineData("evidence E \"e\"; defeater D \"d\" { rebutted by E; assumption A \"a\" { defeated } }")]
    [InlineData("pfd <= 1e-3; evidence E \"e\" { observed 100 demands, 20 failures }")]
    public void WhatIsDefeatedOrContradicted_ThroughAPlainFormat_StillHasNoConfidence(string body)
    {
        using var box = new Sandbox().With("a.scase", $"claim T \"t\" {{ {body} }}");

        Assert.All(["tea", "ltac", "sacm"], format =>
            Assert.Equal(1, Case.Foreign("a.txt", box.Run("export", "./a.scase", "--to", format).Out).Doubt("T"))
        );
    }

    [Fact]
    public void Import_OverAFileWithNumbers_NeedsForce()
    {
        using var box = new Sandbox().With("a.yaml", "G1:").With("case.scase", "assess G1 { require volume >= 1 }");

        Assert.Equal(2, box.Run("import", "./a.yaml", "-o", "./case.scase").Exit);
        Assert.StartsWith("assess", box.Read("case.scase"));
        Assert.Equal(0, box.Run("import", "./a.yaml", "-o", "./case.scase", "--force").Exit);
    }

    [Theory]
    [InlineData(new byte[] { 0xEF, 0xBB, 0xBF, (byte)'9', 0xFF }, 2)]
    [InlineData(new byte[] { 0x50, 0x4B, 3, 4, 0, 0, 0, 0 }, 2)]
    [InlineData(new byte[0], 0)]
    public void Import_OverAFileThatIsNoText_NeedsForceUnlessItIsEmpty(byte[] old, int exit)
    {
        using var box = new Sandbox().With("a.yaml", "G1:").With("case.scase", old);

        Assert.Equal(exit, box.Run("import", "./a.yaml", "-o", "./case.scase").Exit);
        Assert.Equal(exit == 2, File.ReadAllBytes(box["case.scase"]).SequenceEqual(old));
        Assert.Equal(0, box.Run("import", "./a.yaml", "-o", "./case.scase", "--force").Exit);
    }

    [Fact]
    public void Import_OfSeveralModules_WritesANestedFileForEach()
    {
        using var box = new Sandbox()
            .With(
                "a.yaml",
                "module: { name: Top, uses: b.yaml }\nG1: { text: Safe, supportedBy: [Sn1, G2] }\n"
                    + "Sn1: { text: Tests, owner: lab }"
            )
            .With("b.yaml", "module: { name: Brake }\nG2: { text: Stops, undeveloped: true }");

        Assert.Equal(0, box.Run("import", "./a.yaml", "-o", "./case.scase").Exit);
        Assert.Equal(
            "case \"Top\"\n\nimport \"case.Brake.scase\"\n\nclaim G1 \"Safe\" {\n  supported by G2\n"
                + "  evidence Sn1 \"Tests\" { note \"owner: lab\" }\n}\n",
            box.Read("case.scase")
        );
        Assert.Equal("case \"Brake\"\n\nclaim G2 \"Stops\" { undeveloped }\n", box.Read("case.Brake.scase"));
    }
}
