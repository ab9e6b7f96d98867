namespace SafetyCaseDsl.Tests.Cli;

/// <summary>Edits that open a gate, where a look at each statement alone would see nothing.</summary>
public sealed class HiddenEasingTests
{
    private const string Further = "evidence New \"n\" { confidence 99% }";

    [Fact]
    public void Diff_OfARaisedCommonCauseThatLowersThePfd_FlagsIt()
    {
        static string Text(string share, string more) =>
            $"claim T \"t\" {{ pfd <= 2.4e-2; {more}; evidence E \"e\" {{ confidence 99%; channels 9oo10 {{\n"
            + $"undetected 5000 FIT; common cause {share}; proof test 1 year; repair 8 hours }} }} }}";
        using var box = new Sandbox().With("old.scase", Text("5%", "")).With("new.scase", Text("90%", Further));

        Assert.Equal(1, box.Run("diff", "./old.scase", "./new.scase", "--fail-on-weakening").Exit);
    }

    [Fact]
    public void Diff_OfALostFileThatMissedItsThreshold_FlagsIt()
    {
        static string Text(string more) =>
            $"claim T \"t\" {{ {more}; evidence E \"e\" {{ confidence 99%; value \"*.json\" at \"/a\" <= 1 }} }}";
        using var box = new Sandbox()
            .With("old/c.scase", Text(""))
            .With("old/a.json", "{\"a\": 0}")
            .With("old/b.json", "{\"a\": 2}")
            .With("new/c.scase", Text(Further))
            .With("new/a.json", "{\"a\": 0}");

        var run = box.Run("diff", "./old/c.scase", "./new/c.scase", "--fail-on-weakening");

        Assert.Equal(1, run.Exit);
        Assert.Contains("MISSED MEASUREMENT LOST", run.Out);
    }

    [Fact]
    public void Approval_OfEvidenceThatNowReadsAnotherFile_IsStale()
    {
        const string Top = "claim T \"t\" { require approved by A; supported by E }\n";
        const string Measured = "evidence E \"e\" { confidence 99%; value \"v.json\" at \"/a\" <= 1 }";
        using var box = new Sandbox().With("c.scase", Top + "import \"a/e.scase\"");
        box.With("a/e.scase", Measured).With("a/v.json", "{\"a\": 0}");
        box.With("b/e.scase", Measured).With("b/v.json", "{\"a\": 0}");
        box.Run("approve", "./c.scase", "--of", "T", "--as", "A", "--by", "x");
        Assert.Equal(0, box.Run("gate", "./c.scase").Exit);

        Assert.Equal(1, box.With("c.scase", Top + "import \"b/e.scase\"").Run("gate", "./c.scase").Exit);
    }
}
