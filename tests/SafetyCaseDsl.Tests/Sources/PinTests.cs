namespace SafetyCaseDsl.Tests.Sources;

public sealed class PinTests : IDisposable
{
    private const string Text = """
        claim Top "The code is right" {
          require confidence >= 95%
          evidence Review "Code review" { confidence 99%; artifact "src/**/*.c" }
        }
        """;

    // A lock file of version 1, with its hashes taken by sha256sum. Every later version must accept it.
    private const string Version1 = """
        safetycase-lock 1

        evidence "Review"
          statements sha256:c95a79b8681e6f2ec5db2f79ed30dd1314e4e7328cca307a8b5a0e65cf4b1b8b
          file "src/a.c" sha256:7c725f30854a46033dd94f728ac6b08caf10845993cd3ed48e40079cdb0a76a6

        """;

    private readonly Sandbox box = new Sandbox().With("case.scase", Text).With("src/a.c", "int x;\n");

    public void Dispose() => box.Dispose();

    [Fact]
    public void Artifact_ChangedInARepository_ClosesTheGateUntilItIsPinnedAgain()
    {
        box.Git("init", "-q");
        Assert.Equal([1, 0, 0], [Gate().Exit, box.Run("pin", "./case.scase").Exit, Gate().Exit]);
        box.Git("add", ".");
        box.Git("commit", "-qm", "Pin the review");

        box.With("src/a.c", "int y;\n");
        var diff = box.Run("diff", "./case.scase", "--base", "HEAD", "--fail-on-drop");

        Assert.Equal((1, 1), (Gate().Exit, diff.Exit));
        Assert.Contains("'src/a.c' changed", Gate().Out);
        Assert.Matches(
            @"before: confidence 99%.*\n.*after: confidence 0%.*\n.*moved by Review.*'src/a.c' changed",
            diff.Out
        );
        Assert.Equal(" M src/a.c\n", Run.Program("git", box.Folder, "status", "--porcelain").Out);
        Assert.Equal(
            [0, 0, 0],
            [
                box.Run("pin", "./case.scase").Exit,
                Gate().Exit,
                box.Run("diff", "./case.scase", "--base", "HEAD", "--fail-on-drop").Exit,
            ]
        );
        Assert.Equal(2, box.Run("diff", "./case.scase", "--base", "no-such-branch").Exit);
    }

    [Fact]
    public void Diff_OfANewXmlArtifactAndOfItsPin_ShowsBoth()
    {
        box.With("case.scase", Text.Replace("**/*.c", "**")).Run("pin", "./case.scase");
        box.Git("init", "-q");
        box.Git("add", ".");
        box.Git("commit", "-qm", "Pin the review");

        Assert.Equal(
            1,
            box.With("src/settings.xml", "<a/>").Run("diff", "./case.scase", "--base", "HEAD", "--fail-on-drop").Exit
        );
        box.With("src/a.c", "int y;").Run("pin", "./case.scase");
        Assert.StartsWith("1 change.", box.Run("diff", "./case.scase", "--base", "HEAD").Out);
    }

    [Fact]
    public void LockFile_OfVersion1_IsWrittenAndRead()
    {
        box.Run("pin", "./case.scase", "--by", "A", "--reason", "Read \"all\"\nof it", "--today", "2027-01-31");
        Assert.EndsWith(
            Version1.ReplaceLineEndings("\n") + "  # pinned 2027-01-31 by \"A\" reason \"Read \\\"all\\\" of it\"\n",
            box.Read("case.scase.lock")
        );

        box.With("case.scase.lock", Version1.ReplaceLineEndings("\r\n"));
        Assert.Equal(0, Gate().Exit);
        Assert.Equal(0, box.Run("approve", "./case.scase", "--of", "Top", "--as", "Assessor", "--by", "A").Exit);
        Assert.Equal(0, box.Run("review", "./case.scase").Exit);
        Assert.Equal(Version1.ReplaceLineEndings("\r\n"), box.Read("case.scase.lock"));
    }

    [Fact]
    public void Stamp_OfAPin_IsKeptUntilThePinChanges()
    {
        box.Git("init", "-q");
        box.Git("config", "user.name", "From Git");
        box.Run("pin", "./case.scase", "--by", "A", "--today", "2027-01-31");

        box.Run("pin", "./case.scase", "--today", "2027-02-01");
        Assert.EndsWith("# pinned 2027-01-31 by \"A\"\n", box.Read("case.scase.lock"));

        box.With("src/a.c", "int y;").Run("pin", "./case.scase", "--today", "2027-02-02");
        Assert.EndsWith("# pinned 2027-02-02 by \"From Git\"\n", box.Read("case.scase.lock"));
    }

    [Theory]
    [InlineData("src/a.c", "int x;\r\n", 0, "")]
    [InlineData("src/notes.txt", "n", 0, "")]
    [InlineData("src/a.c", "int x;", 1, "changed")]
    [InlineData("src/deep/b.c", "", 1, "'src/deep/b.c' is new")]
    [InlineData("case.scase.lock", "<<<<<<< HEAD\n", 2, "damaged")]
    [InlineData("case.scase.lock", "safetycase-lock 2\n", 2, "later version")]
    public void Pin_AfterAFileIsSaved_HoldsOnlyIfNothingThatItCoversChanged(
        string file,
        string content,
        int exit,
        string said
    )
    {
        var run = box.With("case.scase.lock", Version1).With(file, content).Run("gate", "./case.scase");

        Assert.Equal(exit, run.Exit);
        Assert.Contains(said, run.Error);
    }

    [Theory]
    [InlineData(
        "confidence 99%; artifact \"src/**/*.c\"",
        "\nARTIFACT  \"src/**/*.c\" // why\nnote \"n\"; confidence 99 %",
        0
    )]
    [InlineData("confidence 99%", "confidence 99.9%", 1)]
    [InlineData("Code review", "Code and design review", 1)]
    public void Pin_AfterTheEvidenceIsEdited_HoldsOnlyIfItSaysTheSame(string before, string after, int exit) =>
        Assert.Equal(
            exit,
            box.With("case.scase.lock", Version1)
                .With("case.scase", Text.Replace(before, after))
                .Run("gate", "./case.scase")
                .Exit
        );

    [Fact]
    public void Pin_OfOneEvidence_LeavesTheOthers()
    {
        box.With("case.scase", Text + "\nassess Top { evidence Other \"o\" { confidence 99%; artifact \"b.txt\" } }")
            .With("case.scase.lock", Version1);

        Assert.Equal(2, box.Run("pin", "./case.scase").Exit);
        Assert.Equal(Version1, box.Read("case.scase.lock"));
        Assert.Equal(
            0,
            box.With("b.txt", "b").With("src/a.c", "changed").Run("pin", "./case.scase", "--of", "Other").Exit
        );
        Assert.Matches("^[^\n]*'Review' counts for nothing[^\n]*\n[^\n]*\n[^\n]*\n$", Gate().Error);
    }

    private Run Gate() => box.Run("gate", "./case.scase");
}
