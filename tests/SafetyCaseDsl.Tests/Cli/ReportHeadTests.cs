namespace SafetyCaseDsl.Tests.Cli;

public sealed class ReportHeadTests
{
    private const string Text = """
        case "T" { revision "<B>"; date 2027-06-30 }
        claim date "t" { evidence revision "e" { confidence 99% } }
        """;

    [Fact]
    public void Head_OutsideGit_HasRevisionAndDate_AndNoCommit()
    {
        using var box = new Sandbox().With("case.scase", Text);
        Assert.Contains(">Revision &lt;B&gt; · 2027-06-30</p>", Report(box, "r.html"));
    }

    [Theory]
    [InlineData("r.html")]
    [InlineData("r.md")]
    public void Head_NamesTheCommit_AndTheReportItselfIsNoChange(string name)
    {
        using var box = new Sandbox().With("case.scase", Text).With("code.c", "1").With("r.md", "a tracked report");
        Commit(box);
        var first = Report(box, name);
        Assert.Contains(Run.Program("git", box.Folder, "rev-parse", "HEAD").Out.Trim(), first);
        Assert.Contains("with a clean work tree", first);
        Assert.Equal(first, Report(box, name));
        Assert.Contains("the work tree differed", Report(box.With("code.c", "2"), name));
    }

    [Fact]
    public void Case_ThatGitIgnores_DiffersFromTheCommit()
    {
        using var box = new Sandbox().With("case.scase", Text).With(".gitignore", "*.scase");
        Commit(box);
        Assert.Contains("the work tree differed", Report(box, "r.md"));
    }

    private static void Commit(Sandbox box)
    {
        box.Git("init", "-q");
        box.Git("add", ".");
        box.Git("commit", "-qm", "first");
    }

    private static string Report(Sandbox box, string name)
    {
        Assert.Equal(0, box.Run("report", "./case.scase", "-o", $"./{name}").Exit);
        return box.Read(name);
    }
}
