using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Binding.Loading;

/// <summary>
/// The files that the entry file reaches by plain imports. They keep their names, and an instance that imports one
/// shares its elements.
/// </summary>
/// <param name="imports">Each of them, with those that it imports.</param>
/// <param name="modules">Their statements.</param>
internal sealed class SharedFiles(IReadOnlyDictionary<CaseFile, List<CaseFile>> imports, IReadOnlyList<Module> modules)
{
    private readonly Dictionary<string, string> fileOfInstance = [];

    private Dictionary<string, ElementSyntax> Declared =>
        field ??= BlockStatement
            .Flatten(modules.SelectMany(module => module.Statements))
            .OfType<ElementSyntax>()
            .DistinctBy(element => element.Name.Text)
            .ToDictionary(element => element.Name.Text);

    public bool Has(CaseFile file) => imports.ContainsKey(file);

    /// <summary>The elements of an instance that one of these files makes are shared with that file.</summary>
    public void Add(Instance instance) => fileOfInstance.TryAdd(instance.Name, instance.Import.File.FullPath);

    /// <summary>The paths of these files, and of all that they import.</summary>
    public HashSet<string> PathsReachedFrom(IEnumerable<CaseFile> files) =>
        [.. Reachable.From(files, file => imports[file]).Select(file => file.Source.FullPath)];

    public IEnumerable<ElementSyntax> ElementsOf(IEnumerable<CaseFile> files)
    {
        var paths = PathsReachedFrom(files);
        return paths.Count == 0 ? [] : Declared.Values.Where(element => paths.Contains(element.At.File.FullPath));
    }

    /// <summary>The declaration of a name, if it stands in one of these paths.</summary>
    public ElementSyntax? Find(string name, HashSet<string> paths) =>
        paths.Count > 0 && Declared.TryGetValue(name, out var element) && paths.Contains(element.At.File.FullPath)
            ? element
            : null;

    /// <summary>Whether a name begins with that of an instance which one of these paths makes.</summary>
    public bool IsOfInstanceIn(string name, HashSet<string> paths)
    {
        for (var dot = name.IndexOf('.'); dot >= 0; dot = name.IndexOf('.', dot + 1))
        {
            if (fileOfInstance.TryGetValue(name[..dot], out var path) && paths.Contains(path))
            {
                return true;
            }
        }

        return false;
    }
}
