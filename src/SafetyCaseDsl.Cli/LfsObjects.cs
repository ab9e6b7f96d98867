using System.Security.Cryptography;
using SafetyCaseDsl.Files;

namespace SafetyCaseDsl.Cli;

/// <summary>The content that Git LFS holds locally, read as files: no filter runs, and nothing is fetched.</summary>
internal sealed class LfsObjects(Git git, string workTree)
{
    private string? folder;

    /// <summary>The content of a pointer, from the store or the checked-out file. Null if neither has it.</summary>
    public Stream? Open(LfsPointer pointer, string checkedOut)
    {
        var hash = pointer.Sha256;
        var stored = Path.Combine(folder ??= FindFolder(), hash[..2], hash[2..4], hash);
        var holder = Array.Find([stored, checkedOut], path => Holds(path, pointer));
        return holder is null ? null : FileStore.Disk.Open(holder);
    }

    // A download may have been cut short, and the checked-out file may be of another version.
    private static bool Holds(string path, LfsPointer pointer) =>
        File.Exists(path) && Convert.ToHexStringLower(FileStore.Disk.Use(path, SHA256.HashData)) == pointer.Sha256;

    // All work trees of a repository share one store, which 'lfs.storage' may move.
    private string FindFolder()
    {
        var common = git.Line("rev-parse", "--git-common-dir") ?? ".git";
        var storage = git.Line("config", "--get", "lfs.storage") is { Length: > 0 } moved ? moved : "lfs";
        return Path.Combine(workTree, common, storage, "objects");
    }
}
