using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Binding.Loading;

/// <summary>Gives the names in an instance's statements the form that they have in the whole case.</summary>
internal sealed class InstanceNames(SharedFiles shared, DiagnosticBag diagnostics)
{
    private readonly Dictionary<Instance, Sight> sights = [];

    /// <param name="instance">Whose statements are about to be renamed.</param>
    /// <param name="sharedImports">The shared files that it imports.</param>
    public void Add(Instance instance, IEnumerable<CaseFile> sharedImports) =>
        sights[instance] = new Sight(shared.PathsReachedFrom(sharedImports), []);

    /// <summary>Within an instance, one that it makes itself comes before a shared one of the same name.</summary>
    public void AddInner(Instance inner) => sights[inner.Parent!].InnerPrefixes.Add($"{inner.OwnName}.");

    public Module Renamed(Module module) => module with { Statements = [.. module.Statements.Select(Renamed)] };

    private Statement Renamed(Statement statement)
    {
        var renamed = statement switch
        {
            ElementSyntax element => element with { Name = Declared(element.Name) },
            AssessSyntax assess => assess with { Name = Resolved(assess.Name) },
            LinkSyntax link => link with { Names = Resolved(link.Names) },
            GivenSyntax given => Respelt(given with { By = Resolved(given.By) }, given.By),
            CombineSyntax combine => Respelt(combine with { Because = Resolved(combine.Because) }, combine.Because),
            SlimSyntax slim => Respelt(slim with { Because = Resolved(slim.Because) }, slim.Because),
            _ => statement,
        };
        return renamed is BlockStatement { Body.Count: > 0 } block
            ? block with
            {
                Body = (Statement[])[.. block.Body.Select(Renamed)],
            }
            : renamed;
    }

    private Word Declared(Word name)
    {
        if (name.At.File.Instance is not { } instance)
        {
            return name;
        }

        // Else a link to that name could mean either.
        if (shared.Find(name.Text, sights[instance].SharedPaths) is { } other)
        {
            diagnostics.Add(Problem.DeclaredTwice(name.At, name.Text, other.Name.At));
        }

        return name with
        {
            Text = instance.Qualify(name.Text),
        };
    }

    private Word[] Resolved(IReadOnlyList<Word> names) => [.. names.Select(Resolved)];

    // By where it was written, which for a value is the import or the table.
    private Word Resolved(Word name)
    {
        if (name.At.File.Instance is not { } instance)
        {
            return name;
        }

        var (paths, innerPrefixes) = sights[instance];
        var isShared =
            shared.Find(name.Text, paths) is not null
            || (
                shared.IsOfInstanceIn(name.Text, paths)
                && !innerPrefixes.Exists(prefix => name.Text.StartsWith(prefix, StringComparison.Ordinal))
            );
        return isShared ? name : name with { Text = instance.Qualify(name.Text) };
    }

    // These statements are exported as they are written, so their text must have the whole names too.
    private Statement Respelt(Statement statement, IReadOnlyList<Word> names)
    {
        foreach (var name in names)
        {
            var filling = statement.Fillings.FirstOrDefault(one => one.From == name.At) ?? new Filling(name.At, "");
            statement = statement.Filled(filling with { Text = Literals.WriteName(Resolved(name).Text) });
        }

        return statement;
    }

    /// <summary>What an instance sees beside its own elements.</summary>
    private sealed record Sight(HashSet<string> SharedPaths, List<string> InnerPrefixes);
}
