using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Analysis;

/// <summary>A top claim of either version; null on the side that does not have it.</summary>
internal sealed record Movement(
    string Name,
    Element? Before,
    Element? After,
    bool Dropped,
    IReadOnlyList<Difference> Causes
);

/// <summary>What changed between two versions of a case, and what it did to the figures.</summary>
internal sealed class Comparison
{
    public Comparison(CaseResult before, CaseResult after)
    {
        (Before, After) = (before, after);
        var names = New.Argument.Elements.Concat(Old.Argument.Elements).Select(element => element.Name).Distinct();
        Differences = [.. names.SelectMany(name => ElementDifferences.Between(Find(Old, name), Find(New, name)))];
        var byElement = Differences
            .Where(difference => !difference.IsRemark)
            .ToLookup(difference => difference.Element);
        Movements =
        [
            .. New
                .Argument.Tops.Concat(Old.Argument.Tops)
                .Select(top => top.Name)
                .Distinct()
                .Select(name => Move(name, byElement)),
        ];
    }

    public CaseResult Before { get; }

    public CaseResult After { get; }

    public Evaluation Old => Before.Evaluation!;

    public Evaluation New => After.Evaluation!;

    public IReadOnlyList<Difference> Differences { get; }

    public IReadOnlyList<Movement> Movements { get; }

    public bool HasDrop => Movements.Any(movement => movement.Dropped);

    private static Element? Find(Evaluation evaluation, string name) =>
        evaluation.Argument.Named.GetValueOrDefault(name);

    private Movement Move(string name, ILookup<string, Difference> byElement)
    {
        var (old, now) = (Find(Old, name), Find(New, name));

        // A change moved the top claim only if every figure on some path down to it moved too.
        IEnumerable<string> MovedBeneath(string parent) =>
            new[] { Find(Old, parent), Find(New, parent) }
                .OfType<Element>()
                .SelectMany(element => element.Links)
                .Where(link => link.Counts)
                .Select(link => link.Target.Name)
                .Where(HasMoved);
        var causes = HasMoved(name) ? Reachable.From([name], MovedBeneath).SelectMany(moved => byElement[moved]) : [];
        var dropped =
            old is not null
            && !Numbers.AtMost((now is null ? null : New.DoubtOf(now))?.Value ?? 1, Old.DoubtOf(old)?.Value ?? 1);
        return new Movement(name, old, now, dropped, [.. causes]);
    }

    private bool HasMoved(string name)
    {
        static IEnumerable<double> FiguresOf(Outcome outcome) =>
            outcome
                .Standings.SelectMany(standing =>
                    new[] { standing.Best.Sum, standing.Answer?.Mean ?? 0, standing.Answer?.Ask.Value ?? 0 }
                )
                .Append(outcome.Volume ?? 0);
        if (Find(Old, name) is not { } old || Find(New, name) is not { } now)
        {
            return true;
        }

        double[] before = [.. FiguresOf(Old[old]), old.Facts.Weight, old.Facts.Severity ?? 0],
            after = [.. FiguresOf(New[now]), now.Facts.Weight, now.Facts.Severity ?? 0];
        return before.Length != after.Length
            || before
                .Zip(after)
                .Any(pair => !Numbers.AtMost(pair.First, pair.Second) || !Numbers.AtMost(pair.Second, pair.First));
    }
}
