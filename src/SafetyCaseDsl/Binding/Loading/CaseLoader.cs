using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Files;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Binding.Loading;

/// <summary>The files of a case as statements: the entry file first, and the copies in instances last.</summary>
/// <param name="Modules">Those that could be read.</param>
/// <param name="IsComplete">False if one could not, so that its names are unknown for a reason already given.</param>
internal sealed record CaseSyntaxTree(IReadOnlyList<Module> Modules, bool IsComplete)
{
    /// <summary>
    /// Whether a given file is a pattern that lacks values, so that it can be checked but has no figures.
    /// </summary>
    public bool LacksValues { get; init; }
}

/// <summary>
/// Reads the given files and all that they import, in whatever format each is, and makes the instances.
/// </summary>
internal sealed class CaseLoader(Workspace workspace, DiagnosticBag diagnostics)
{
    private readonly CaseFiles files = new(workspace, diagnostics);
    private readonly Dictionary<string, ParameterValue> noValues = [];

    public CaseSyntaxTree Load(IEnumerable<string> paths)
    {
        var (group, given) = (new FileGroup(files, diagnostics), new HashSet<CaseFile>());
        foreach (var path in paths)
        {
            if (files.Try(path, null, () => files.Open(Paths.Real(path))) is { } file)
            {
                given.Add(file);
                group.Start(file, file.Source, new Word(path, At: default));
            }
        }

        var modules = group.Read(noValues);
        diagnostics.AddRange(group.Imports.Keys.Except(given).SelectMany(file => MissingValues.In(file, noValues)));
        var patterns = given.Select(WarningOfPattern).OfType<Diagnostic>().ToList();
        diagnostics.AddRange(patterns);
        if (patterns.Count > 0 && modules.Exists(HasImportWithoutValue))
        {
            files.IsComplete = false;
        }

        if (modules.Exists(module => HasInstances(module.Statements)))
        {
            modules = new InstanceMaker(files, new SharedFiles(group.Imports, modules), diagnostics).Expand(modules);
        }

        return new CaseSyntaxTree(modules, files.IsComplete) { LacksValues = patterns.Count > 0 };
    }

    private static Diagnostic? WarningOfPattern(CaseFile file) =>
        file.Parameters.Where(parameter => parameter.Default is null).ToList() is [var first, ..] open
            ? Problem.PatternWithoutValues(first.At, open.Select(parameter => parameter.Name.Text))
            : null;

    private static bool HasImportWithoutValue(Module module) =>
        BlockStatement
            .Flatten(module.Statements)
            .OfType<BrokenSyntax>()
            .Any(broken => broken.At.Text.StartsWith("import", StringComparison.OrdinalIgnoreCase));

    private static bool HasInstances(IReadOnlyList<Statement> statements)
    {
        for (var index = 0; index < statements.Count; index++)
        {
            if (
                statements[index] is InstanceSyntax
                || (statements[index] is BlockStatement block && HasInstances(block.Body))
            )
            {
                return true;
            }
        }

        return false;
    }
}
