using SafetyCaseDsl.Model;
using SafetyCaseDsl.Rounding;

namespace SafetyCaseDsl.Reports.Diagrams;

/// <summary>One module, or all the copies of a file that has too many to be shown one by one.</summary>
internal sealed class ModuleGroup(IReadOnlyList<Module> modules)
{
    private const int MostCopiesApart = 4;

    public IReadOnlyList<Module> Modules => modules;

    public string Name =>
        modules is [var only]
            ? only.Name
            : $"{Show.Count(modules.Count)} instances ({modules[0].Title ?? modules[0].File.Name})";

    public IEnumerable<string> Notes =>
        modules is [var only]
            ? only.Notes
            : modules.SelectMany(module => module.Notes).Distinct().Take(MostCopiesApart);

    public static ModuleGroup Alone(Module module) => new([module]);

    public static List<ModuleGroup> AllIn(Argument argument) =>
        [
            .. argument
                .Modules.GroupBy(module => (module.File.FullPath, IsCopy: module.File.Instance is not null))
                .SelectMany(copies => copies.Chunk(copies.Count() > MostCopiesApart ? copies.Count() : 1))
                .Select(copies => new ModuleGroup(copies)),
        ];
}
