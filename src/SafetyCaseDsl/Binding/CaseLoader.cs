using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Files;
using SafetyCaseDsl.Formats;
using SafetyCaseDsl.Formats.Gsn2x;
using SafetyCaseDsl.Formats.Ltac;
using SafetyCaseDsl.Formats.Sacm;
using SafetyCaseDsl.Formats.Tea;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Binding;

/// <summary>The files of a case as statements, the entry file first.</summary>
/// <param name="Modules">Those that could be read.</param>
/// <param name="IsComplete">False if one could not, so that its names are unknown for a reason already given.</param>
internal sealed record CaseSyntaxTree(IReadOnlyList<Module> Modules, bool IsComplete);

/// <summary>Reads the given files and all that they import, each once, in whatever format it is.</summary>
internal sealed class CaseLoader(Workspace workspace, DiagnosticBag diagnostics)
{
    private readonly Queue<(string Path, Span? NamedAt, Func<string> Resolve)> waiting = new();
    private readonly Dictionary<string, int> order = new(Paths.Comparer);
    private readonly List<Module> native = [];
    private readonly List<ForeignModule> foreign = [];

    public CaseSyntaxTree Load(IEnumerable<string> paths)
    {
        foreach (var path in paths)
        {
            waiting.Enqueue((path, null, () => Paths.Real(path)));
        }

        var isComplete = true;
        while (waiting.TryDequeue(out var next))
        {
            try
            {
                var fullPath = next.Resolve();
                if (order.TryAdd(fullPath, order.Count))
                {
                    Read(workspace.Read(fullPath).Decode());
                }
            }
            catch (UnreadableException problem)
            {
                diagnostics.Add(Problem.Unreadable(next.NamedAt, next.Path, problem));
                isComplete = false;
            }
        }

        var translated = foreign.Count == 0 ? [] : Translation.Of(foreign, NativeKinds(), diagnostics);
        return new CaseSyntaxTree(
            [.. native.Concat(translated).OrderBy(module => order[module.File.FullPath])],
            isComplete
        );
    }

    private Dictionary<string, ElementKind> NativeKinds() =>
        BlockStatement
            .Flatten(native.SelectMany(module => module.Statements))
            .OfType<ElementSyntax>()
            .DistinctBy(element => element.Name.Text)
            .ToDictionary(element => element.Name.Text, element => element.Kind);

    private void Read(SourceFile file)
    {
        IReadOnlyList<Statement> statements;
        var format = FormatDetection.Of(file);
        if (format == CaseFormat.Scase)
        {
            statements = ScaseReader.Read(file, diagnostics);
            native.Add(new Module(file, statements));
        }
        else
        {
            foreign.Add(
                format switch
                {
                    CaseFormat.Gsn2x => new Gsn2xReader(file, diagnostics).Read(),
                    CaseFormat.Tea => new TeaReader(file, diagnostics).Read(),
                    CaseFormat.Ltac => new LtacReader(file, diagnostics).Read(),
                    _ => new SacmReader(file, diagnostics).Read(),
                }
            );
            statements = foreign[^1].Statements;
        }

        foreach (var (_, path) in statements.OfType<ImportSyntax>())
        {
            waiting.Enqueue((path.Text, path.At, () => workspace.Resolve(file, path.Text)));
        }
    }
}
