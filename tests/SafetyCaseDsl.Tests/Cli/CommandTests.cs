using SafetyCaseDsl.Cli;

namespace SafetyCaseDsl.Tests.Cli;

public sealed class CommandTests : IDisposable
{
    private const string Ungated =
        "claim T \"t\" {\n  assumption A \"a\" { confidence 98% }\n  evidence E \"e\"\n}\ncontext Unused \"u\"";

    private readonly Sandbox box = new Sandbox().With("a.scase", Ungated);

    public void Dispose() => box.Dispose();

    [Theory]
    [InlineData("check ./a.scase", 0)]
    [InlineData("gate ./a.scase", 2)]
    [InlineData("gate ./a.scase --min-confidence 97%", 1)]
    [InlineData("gate ./a.scase --min-confidence 97% --default-confidence 0.99", 0)]
    [InlineData("gate ./a.scase --min-confidence 97.01% --default-confidence 0.99", 1)]
    [InlineData("gate ./a.scase --min-volume 1", 0)]
    [InlineData("gate ./a.scase --min-volume 1 --strict", 1)]
    [InlineData("gate ./a.scase --min-volume 1 --strikt", 2)]
    [InlineData("gate ./a.scase --min-confidence 97", 2)]
    [InlineData("gate ./a.scase --min-volume 1 --min-volume 0", 2)]
    [InlineData("gate ./a.scase --min-volume 1 --today 1.1.2027", 2)]
    [InlineData("gate ./a.scase --min-volume 1 --format yaml", 2)]
    [InlineData("gate ./a.scase --min-volume 1 -o ./no/such/folder/a.txt", 2)]
    [InlineData("gate ./a.scase ./missing.scase --min-volume 1", 2)]
    [InlineData("export ./a.scase --to csv -o ./a.scase", 2)]
    [InlineData("report ./a.scase -o ./a.pdf", 2)]
    [InlineData("explain ./a.scase --of Nobody", 2)]
    [InlineData("gaet ./a.scase", 2)]
    [InlineData("gate", 2)]
    [InlineData("--version", 0)]
    public void Call_HasItsExitCode_AndLeavesTheCaseAlone(string call, int exit)
    {
        var run = box.Run(call.Split(' '));

        Assert.Equal(exit, run.Exit);
        Assert.Equal(exit == 2, run.Error.Contains("error SC"));
        Assert.Equal(["a.scase"], Directory.GetFileSystemEntries(box.Folder).Select(Path.GetFileName));
        Assert.Equal(Ungated, box.Read("a.scase"));
    }

    [Fact]
    public void Gate_ThatFails_SaysByHowMuchAndWhere()
    {
        const string Shortfall = "a doubt of 3% where 1% is allowed, 2% too much";

        Assert.Equal(
            $"""
            FAIL  a.scase. The requirement is not met (confidence >= 99%).

              NOT MET  T requires confidence >= 99% and has 97%: {Shortfall}. (a.scase:1)
                2%  A  a.scase:2  the assumption may not hold
                1%  E  a.scase:3  the evidence may not hold (default confidence)

            """.ReplaceLineEndings("\n"),
            box.Run("gate", "./a.scase", "--min-confidence", "99%", "--default-confidence", "99%").Out
        );
    }

    [Fact]
    public void Diagnostic_OnTheTerminal_HasItsLineAndACaret() =>
        Assert.Equal(
            $"{box["a.scase"]}:5:9: warning SC2004: No top claim reaches 'Unused', so it has no effect. "
                + "Link it, or remove it.\n  context Unused \"u\"\n          ^~~~~~\n",
            box.Run("check", "./a.scase").Error
        );

    [Fact]
    public void Gate_WithAnOutputFile_KeepsTheTextOnTheTerminal()
    {
        var run = box.Run("gate", "./a.scase", "--format", "junit", "-o", "./gate.xml");

        Assert.StartsWith("UNGATED", run.Out);
        Assert.Contains("<error message=\"The case requires nothing", box.Read("gate.xml"));
    }

    [Theory]
    [InlineData("github", ".github/workflows/safetycase.yml")]
    [InlineData("gitlab", ".gitlab-ci.yml")]
    public void Init_WritesACaseThatPasses_AndOverwritesNothing(string system, string job)
    {
        Assert.Equal(
            [0, 0, 0],
            [
                box.Run("init", box.Folder, "--ci", system).Exit,
                box.Run("gate", "./case.scase", "--strict").Exit,
                box.Run("fmt", "./case.scase", "--check").Exit,
            ]
        );
        Assert.Contains("safetycase gate", SafetyCaseDsl.Documents.Yaml.Read(new("", "", box.Read(job)))!.Flat);

        box.With("case.scase", "mine").With(job, "mine");
        Assert.Equal([2, 2], [box.Run("init", box.Folder).Exit, box.Run("init", box.Folder, "--ci", system).Exit]);
        Assert.Equal(("mine", "mine"), (box.Read("case.scase"), box.Read(job)));
    }

    [Fact]
    public async Task Watch_AfterAnImportIsSaved_RewritesTheReport()
    {
        using var stop = new CancellationTokenSource();
        box.With("a.scase", "import \"b.scase\"").With("b.scase", "claim T \"first\"");
        var watching = Task.Factory.StartNew(
            () =>
                CommandLine.Run(
                    ["report", box["a.scase"], "-o", box["a.md"], "--watch"],
                    new(TextWriter.Null, TextWriter.Null) { Stop = stop.Token }
                ),
            TaskCreationOptions.LongRunning
        );
        bool Shows(string text) =>
            SpinWait.SpinUntil(
                () => File.Exists(box["a.md"]) && box.Read("a.md").Contains(text),
                TimeSpan.FromMinutes(2)
            );

        Assert.True(Shows("first"));
        box.With("b.scase", "claim T \"second\"");
        Assert.True(Shows("second"));
        await stop.CancelAsync();
        Assert.Equal(0, await watching);
    }

    [Fact]
    public void Help_OfEveryVerb_HasAnExample() =>
        Assert.All(
            [
                "check",
                "gate",
                "report",
                "explain",
                "plan",
                "diff",
                "pin",
                "approve",
                "review",
                "import",
                "export",
                "calc",
                "fmt",
                "init",
                "lsp",
            ],
            verb => Assert.Matches($"Examples?:\\s+safetycase {verb}", Run.Of(verb, "--help").Out)
        );
}
