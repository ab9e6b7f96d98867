namespace SafetyCaseDsl.Tests.Cli;

public sealed class GitLookupTests : IDisposable
{
    private readonly Sandbox repository = new Sandbox().With("case.scase", "claim T \"t\"");
    private readonly Sandbox outside = new();

    public void Dispose()
    {
        repository.Dispose();
        outside.Dispose();
    }

    // PATH stands for the real path, and REPOSITORY and OUTSIDE for the two folders.
    [UnixTheory]
    [InlineData("REPOSITORY", "PATH", 0)]
    [InlineData("REPOSITORY", ":PATH", 0)]
    [InlineData("REPOSITORY", ".:PATH", 0)]
    [InlineData("REPOSITORY", "tools:PATH", 0)]
    [InlineData("REPOSITORY", "REPOSITORY/tools:PATH", 0)]
    [InlineData("OUTSIDE", "OUTSIDE:PATH", 0)]
    [InlineData("OUTSIDE", "tools::.", 2)]
    public void Diff_WithAFileNamedGitAtHand_NeverRunsIt(string folder, string path, int exit)
    {
        var run = Diff(folder, path);

        Assert.False(File.Exists(outside["ran"]));
        Assert.Equal(exit, run.Exit);
        Assert.Equal(exit == 2, run.Error.Contains("none is on the path"));
    }

    [UnixFact]
    public void Diff_WithAnotherGitOnThePath_RunsThatOne()
    {
        Diff("REPOSITORY", "OUTSIDE/tools:PATH");

        Assert.True(File.Exists(outside["ran"]));
    }

    private Run Diff(string folder, string path)
    {
        repository.Git("init", "-q");
        repository.Git("add", ".");
        repository.Git("commit", "-qm", "Start");
        foreach (var box in new[] { repository, outside })
        {
            box.WithScript("git", $": > '{outside["ran"]}'").WithScript("tools/git", $": > '{outside["ran"]}'");
        }

        var entries = Filled(path).Split(':');
        var searched = entries.Select(entry => entry == "PATH" ? Environment.GetEnvironmentVariable("PATH") : entry);
        var variables = new Dictionary<string, string> { ["PATH"] = string.Join(':', searched) };
        string[] call = [.. Run.Command, "diff", repository["case.scase"], "--base", "HEAD"];
        return Run.Program(call[0], Filled(folder), variables, call[1..]);
    }

    private string Filled(string text) =>
        text.Replace("REPOSITORY", repository.Folder).Replace("OUTSIDE", outside.Folder);
}
