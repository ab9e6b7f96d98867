using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Binding.Loading;

/// <summary>Makes the instances that some modules import, and those within them.</summary>
internal sealed class InstanceMaker
{
    private readonly CaseFiles files;
    private readonly SharedFiles shared;
    private readonly DiagnosticBag diagnostics;
    private readonly InstanceSurvey survey;
    private readonly InstanceNames names;
    private readonly Dictionary<string, Instance> named = [];
    private readonly Dictionary<Instance, CaseFile> patternOf = [];

    // A lower bound on the elements of all instances: those that are made, and those that are ordered.
    private double size;
    private bool hasStopped;

    public InstanceMaker(CaseFiles files, SharedFiles shared, DiagnosticBag diagnostics)
    {
        (this.files, this.shared, this.diagnostics) = (files, shared, diagnostics);
        survey = new InstanceSurvey(files, shared);
        names = new InstanceNames(shared, diagnostics);
    }

    /// <summary>
    /// The modules with the top claims in their imports, and after them the modules of all instances.
    /// </summary>
    public List<Module> Expand(List<Module> modules)
    {
        var orders = OrdersIn(modules);
        foreach (var order in orders.Values.SelectMany(ofImport => ofImport ?? []))
        {
            shared.Add(order.Instance);
        }

        return Make(modules, orders, depth: 0).Modules;
    }

    private static IEnumerable<Word> NamesLinkedBy(Statement statement) =>
        statement switch
        {
            LinkSyntax link => link.Names,
            GivenSyntax given => given.By,
            IGivesReasons reasoned => reasoned.Because,
            _ => [],
        };

    private static IEnumerable<InstanceSyntax> ImportsIn(IEnumerable<Module> modules) =>
        BlockStatement.Flatten(modules.SelectMany(module => module.Statements)).OfType<InstanceSyntax>();

    // An import that could not be made is broken, so that its loss causes no further messages.
    private static Statement WithTops(Statement statement, Dictionary<Span, List<Word>?> tops) =>
        statement switch
        {
            InstanceSyntax import => tops[import.At] is { } found
                ? import with
                {
                    Tops = found,
                }
                : new BrokenSyntax(import.At),
            BlockStatement { Body.Count: > 0 } block => block with
            {
                Body = (Statement[])[.. block.Body.Select(inner => WithTops(inner, tops))],
            },
            _ => statement,
        };

    private Dictionary<Span, List<InstanceOrder>?> OrdersIn(List<Module> modules) =>
        ImportsIn(modules).ToDictionary(import => import.At, OrdersOf);

    private List<InstanceOrder>? OrdersOf(InstanceSyntax import)
    {
        var pattern = hasStopped ? null : files.Try(import.Path.Text, import.Path.At, () => Opened(import.Path));
        var orders = pattern is null ? null : new InstanceOrders(files, survey, diagnostics).Of(import, pattern);
        if (orders is null || IsEndless(import, pattern!, orders.Count) || !HaveTheirOwnNames(orders))
        {
            files.IsComplete = false;
            return null;
        }

        orders.ForEach(order => patternOf[order.Instance] = pattern!);
        return orders;
    }

    private CaseFile Opened(Word path)
    {
        var file = files.Open(path);
        _ = file.Shape;
        return file;
    }

    private bool IsEndless(InstanceSyntax import, CaseFile pattern, int count)
    {
        var depth = 0;
        for (var outer = import.At.File.Instance; outer is not null; outer = outer.Parent)
        {
            depth++;
            if (patternOf[outer] == pattern)
            {
                return Stop(Problem.ContainsItself(import.At, import.Path.Text));
            }
        }

        if (depth >= Limits.Nesting)
        {
            return Stop(Problem.Unreadable(import.At, import.Path.Text, UnreadableException.TooDeep(import.At)));
        }

        size += count * survey.SizeOf(pattern);
        return size > Limits.Elements && Stop(Problem.TooManyElements(import.At));
    }

    private bool Stop(Diagnostic why)
    {
        diagnostics.Add(why);
        hasStopped = true;
        return true;
    }

    private bool HaveTheirOwnNames(List<InstanceOrder> orders)
    {
        var repeated = orders
            .Select(order => order.Instance)
            .Where(instance => !named.TryAdd(instance.Name, instance))
            .ToList();
        diagnostics.AddRange(
            repeated.Select(instance =>
                Problem.InstanceNamedTwice(instance.MadeAt, instance.Name, named[instance.Name].MadeAt)
            )
        );
        return repeated.Count == 0;
    }

