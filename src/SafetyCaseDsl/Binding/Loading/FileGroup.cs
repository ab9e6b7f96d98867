using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Formats;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Binding.Loading;

/// <summary>Files that see each other's names: some first ones, and all that those reach by plain imports.</summary>
internal sealed class FileGroup(CaseFiles files, DiagnosticBag diagnostics)
{
    private readonly Queue<(CaseFile File, SourceFile Copy, Word Path)> waiting = new();
    private readonly HashSet<CaseFile> met = [];
    private readonly List<(Module? Native, ForeignModule? Foreign)> read = [];

    /// <summary>Null for the files that keep their names.</summary>
    public Instance? Instance { get; init; }

    /// <summary>Files that are read already, and that an instance shares where it imports them.</summary>
    public SharedFiles? Shared { get; init; }

    /// <summary>Each file that it has read, with those that it imports.</summary>
    public Dictionary<CaseFile, List<CaseFile>> Imports { get; } = [];

    /// <summary>The shared files that its own files import.</summary>
    public HashSet<CaseFile> SharedImports { get; } = [];

    /// <param name="file">A first file.</param>
    /// <param name="copy">Its source, or the instance's copy of that.</param>
    /// <param name="path">How it was named. It has no place if the command line named it.</param>
    public void Start(CaseFile file, SourceFile copy, Word path)
    {
        if (met.Add(file))
        {
            waiting.Enqueue((file, copy, path));
        }
    }

    /// <summary>The modules, in the order in which their files were met.</summary>
    public List<Module> Read(IReadOnlyDictionary<string, ParameterValue> values)
    {
        while (waiting.TryDequeue(out var next))
        {
            Span? namedAt = next.Path.At == default ? null : next.Path.At;
            var statements = files.Try(next.Path.Text, namedAt, () => Read(next.File, next.Copy, values));
            Imports[next.File] = [.. (statements ?? []).OfType<ImportSyntax>().Select(Follow).OfType<CaseFile>()];
        }

        var foreign = read.Select(one => one.Foreign).OfType<ForeignModule>().ToList();
        var translated = new Queue<Module>(
            foreign.Count == 0 ? [] : Translation.Of(foreign, OtherKinds(), diagnostics)
        );
        return read.ConvertAll(one => one.Native ?? translated.Dequeue());
    }

    private IReadOnlyList<Statement> Read(
        CaseFile file,
        SourceFile copy,
        IReadOnlyDictionary<string, ParameterValue> values
    )
    {
        var (statements, foreign) = file.Read(copy, values);
        read.Add((foreign is null ? new Module(copy, statements) : null, foreign));
        return statements;
    }

    private CaseFile? Follow(ImportSyntax import)
    {
        var file = files.Try(import.Path.Text, import.Path.At, () => files.Open(import.Path));
        if (file is not null && Shared?.Has(file) == true && !met.Contains(file))
        {
            SharedImports.Add(file);
        }
        else if (file is not null)
        {
            Start(
                file,
                Instance is null ? file.Source : file.Source.CopyFor(Instance, file.Source.FullPath),
                import.Path
            );
        }

        return file;
    }

    // The elements that a file of another format may name, and that none of them declares.
    private Dictionary<string, ElementKind> OtherKinds() =>
        BlockStatement
            .Flatten(read.SelectMany(one => one.Native?.Statements ?? []))
            .OfType<ElementSyntax>()
            .Concat(Shared?.ElementsOf(SharedImports) ?? [])
            .DistinctBy(element => element.Name.Text)
            .ToDictionary(element => element.Name.Text, element => element.Kind);
}
