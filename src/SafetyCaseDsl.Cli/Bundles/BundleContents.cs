using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Files;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Reports;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Cli.Bundles;

/// <summary>Chooses the files of a bundle: all that the case consulted, and what its local urls name.</summary>
internal sealed class BundleContents
{
    /// <summary>The folder of the bundle that stands for the root.</summary>
    public const string Folder = "files";

    private readonly Workspace workspace;

    /// <exception cref="CallException">A file of the case lies outside the root.</exception>
    public BundleContents(Workspace workspace, Argument argument)
    {
        this.workspace = workspace;
        if (workspace.Inputs.FirstOrDefault(input => !Paths.IsWithin(workspace.Root, input.FullPath)) is { } outside)
        {
            throw new CallException(
                Problem.CannotBundle(
                    $"'{outside.Name}' lies outside the root. Move it inside, or widen it with --root."
                )
            );
        }

        foreach (var path in workspace.Consulted)
        {
            Add(path, path);
        }

        // Few tools unpack a symbolic link, so what the case names through one is copied to that name too.
        foreach (var (alias, real) in workspace.Aliases)
        {
            foreach (var path in workspace.Consulted.Where(path => Paths.IsWithin(real, path)))
            {
                Add(Path.GetFullPath(Path.GetRelativePath(real, path), alias), path);
            }
        }

        foreach (var url in argument.Elements.SelectMany(element => element.Statements.OfType<UrlSyntax>()))
        {
            AddTargetOf(url);
        }
    }

    /// <summary>Each file's path in the bundle, with its real path.</summary>
    public SortedDictionary<string, string> Files { get; } = new(StringComparer.Ordinal);

    /// <summary>See <see cref="BundleIndex.Links"/>.</summary>
    public Dictionary<Span, string?> Links { get; } = [];

    public DiagnosticBag Warnings { get; } = new();

    /// <summary>Where a file within the root lies in the bundle.</summary>
    public string NameOf(string path) => $"{Folder}/{Paths.Relative(workspace.Root, path)}";

    private static bool IsLocal(string address) => address[0] != '#' && !address.Split('/', '?', '#')[0].Contains(':');

    private bool Add(string path, string source)
    {
        var real = Paths.Real(source);
        var belongs = Paths.IsWithin(workspace.Root, path) && Paths.IsWithin(workspace.Root, real) && File.Exists(real);
        if (belongs)
        {
            Files[NameOf(path)] = real;
        }

        return belongs;
    }

    private void AddTargetOf(UrlSyntax url)
    {
        if (Escape.Link(url.Text) is not { } address || !IsLocal(address))
        {
            return;
        }

        var end = address.IndexOfAny(['?', '#']) is >= 0 and var mark ? mark : address.Length;
        if (TargetOf(url.At.File, Uri.UnescapeDataString(address[..end])) is { } target && Add(target, target))
        {
            Links[url.At] = BundleIndex.AddressOf(NameOf(target)) + address[end..];
            return;
        }

        Links[url.At] = null;
        Warnings.Add(Problem.NotBundled(url.At, url.Text));
    }

    // git's own folder lies within the root, and may hold credentials.
    private string? TargetOf(SourceFile from, string path)
    {
        try
        {
            var real = workspace.Resolve(from, path);
            return NameOf(real).Split('/').Contains(".git", StringComparer.OrdinalIgnoreCase) ? null : real;
        }
        catch (UnreadableException)
        {
            return null;
        }
    }
}
