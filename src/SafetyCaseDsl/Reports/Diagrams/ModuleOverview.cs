using SafetyCaseDsl.Model;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Reports.Diagrams;

/// <summary>The files of a case as GSN modules, and which rests on which.</summary>
internal sealed class ModuleOverview(Argument argument, DiagramSet diagrams)
{
    private const int MostDrawn = 24;

    private readonly ILookup<SourceFile, Element> elements = argument.Elements.ToLookup(element =>
        element.At.OnDisk.File
    );
    private readonly Dictionary<SourceFile, Module> modules = argument.Modules.ToDictionary(module => module.File);

    public IEnumerable<Element> ElementsOf(Module module) => elements[module.File];

    public IEnumerable<Module> UsedBy(Module module) =>
        ElementsOf(module)
            .SelectMany(element => element.Links)
            .Select(link => link.Target.At.OnDisk.File)
            .Where(file => file != module.File)
            .Distinct()
            .Select(file => modules[file]);

    public int? FirstDiagram(Module module) => ElementsOf(module).Min(element => (int?)diagrams.HomeOf(element));

    /// <summary>
    /// One tree for each module that holds a top of the argument; none for a single module, or for very many.
    /// </summary>
    public List<Branch> Trees()
    {
        var drawn = new HashSet<SourceFile>();
        Branch Draw(Module module) =>
            new(
                Box.Around(
                    Outline.Module,
                    module.Name,
                    module.Notes is [var brief, ..] ? brief : "",
                    [(Show.Count(ElementsOf(module).Count(), "element"), LineStyle.Figure)]
                ) with
                {
                    Anchor = Anchors.OfDiagram(FirstDiagram(module) ?? 1),
                },
                [],
                [
                    .. UsedBy(module)
                        .Where(used => drawn.Add(used.File))
                        .ToList()
                        .Select(used => (Lane.Support, Draw(used))),
                ]
            );
        return elements.Count is < 2 or > MostDrawn
            ? []
            :
            [
                .. argument
                    .Roots.Select(root => root.At.OnDisk.File)
                    .Where(drawn.Add)
                    .Select(file => Draw(modules[file])),
            ];
    }
}
