using SafetyCaseDsl.Model;
using Scriban.Runtime;

namespace SafetyCaseDsl.Reports.Pages;

/// <summary>
/// Builds the values that templates see. They are plain script objects, since reflection is not to be had in a native
/// binary.
/// </summary>
internal sealed class View
{
    private readonly Recent<Element, ScriptObject> references = new(element => new ScriptObject()
    {
        ["name"] = element.Name,
        ["id"] = new Markup(Anchors.Of(element)),
    });

    public static ScriptArray List<T>(IEnumerable<T> items, Func<T, object?> view) => [.. items.Select(view)];

    /// <summary>For a list that grows with the case.</summary>
    public static ScriptArray DeferredList<T>(IEnumerable<T> items, Func<T, ScriptObject> view)
        where T : class
    {
        var views = new Recent<T, ScriptObject>(view);
        return List(items, item => new Deferred<T>(item, views));
    }

    public static ScriptArray Texts(IEnumerable<string> items) => List(items, item => item);

    /// <summary>What a link to an element needs.</summary>
    public ScriptObject Reference(Element element) => references[element];

    public ScriptArray References(IEnumerable<Element> elements) => List(elements, Reference);
}