    private Made Make(List<Module> modules, Dictionary<Span, List<InstanceOrder>?> orders, int depth)
    {
        var (inner, linked) = (new List<Module>(), new HashSet<string>());
        var tops = new Dictionary<Span, List<Word>?>();
        var atTopLevel = modules
            .SelectMany(module => module.Statements)
            .OfType<InstanceSyntax>()
            .Select(import => import.At)
            .ToHashSet();
        foreach (var import in ImportsIn(modules))
        {
            var made = orders[import.At]
                ?.TakeWhile(_ => !hasStopped)
                .Select(order => (order.Instance, Made: Make(order, import, depth + 1)))
                .ToList();
            inner.AddRange(made?.SelectMany(one => one.Made.Modules) ?? []);
            linked.UnionWith(made?.SelectMany(one => one.Made.Linked) ?? []);
            var supportsNothing =
                !atTopLevel.Contains(import.At) && made?.Exists(one => one.Made.Tops.Count == 0) == true;
            if (supportsNothing && files.IsComplete)
            {
                diagnostics.Add(Problem.NoTopClaim(import.At, import.Path.Text));
            }

            tops[import.At] =
                supportsNothing || hasStopped
                    ? null
                    : made?.SelectMany(one => one.Made.Tops, (one, top) => new Word(top, one.Instance.MadeAt)).ToList();
        }

        var outer =
            tops.Count == 0
                ? modules
                : modules.ConvertAll(module =>
                    module with
                    {
                        Statements = [.. module.Statements.Select(statement => WithTops(statement, tops))],
                    }
                );
        return depth == 0 ? new Made([.. outer, .. inner], [], linked) : WithOwnTops(outer, inner, linked);
    }

    private Made Make(InstanceOrder order, InstanceSyntax import, int depth)
    {
        var (instance, pattern) = (order.Instance, patternOf[order.Instance]);
        var sharedAs = import.At.File.MaybeSharedAs is { } outer ? $"{outer}\n{instance.OwnName}" : null;
        var group = new FileGroup(files, diagnostics) { Instance = instance, Shared = shared };
        group.Start(pattern, pattern.Source.CopyFor(instance, sharedAs), import.Path);
        var modules = group.Read(order.Values);
        diagnostics.AddRange(
            group.Imports.Keys.Except(survey.FilesOf(pattern)).SelectMany(file => MissingValues.In(file, order.Values))
        );

        // What the survey foresaw of the inner instances gives way to what they really order.
        size += survey.OwnSizeOf(pattern) - survey.SizeOf(pattern);
        names.Add(instance, group.SharedImports);
        var orders = OrdersIn(modules);
        foreach (var innerOrder in orders.Values.SelectMany(ofImport => ofImport ?? []))
        {
            names.AddInner(innerOrder.Instance);
        }

        var made = Make(
            modules.ConvertAll(module => module with { Statements = [.. module.Statements.Select(names.Renamed)] }),
            orders,
            depth
        );
        if (made.Modules is [var head, ..])
        {
            var tagged = made
                .Tops.Where(_ => order.Tags.Count > 0)
                .Select(top => new AssessSyntax(instance.MadeAt, new Word(top, instance.MadeAt)) { Body = order.Tags });
            made.Modules[0] = head with { InstanceTops = made.Tops, Statements = [.. head.Statements, .. tagged] };
        }

        return made;
    }

    // The claims that nothing within the instance links to.
    private static Made WithOwnTops(List<Module> own, List<Module> inner, HashSet<string> linked)
    {
        var statements = own.SelectMany(module => module.Statements).ToList();
        linked.UnionWith(BlockStatement.Flatten(statements).SelectMany(NamesLinkedBy).Select(name => name.Text));
        var claims = statements.SelectMany(statement =>
            statement switch
            {
                ElementSyntax { Kind: ElementKind.Claim } claim => [claim.Name],
                InstanceSyntax import => import.Tops,
                _ => [],
            }
        );
        return new Made(
            [.. own, .. inner],
            [.. claims.Select(claim => claim.Text).Where(claim => !linked.Contains(claim))],
            linked
        );
    }

    /// <param name="Modules">Its own, and then those of the instances in it.</param>
    /// <param name="Tops">The names of its top claims.</param>
    /// <param name="Linked">The names that its statements link to.</param>
    private sealed record Made(List<Module> Modules, List<string> Tops, HashSet<string> Linked);
}
