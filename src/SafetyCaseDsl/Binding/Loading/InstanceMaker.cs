using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Binding.Loading;

/// <summary>
/// Makes the instances that some modules import, and those within them. All imports of a group of files are ordered
/// before any is made, so that their names are known and their size is counted.
/// </summary>
internal sealed class InstanceMaker
{
    private readonly CaseFiles files;
    private readonly SharedFiles shared;
    private readonly DiagnosticBag diagnostics;
    private readonly InstanceSurvey survey;
    private readonly InstanceGuard guard;
    private readonly InstanceNames names;

    public InstanceMaker(CaseFiles files, SharedFiles shared, DiagnosticBag diagnostics)
    {
        (this.files, this.shared, this.diagnostics) = (files, shared, diagnostics);
        survey = new InstanceSurvey(files, shared);
        guard = new InstanceGuard(survey, diagnostics);
        names = new InstanceNames(shared, diagnostics);
    }

    /// <summary>
    /// The modules with the top claims in their imports, and after them the modules of all instances.
    /// </summary>
    public List<Module> Expand(List<Module> modules)
    {
        var imports = OrderAll(modules);
        foreach (var order in imports.SelectMany(import => import.Orders))
        {
            shared.Add(order.Instance);
        }

        var made = MakeAll(modules, imports);
        return [.. made.Own, .. made.Inner];
    }

    // An import with an error is left out.
    private List<OrderedImport> OrderAll(List<Module> modules)
    {
        var statements = modules.SelectMany(module => module.Statements).ToList();
        var atTopLevel = statements.OfType<InstanceSyntax>().Select(import => import.At).ToHashSet();
        var imports = new List<OrderedImport>();
        foreach (var import in BlockStatement.Flatten(statements).OfType<InstanceSyntax>())
        {
            if (
                !guard.HasStopped
                && files.Try(import.Path.Text, import.Path.At, () => Opened(import.Path)) is { } pattern
                && new InstanceOrders(files, survey, diagnostics).Of(import, pattern) is { } orders
                && guard.Admits(import, pattern, orders)
            )
            {
                imports.Add(new OrderedImport(import, pattern, orders, IsSupport: !atTopLevel.Contains(import.At)));
            }
            else
            {
                files.IsComplete = false;
            }
        }

        return imports;
    }

    private CaseFile Opened(Word path)
    {
        var file = files.Open(path);
        _ = file.Shape;
        return file;
    }

    private Made MakeAll(List<Module> modules, List<OrderedImport> imports)
    {
        var (inner, linked) = (new List<Module>(), new HashSet<string>());
        var topsOfImports = new Dictionary<Span, List<Word>>();
        foreach (var import in imports)
        {
            var (tops, lacksTop) = (new List<Word>(), false);
            foreach (var order in import.Orders.TakeWhile(_ => !guard.HasStopped))
            {
                var (made, ownTops) = MakeOne(order, import);
                inner.AddRange([.. made.Own, .. made.Inner]);
                linked.UnionWith(made.Linked);
                tops.AddRange(ownTops.Select(top => new Word(top, order.Instance.MadeAt)));
                lacksTop |= ownTops.Count == 0;
            }

            var supportsNothing = import.IsSupport && lacksTop;
            if (supportsNothing && files.IsComplete)
            {
                diagnostics.Add(Problem.NoTopClaim(import.Statement.At, import.Statement.Path.Text));
            }

            if (!supportsNothing && !guard.HasStopped)
            {
                topsOfImports[import.Statement.At] = tops;
            }
        }

        return new Made(modules.ConvertAll(module => TopClaims.PutIntoImports(module, topsOfImports)), inner, linked);
    }

    private (Made Made, List<string> Tops) MakeOne(InstanceOrder order, OrderedImport import)
    {
        var modules = Read(order, import);
        guard.ForgetForecastWithin(import.Pattern);
        var imports = OrderAll(modules);
        foreach (var innerOrder in imports.SelectMany(inner => inner.Orders))
        {
            names.AddInner(innerOrder.Instance);
        }

        var made = MakeAll(modules.ConvertAll(names.Renamed), imports);
        made.Linked.UnionWith(TopClaims.NamesLinkedIn(made.Own));
        var tops = TopClaims.Of(made.Own, made.Linked);
        if (made.Own is [var head, ..])
        {
            made.Own[0] = head with { InstanceTops = tops, Statements = [.. head.Statements, .. Tagging(order, tops)] };
        }

        return (made, tops);
    }

    // The instance's own files, with its values put in.
    private List<Module> Read(InstanceOrder order, OrderedImport import)
    {
        var (instance, pattern) = (order.Instance, import.Pattern);
        var sharedAs = instance.Import.File.MaybeSharedAs is { } outer ? $"{outer}\n{instance.OwnName}" : null;
        var group = new FileGroup(files, diagnostics) { Instance = instance, Shared = shared };
        group.Start(pattern, pattern.Source.CopyFor(instance, sharedAs), import.Statement.Path);
        var modules = group.Read(order.Values);
        names.Add(instance, group.SharedImports);

        // The order was held against the surveyed files only.
        var unforeseen = group.Imports.Keys.Except(survey.FilesOf(pattern)).ToList();
        diagnostics.AddRange(unforeseen.SelectMany(file => MissingValues.In(file, order.Values)));
        diagnostics.AddRange(
            unforeseen.Concat(group.SharedImports).SelectMany(file => MissingValues.AmongTags(file, order))
        );
        return modules;
    }

    private List<AssessSyntax> Tagging(InstanceOrder order, List<string> tops)
    {
        if (order.Tags.Count == 0)
        {
            return [];
        }

        if (tops.Count == 0 && files.IsComplete)
        {
            const string Why = "the pattern has no top claim to tag. Give it one, or make the column a parameter";
            diagnostics.AddRange(
                order.Tags.Select(tag => Problem.NoEffect(order.Instance.Import, $"The column '{tag.Name}'", Why))
            );
        }

        var row = order.Instance.MadeAt;
        return tops.ConvertAll(top => new AssessSyntax(row, new Word(top, row)) { Body = order.Tags });
    }

    /// <param name="Statement">The import.</param>
    /// <param name="Pattern">The file that it names.</param>
    /// <param name="Orders">One, or one for each row.</param>
    /// <param name="IsSupport">Whether it stands in a step.</param>
    private sealed record OrderedImport(
        InstanceSyntax Statement,
        CaseFile Pattern,
        List<InstanceOrder> Orders,
        bool IsSupport
    );

    /// <param name="Own">The modules of a group of files.</param>
    /// <param name="Inner">Those of the instances in it, at any depth.</param>
    /// <param name="Linked">The names that statements in instances link to.</param>
    private sealed record Made(List<Module> Own, List<Module> Inner, HashSet<string> Linked);
}
