using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Cli.Lsp;

/// <summary>A place that names an element. A place in a pattern is one mention for each instance.</summary>
/// <param name="Case">In which it does so.</param>
/// <param name="Element">What it names there.</param>
/// <param name="At">The name as it is written: short in a pattern, and for '$X' the value or cell.</param>
internal sealed record Mention(SafetyCase Case, Element Element, Span At)
{
    /// <summary>The instances that the written name leads into, the innermost first.</summary>
    public IEnumerable<Instance> Entered
    {
        get
        {
            for (var instance = Element.Instance; instance is not null; instance = instance.Parent)
            {
                if (At.File.Instance?.LiesIn(instance) != true)
                {
                    yield return instance;
                }
            }
        }
    }

    /// <summary>The same for all copies of a place.</summary>
    public static (string Path, int Start) PlaceOf(Span at) => (at.File.FullPath, at.OnDisk.Start);

    public static IEnumerable<Mention> In(SafetyCase one) =>
        from name in Outline.Names(one.Tree?.Modules.SelectMany(WrittenIn) ?? [])
        let element = one.Declarations?.Named.GetValueOrDefault(name.Text)
        where element is not null
        select new Mention(one, element, name.At);

    /// <summary>The statements of a file, and those of each of its copies.</summary>
    public static IEnumerable<Statement> StatementsOf(SafetyCase one, string path) =>
        one.Tree?.Modules.Where(module => module.File.FullPath == path).SelectMany(WrittenIn) ?? [];

    // A row's tags are added by an 'assess' that nobody wrote.
    private static IEnumerable<Statement> WrittenIn(Module module) =>
        module.Statements.Where(statement =>
            statement is not AssessSyntax || statement.At != module.File.Instance?.Row
        );
}
