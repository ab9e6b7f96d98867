using System.Text;
using SafetyCaseDsl.Files;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Cli.Lsp;

/// <summary>The editor's buffers laid over the disk, and the cases that each file belongs to.</summary>
internal sealed class Documents : FileStore
{
    private const int MostFolders = 5_000;

    private readonly Dictionary<string, (string Uri, SourceFile File)> open = new(Paths.Comparer);
    private readonly Dictionary<string, List<string>> imports = new(Paths.Comparer);
    private readonly Dictionary<string, SafetyCase> cases = new(Paths.Comparer);

    public List<string> Folders { get; } = [];

    public IEnumerable<string> OpenPaths => open.Keys;

    public override bool Exists(string path) => open.ContainsKey(path) || base.Exists(path);

    // The line end keeps an empty buffer from being refused as an empty file.
    public override Stream Open(string path) =>
        open.TryGetValue(path, out var buffer)
            ? new MemoryStream(Encoding.UTF8.GetBytes(buffer.File.Text.Length == 0 ? "\n" : buffer.File.Text))
            : base.Open(path);

    public string UriOf(string path) => open.TryGetValue(path, out var buffer) ? buffer.Uri : Wire.UriOf(path);

    public SourceFile FileAt(string path) =>
        open.TryGetValue(path, out var buffer) ? buffer.File : new SourceFile(path, path, TextOnDisk(path));

    public void Set(string uri, string text)
    {
        var path = Wire.PathOf(uri);
        open[path] = (
            uri,
            new SourceFile(Path.GetFileName(path), path, text.Replace("\r\n", "\n").Replace('\r', '\n'))
        );
        imports[path] = ImportsOf(open[path].File);
        cases.Clear();
    }

    public void Close(string uri) => open.Remove(Wire.PathOf(uri));

    /// <summary>Looks again at which file imports which.</summary>
    public void Rescan()
    {
        cases.Clear();
        imports.Clear();
        var waiting = new Queue<string>(
            Folders
                .Concat(open.Keys.Select(Paths.FolderOf).Select(folder => Paths.GitWorkTree(folder) ?? folder))
                .Distinct()
        );
        var seen = new HashSet<string>();
        while (seen.Count < MostFolders && waiting.TryDequeue(out var folder))
        {
            foreach (var (name, isFolder) in seen.Add(folder) ? Listing(folder) : [])
            {
                var path = Path.Combine(folder, name);
                var isPassedOver = name is ['.', ..] or "node_modules" or "bin" or "obj";
                if (isFolder && !isPassedOver && new DirectoryInfo(path).LinkTarget is null)
                {
                    waiting.Enqueue(path);
                }
                else if (!isFolder && name.EndsWith(".scase", StringComparison.OrdinalIgnoreCase))
                {
                    imports[path] = ImportsOf(FileAt(path));
                }
            }
        }

        foreach (var path in open.Keys.Except(imports.Keys).ToList())
        {
            imports[path] = ImportsOf(FileAt(path));
        }
    }

    /// <summary>
    /// The cases whose entry file leads to this one. Of files that import each other, one with a 'case' statement is
    /// the entry.
    /// </summary>
    public List<SafetyCase> CasesOf(string path)
    {
        var importers = imports
            .SelectMany(file => file.Value, (file, imported) => (imported, file.Key))
            .ToLookup(link => link.imported, link => link.Key, Paths.Comparer);
        HashSet<string> Above(string file) => Reachable.From([file], next => importers[next]);
        var entries = Above(path)
            .Select(Above)
            .Where(group => group.All(member => Above(member).SetEquals(group)))
            .Select(group =>
                group
                    .OrderBy(member => group.Count > 1 && !HasHeading(FileAt(member)))
                    .ThenBy(member => member, StringComparer.Ordinal)
                    .First()
            );
        return
        [
            .. entries
                .Distinct()
                .Order(StringComparer.Ordinal)
                .Select(entry =>
                    cases.TryGetValue(entry, out var known)
                        ? known
                        : cases[entry] = SafetyCase.Load(entry, new CaseOptions() { Store = this })
                ),
        ];
    }

    private static bool HasHeading(SourceFile file) => Outline.Statements(file).OfType<CaseSyntax>().Any();

    private static List<string> ImportsOf(SourceFile file) =>
        !file.Text.Contains("import", StringComparison.OrdinalIgnoreCase)
            ? []
            : OrElse(
                () =>
                    Outline
                        .Statements(file)
                        .OfType<ImportSyntax>()
                        .Select(import => Paths.Real(Path.Combine(Paths.FolderOf(file.FullPath), import.Path.Text)))
                        .ToList(),
                []
            );

    // A file or folder that cannot be read imports nothing, and is reported if a case needs it.
    private static T OrElse<T>(Func<T> read, T otherwise)
    {
        try
        {
            return read();
        }
        catch (UnreadableException)
        {
            return otherwise;
        }
    }

    private static string TextOnDisk(string path) => OrElse(() => Disk.ReadText(path).Text, "");

    private static IEnumerable<(string Name, bool IsFolder)> Listing(string folder) =>
        OrElse(() => Disk.List(folder), []);
}
