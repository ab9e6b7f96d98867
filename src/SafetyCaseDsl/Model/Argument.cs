using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Syntax;

namespace SafetyCaseDsl.Model;

/// <summary>A whole case without an error: a DAG of elements.</summary>
internal sealed class Argument(
    CaseHeading heading,
    IReadOnlyList<ModuleSyntax> modules,
    IReadOnlyDictionary<string, Element> named,
    ArgumentGraph graph,
    Element[] bottomUp
)
{
    public string Title => heading.Title;

    public CaseHeading Heading => heading;

    /// <summary>Those of the case, and then those of each file.</summary>
    public IEnumerable<string> Notes => heading.Notes.Concat(modules.SelectMany(module => module.Notes));

    /// <summary>The files, the entry file first.</summary>
    public IReadOnlyList<ModuleSyntax> Modules => modules;

    /// <summary>In the order of their declaration.</summary>
    public IReadOnlyList<Element> Elements => graph.Elements;

    public IReadOnlyDictionary<string, Element> Named => named;

    public ArgumentGraph Graph => graph;

    /// <summary>Each element after all that it links to.</summary>
    public Element[] BottomUp => bottomUp;

    /// <summary>The claims that nothing links to.</summary>
    public IReadOnlyList<Element> Tops { get; } =
    [.. graph.Elements.Where(element => element.Kind == ElementKind.Claim && graph.LinksTo(element).Count == 0)];

    /// <summary>The top claims, and then whatever else nothing links to.</summary>
    public IEnumerable<Element> Roots =>
        Tops.Concat(Elements.Where(element => element.Kind != ElementKind.Claim && graph.LinksTo(element).Count == 0));

    /// <summary>Whether it is a defeater that neither challenges nor raises anything.</summary>
    public bool IsLooseDefeater(Element element) => element.Kind == ElementKind.Defeater && graph.LinksTo(element).Count == 0;
}

/// <summary>What the entry file's 'case' statement says.</summary>
/// <param name="Title">Or else the entry file's name.</param>
/// <param name="Notes">Shown at the head of a report.</param>
/// <param name="DefaultConfidence">From the case or the command line.</param>
internal sealed record CaseHeading(string Title, IReadOnlyList<string> Notes, Probability? DefaultConfidence);
