using SafetyCaseDsl.Diagnostics;

namespace SafetyCaseDsl.Formats;

/// <summary>Gives each element what other places say of it. See <see cref="ForeignModule.Additions"/>.</summary>
internal static class Additions
{
    /// <summary>Leaves only the additions to elements of our own language, which become 'assess' statements.</summary>
    public static void Merge(IReadOnlyList<ForeignModule> modules, ForeignIndex index, DiagnosticBag diagnostics)
    {
        foreach (var module in modules)
        {
            foreach (var (name, addition) in module.Additions.ToList())
            {
                if (index.Find(addition.Name) is { } element)
                {
                    Merge(addition, element);
                    module.Additions.Remove(name);
                }
                else if (index.KindOf(addition.Name) is { } kind)
                {
                    addition.Kind = kind;
                }
                else
                {
                    diagnostics.Add(Problem.CitedIsUnknown(addition.Name.At, name, name));
                    module.Additions.Remove(name);
                }
            }
        }
    }

    private static void Merge(ForeignElement addition, ForeignElement element)
    {
        var linked = element.Children.Concat(element.Supports).Select(child => child.Text).ToHashSet();
        element.Children.AddRange(addition.Children.Where(child => linked.Add(child.Text)));
        element.Contexts.AddRange(addition.Contexts);
        element.Statements.AddRange(addition.Statements);
        element.Defeated ??= addition.Defeated;
        element.Undeveloped ??= addition.Undeveloped;
    }
}
