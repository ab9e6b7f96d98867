using SafetyCaseDsl.Model;
using Scriban.Runtime;

namespace SafetyCaseDsl.Reports.Pages;

/// <summary>Builds the values that templates see. They are plain script objects, since reflection is not to be had in a native binary.</summary>
internal sealed class View
{
    private readonly Dictionary<Element, ScriptObject> references = [];

    public static ScriptArray List<T>(IEnumerable<T> items, Func<T, object?> view) => [.. items.Select(view)];

    public static ScriptArray Texts(IEnumerable<string> items) => List(items, item => item);

    /// <summary>What a link to an element needs.</summary>
    public ScriptObject Reference(Element element) =>
        references.TryGetValue(element, out var known)
            ? known
            : references[element] = new() { ["name"] = element.Name, ["id"] = new Markup(Anchors.Of(element)) };

    public ScriptArray References(IEnumerable<Element> elements) => List(elements, Reference);
}
