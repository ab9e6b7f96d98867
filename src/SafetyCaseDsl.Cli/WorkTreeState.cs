using System.Text;
using SafetyCaseDsl.Files;

namespace SafetyCaseDsl.Cli;

/// <summary>Asks git which commit a case stands at, and whether the work tree differs from it.</summary>
internal static class WorkTreeState
{
    private const string Untracked = "?? ";

    /// <summary>Null if there is no repository, no commit yet, or no git that can tell.</summary>
    /// <param name="loaded">The case.</param>
    /// <param name="output">The report. It does not count, or writing it would change the next one.</param>
    public static Commit? Of(SafetyCase loaded, string output)
    {
        if (loaded.Workspace is not { } workspace || Paths.GitWorkTree(workspace.Folder) is not { } workTree)
        {
            return null;
        }

        var real = Path.Combine(OutputFile.FolderOf(output), Path.GetFileName(output));
        try
        {
            var git = new Git(workTree);
            return
                git.Line("rev-parse", "--verify", "--quiet", "HEAD^{commit}") is { } id
                && Differs(git, workTree, loaded, real) is { } isDirty
                ? new Commit(id, isDirty)
                : null;
        }
        catch (CallException)
        {
            return null;
        }
    }

    private static bool? Differs(Git git, string workTree, SafetyCase loaded, string output)
    {
        var status = git.Run(
            "--no-optional-locks",
            "status",
            "--porcelain",
            "-z",
            "--no-renames",
            "--untracked-files=all",
            "--ignore-submodules=untracked"
        );
        if (status is null || git.Run("ls-files", "-z", "--recurse-submodules") is not { } listing)
        {
            return null;
        }

        // A file of the case counts even if git ignores it, since the commit does not hold it.
        var tracked = Entries(listing).Select(FullPath).ToHashSet(Paths.Comparer);
        var files = loaded.Tree!.Modules.Select(module => module.File.FullPath);
        return Entries(status).Any(Counts)
            || files.Any(file => Paths.IsWithin(workTree, file) && !tracked.Contains(file));

        string FullPath(string name) => Path.GetFullPath(name, workTree);

        // An untracked file that the case does not read, such as an earlier report, says nothing about the case.
        bool Counts(string entry)
        {
            var path = FullPath(entry[Untracked.Length..]);
            return entry.StartsWith(Untracked, StringComparison.Ordinal)
                ? loaded.Workspace!.Consulted.Contains(path)
                : !Paths.Comparer.Equals(path, output);
        }
    }

    private static string[] Entries(byte[] output) =>
        Encoding.UTF8.GetString(output).Split('\0', StringSplitOptions.RemoveEmptyEntries);
}
