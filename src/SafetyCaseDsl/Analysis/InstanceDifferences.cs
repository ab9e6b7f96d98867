using SafetyCaseDsl.Model;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Analysis;

/// <summary>
/// Tells as one difference what was one edit: a row or an instance that came or went, or an edit that many copies of
/// a pattern repeat. The flags are settled before, element by element, and what is flagged stays flagged.
/// </summary>
internal sealed class InstanceDifferences(Versions versions)
{
    private readonly HashSet<string> oldNames = NamesIn(versions.Old.Argument);
    private readonly HashSet<string> newNames = NamesIn(versions.New.Argument);

    public List<Difference> Folded(IEnumerable<Difference> differences)
    {
        var all = differences.ToList();
        return oldNames.Count + newNames.Count == 0 ? all : WithRepeatsAsOne(WithInstancesAsOne(all));
    }

    private static HashSet<string> NamesIn(Argument argument) => [.. argument.Instances.Select(one => one.Name)];

    private static List<Difference> WithRepeatsAsOne(List<Difference> differences)
    {
        static object KeyOf((int Index, Difference Item) entry) =>
            entry.Item is { Likeness: not null } edit
                ? (edit.Likeness, edit.Kind, edit.Flag, edit.At.File.FullPath, edit.At.Start)
                : entry.Index;
        return
        [
            .. differences
                .Index()
                .GroupBy(KeyOf, entry => entry.Item)
                .Select(same => same.First() with { Repeats = [.. same.Skip(1).Select(edit => edit.Element)] }),
        ];
    }

    // The outermost instance around an element that the other version does not have.
    private static Instance? Lacking(Element? element, HashSet<string> inOtherVersion)
    {
        Instance? outermost = null;
        for (var instance = element?.Instance; instance is not null; instance = instance.Parent)
        {
            outermost = inOtherVersion.Contains(instance.Name) ? outermost : instance;
        }

        return outermost;
    }

    private List<Difference> WithInstancesAsOne(List<Difference> differences) =>
        [
            .. differences
                .Index()
                .GroupBy(entry => (object?)InstanceOf(entry.Item) ?? entry.Index, entry => entry.Item)
                .Select(parts => parts.Key is Instance instance ? Whole(instance, [.. parts]) : parts.Single()),
        ];

    // An instance comes and goes with its elements, and with the links by which they support others.
    private Instance? InstanceOf(Difference difference)
    {
        var name = difference.Kind is DifferenceKind.Added or DifferenceKind.Removed
            ? difference.Element
            : difference.Support;
        return name is null
            ? null
            : (versions.OldNamed(name), versions.NewNamed(name)) switch
            {
                ({ } old, null) => Lacking(old, newNames),
                (null, { } now) => Lacking(now, oldNames),
                _ => null,
            };
    }

    private Difference Whole(Instance instance, List<Difference> parts)
    {
        var isRemoved = !newNames.Contains(instance.Name);
        var argument = (isRemoved ? versions.Old : versions.New).Argument;
        var noun = instance.Row is null ? "instance" : "row";
        var head = argument.HeadOf(instance);
        var text = head.InstanceTops is [var top, ..] ? $" \"{Phrase.OneLine(argument.Named[top].Text, 80)}\"" : "";
        var elements = parts.Count(part => part.Kind != DifferenceKind.Link);
        var size = elements > 0 ? $"{Show.Count(elements, "element")} of " : "";
        var words = $"{noun}{text}, {size}{head.File.Name}";
        var flags = string.Join(", ", parts.Select(part => part.Flag).OfType<string>().Distinct());
        var whole = isRemoved
            ? new Difference(instance.Name, DifferenceKind.Removed, words, null, instance.MadeAt)
            {
                Flag = $"{noun} removed",
            }
            : new Difference(instance.Name, DifferenceKind.Added, null, words, instance.MadeAt)
            {
                Flag = flags.Length > 0 ? flags : null,
            };
        return whole with { Likeness = instance.Parent is null ? null : instance.OwnName };
    }
}
