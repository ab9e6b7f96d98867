using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Propagation.Gating;
using SafetyCaseDsl.Reports.Diagrams;
using SafetyCaseDsl.Text;
using Scriban.Runtime;

namespace SafetyCaseDsl.Reports.Pages;

/// <summary>The instances of each table with their figures and what is open in them, as in a hazard log.</summary>
internal sealed class InstanceTableView(CaseResult result, Readings readings, View view, Func<Element, object?> viewOf)
{
    private const int MostOpen = 3;

    private readonly Evaluation evaluation = result.Evaluation!;
    private readonly Argument argument = result.Evaluation!.Argument;
    private readonly ILookup<Element?, Check> checks = result.Checks.ToLookup(check => check.Node);

    private ILookup<Element, Item> Items =>
        field ??= argument.Elements.SelectMany(ItemsOf).ToLookup(item => item.Element);

    private HashSet<Element> AboveOpen => field ??= argument.Graph.Above(Items.Select(items => items.Key));

    private ILookup<Instance?, Element> Members => field ??= argument.Elements.ToLookup(element => element.Instance);

    /// <summary>A table that a pattern imports is one table, however many copies of the pattern there are.</summary>
    public ScriptArray Tables() =>
        View.List(
            argument
                .Instances.Where(instance => instance.Row is not null)
                .GroupBy(one => (one.Import.File.FullPath, one.Import.Start, one.MadeAt.File.FullPath)),
            instances => Table([.. instances])
        );

    private ScriptObject Table(List<Instance> instances)
    {
        var rows = instances.SelectMany(RowsOf).ToList();
        var claims = rows.Select(row => row.Claim).OfType<Element>().ToList();
        var tagNames = claims.SelectMany(claim => claim.Facts.Tags).Select(tag => tag.Name).Distinct().ToList();
        return new ScriptObject
        {
            ["file"] = instances[0].MadeAt.File.Name,
            ["pattern"] = argument.HeadOf(instances[0]).File.Name,
            ["source"] = instances[0].Import.ToString(),
            ["count"] = instances.Count,
            ["open_count"] = rows.Where(row => row.Open.Count > 0).DistinctBy(row => row.Instance).Count(),
            ["has_bounds"] = claims.Exists(claim => claim.Facts.Bound is not null),
            ["tag_names"] = View.Texts(tagNames),
            ["rows"] = View.DeferredList(rows, row => ViewOf(row, tagNames)),
        };
    }

    // One for each top claim. An instance that has none is not left out.
    private List<Row> RowsOf(Instance instance)
    {
        var tops = argument.HeadOf(instance).InstanceTops!.Select(name => argument.Named[name]).ToList();
        return tops.Count == 0
            ? [new Row(instance, instance.Name, null, OpenBeneath(Members[instance]))]
            : tops.ConvertAll(top => new Row(
                instance,
                tops.Count == 1 ? instance.Name : top.Name,
                top,
                OpenBeneath([top])
            ));
    }

    private List<Item> OpenBeneath(IEnumerable<Element> tops) =>
        [
            .. Reachable
                .From(tops, element =>
                    element.Links.Where(link => link.Counts).Select(link => link.Target).Where(AboveOpen.Contains)
                )
                .SelectMany(element => Items[element])
                .OrderBy(item => item.Tone != "bad")
                .ThenBy(item => item.Element.Index),
        ];

    private IEnumerable<Item> ItemsOf(Element element)
    {
        if (checks[element].Any(check => !check.IsMet))
        {
            yield return new Item(element, "requirement not met", "bad");
        }

        if (evaluation.Flaws.Has(element, Criterion.Missed))
        {
            yield return new Item(element, "bound missed", "open");
        }

        var words = readings.Words(element);
        foreach (var word in words.Where(word => readings.ToneOf(word, element) != "plain"))
        {
            yield return new Item(element, word, readings.ToneOf(word, element));
        }

        // A checklist that is knocked out counts as lapsed, and has no word of its own.
        if (element.Facts.Model is { IsKnockedOut: true })
        {
            yield return new Item(element, "knocked out", "open");
        }
    }

    private ScriptObject ViewOf(Row row, List<string> tagNames) =>
        new()
        {
            ["name"] = row.Name,
            ["source"] = row.Instance.MadeAt.ToString(),
            ["element"] = row.Claim is null ? null : viewOf(row.Claim),
            ["tags"] = View.List(tagNames, name => row.Claim?.Facts.Tags.FirstOrDefault(tag => tag.Name == name).Text),
            ["open"] = View.List(row.Open.Take(MostOpen), item => new ScriptObject
            {
                ["element"] = view.Reference(item.Element),
                ["word"] = item.Word,
                ["tone"] = item.Tone,
            }),
            ["more"] = Math.Max(0, row.Open.Count - MostOpen),
        };

    private sealed record Item(Element Element, string Word, string Tone);

    private sealed record Row(Instance Instance, string Name, Element? Claim, List<Item> Open);
}
