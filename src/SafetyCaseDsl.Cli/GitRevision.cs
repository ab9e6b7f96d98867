using System.Globalization;
using System.Text;
using SafetyCaseDsl.Files;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Cli;

/// <summary>
/// The files as a git revision has them, read without touching the work tree. What git does not hold (ignored files,
/// submodules and untracked test reports) comes from the disk: else the base would lack its evidence, and no drop could
/// show.
/// </summary>
internal sealed class GitRevision : FileStore
{
    private readonly string workTree;
    private readonly string revision;
    private readonly Git git;
    private readonly LfsObjects lfs;
    private readonly Dictionary<string, (string Id, long Size)> blobs = [];
    private readonly HashSet<string> fromDisk = [];
    private readonly ILookup<string, (string Name, bool IsFolder)> folders;

    /// <exception cref="CallException">There is no git, no repository or no such revision.</exception>
    public GitRevision(string folder, string revision, IReadOnlySet<string> testReports)
    {
        workTree = Paths.GitWorkTree(folder)
            ?? throw new CallException(
                "--base needs a git repository, and the case is in none. "
                    + "Compare two files instead: safetycase diff OLD NEW"
            );
        this.revision = revision;
        git = new Git(workTree);
        lfs = new LfsObjects(git, workTree);
        var tree = git.Line("rev-parse", "--verify", "--quiet", "--end-of-options", $"{revision}^{{tree}}")
            ?? throw new CallException(
                $"git knows no revision '{revision}'. Check the name; in a shallow clone, fetch it first."
            );
        foreach (var entry in Entries("ls-tree", "-r", "-z", "--long", tree).Select(entry => entry.Split('\t', 2)))
        {
            if (entry[0].Split(' ', StringSplitOptions.RemoveEmptyEntries) is [not "120000", "blob", var id, var size])
            {
                // git gives no size for a blob that it lacks. That is reported if the case reads it.
                var isKnown = long.TryParse(size, CultureInfo.InvariantCulture, out var bytes);
                blobs[FullPath(entry[1])] = (id, isKnown ? bytes : 0);
            }
            else
            {
                fromDisk.Add(FullPath(entry[1]));
            }
        }

        fromDisk.UnionWith(
            Entries("ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory").Select(FullPath)
        );
        fromDisk.UnionWith(
            Entries("ls-files", "-z", "--others", "--exclude-standard", "--", "*.xml", "*.trx")
                .Select(FullPath)
                .Where(testReports.Contains)
        );
        folders = blobs
            .Keys.Concat(fromDisk)
            .SelectMany(path =>
                Upward(path)
                    .Select(step =>
                        (Path: step, IsFolder: step != path || (!blobs.ContainsKey(path) && Directory.Exists(path)))
                    )
            )
            .Distinct()
            .ToLookup(entry => Paths.FolderOf(entry.Path), entry => (Path.GetFileName(entry.Path), entry.IsFolder));
    }

    public override bool Exists(string path) => blobs.ContainsKey(path) || (IsFromDisk(path) && base.Exists(path));

    public override IEnumerable<(string Name, bool IsFolder)> List(string folder) =>
        IsFromDisk(folder) ? base.List(folder).Union(folders[folder]) : folders[folder];

    public override Stream Open(string path)
    {
        if (!blobs.TryGetValue(path, out var blob))
        {
            return IsFromDisk(path)
                ? base.Open(path)
                : throw new UnreadableException("the base revision does not have it. Choose a later one.");
        }

        if (blob.Size > int.MaxValue / 2)
        {
            throw UnreadableException.TooLarge();
        }

        var content = git.Run("cat-file", "blob", blob.Id)
            ?? throw UnreadableException.Refusal("git cannot give its content. Fetch it first.");
        return new MemoryStream(content);
    }

    public override Stream? OpenLfsContent(string path, LfsPointer pointer) => lfs.Open(pointer, path);

    // A refusal, since evidence that merely lapsed would give the base no confidence, and so let any drop pass.
    public override UnreadableException LfsContentIsAbsent() =>
        UnreadableException.Refusal(
            $"it is in Git LFS, and its content is not on this machine. Run 'git lfs fetch origin {revision}'."
        );

    private bool IsFromDisk(string path) => !Paths.IsWithin(workTree, path) || Upward(path).Any(fromDisk.Contains);

    private IEnumerable<string> Upward(string path)
    {
        for (; path.Length > workTree.Length; path = Paths.FolderOf(path))
        {
            yield return path;
        }
    }

    private string FullPath(string relative) => Path.GetFullPath(relative.TrimEnd('/'), workTree);

    private string[] Entries(params string[] arguments)
    {
        var output = git.Run(arguments)
            ?? throw new CallException($"'git {arguments[0]}' failed. Run it by hand to see why.");
        return Encoding.UTF8.GetString(output).Split('\0', StringSplitOptions.RemoveEmptyEntries);
    }
}
