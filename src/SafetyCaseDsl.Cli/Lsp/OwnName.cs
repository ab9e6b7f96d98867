using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Cli.Lsp;

/// <summary>The part of a whole name that one declaration gives: 'Fire' or 'Top' of 'Fire.Top'.</summary>
/// <param name="Declared">Where it is given.</param>
/// <param name="Import">The import, if it is the name of an instance.</param>
/// <param name="Here">Where the rename was asked for.</param>
internal sealed record OwnName(Span Declared, Span? Import, Span Here)
{
    public string Text => Literals.ReadName(Declared.Text);

    /// <exception cref="CallException">A table gives the name.</exception>
    public static OwnName Of(InstanceSyntax import, Span here) =>
        import.Table is { } table
            ? throw new CallException($"The table '{table.Text}' gives this name. Change it there by hand.")
            : Checked(new OwnName(import.Name.At, import.At, here));

    /// <summary>The part of a mention that an offset lies in. A quoted name is taken for the element's own.</summary>
    /// <exception cref="CallException">A table, a parameter or another tool's file gives the name.</exception>
    public static OwnName At(Mention mention, int offset, Documents documents)
    {
        var (at, whole) = (mention.At, mention.Element.Name);
        if (!whole.EndsWith(at.Text, StringComparison.Ordinal))
        {
            return Checked(new OwnName(mention.Element.At, null, at));
        }

        var wholeStart = at.End - whole.Length;
        var ownStart = at.Start;
        foreach (var instance in mention.Entered.Reverse())
        {
            var end = wholeStart + instance.Name.Length;
            if (offset <= end)
            {
                return Of(ImportOf(instance, documents), new Span(at.File, ownStart, end - ownStart));
            }

            ownStart = end + 1;
        }

        return Checked(new OwnName(mention.Element.At, null, new Span(at.File, ownStart, at.End - ownStart)));
    }

    /// <summary>Where it starts in an element's whole name; null if it is no part of that.</summary>
    public int? StartIn(Element element)
    {
        if (Import is not { } import)
        {
            return Mention.PlaceOf(element.At) == Mention.PlaceOf(Declared) ? element.Name.Length - Text.Length : null;
        }

        for (var instance = element.Instance; instance is not null; instance = instance.Parent)
        {
            if (Mention.PlaceOf(instance.Import) == Mention.PlaceOf(import))
            {
                return instance.Name.Length - instance.OwnName.Length;
            }
        }

        return null;
    }

    /// <summary>Whether a name that is not bound to anything could mean it.</summary>
    public bool MayBePartOf(string name) =>
        Import is null
            ? $".{name}".EndsWith($".{Text}", StringComparison.Ordinal)
            : $".{name}".Contains($".{Text}.", StringComparison.Ordinal);

    private static InstanceSyntax ImportOf(Instance instance, Documents documents) =>
        BlockStatement
            .Flatten(Outline.Statements(documents.FileAt(instance.Import.File.FullPath)))
            .OfType<InstanceSyntax>()
            .FirstOrDefault(import => import.At.Start == instance.Import.Start)
        ?? throw Renaming.StandsElsewhere(instance.Import);

    private static OwnName Checked(OwnName name)
    {
        if (!Renaming.IsOfTheLanguage(name.Declared.OnDisk.File))
        {
            throw Renaming.StandsElsewhere(name.Declared);
        }

        return name.Declared.Text.StartsWith('$')
            ? throw new CallException($"The parameter {name.Declared.Text} gives this name. Change its value by hand.")
            : name;
    }
}
