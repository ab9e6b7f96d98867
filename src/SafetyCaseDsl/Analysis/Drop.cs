using SafetyCaseDsl.Model;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Analysis;

internal enum DropKind
{
    /// <summary>The gate passed, and now fails.</summary>
    Verdict,

    /// <summary>A top claim, or a claim with a requirement, lost confidence.</summary>
    Confidence,

    /// <summary>A claim that stays at 0% has a higher doubt sum.</summary>
    DoubtSum,

    /// <summary>A claim that stays at 0% has more gaps, though its doubt sum is no higher.</summary>
    Gap,
}

/// <summary>One way in which the new version stands worse. Any of them fails '--fail-on-drop'.</summary>
/// <param name="Kind">What got worse.</param>
/// <param name="Claim">Null for the verdict.</param>
/// <param name="Finding">The figure before and after, in words.</param>
/// <param name="At">The claim's place; null for the verdict.</param>
internal sealed record Drop(DropKind Kind, string? Claim, string Finding, Span? At)
{
    public static IEnumerable<Drop> AllIn(Versions versions)
    {
        var tops = versions.Old.Argument.Tops.Concat(versions.New.Argument.Tops).Select(top => top.Name).ToHashSet();
        if (versions is { Before.Verdict: Verdict.Pass, After.Verdict: Verdict.Fail })
        {
            yield return new Drop(DropKind.Verdict, null, "the gate passed, and now fails", null);
        }

        foreach (var old in versions.Old.Argument.Elements)
        {
            var now = versions.NewNamed(old.Name);
            var isWatched = tops.Contains(old.Name) || HasRequirement(old) || HasRequirement(now);
            if (((isWatched ? OfConfidence(old, now, versions) : null) ?? OfDoubtSum(old, now, versions)) is { } drop)
            {
                yield return drop;
            }
        }
    }

    public override string ToString() => Claim is null ? Finding : $"{Claim}: {Finding} ({At})";

    private static bool HasRequirement(Element? element) =>
        element is { Kind: ElementKind.Claim, Facts: { Requirements.IsEmpty: false } or { Ways.IsEmpty: false } };

    // A claim that is gone has no confidence.
    private static Drop? OfConfidence(Element old, Element? now, Versions versions)
    {
        var before = versions.Old.DoubtOf(old)?.Value ?? 1;
        var after = (now is null ? null : versions.New.DoubtOf(now))?.Value ?? 1;
        if (Numbers.AtMost(after, before))
        {
            return null;
        }

        var shown = now is null ? "not in the case" : Show.Confidence(after);
        var finding = $"confidence {Show.Confidence(before)} -> {shown}";
        return new Drop(DropKind.Confidence, old.Name, finding, (now ?? old).At);
    }

    // A gap costs 1 and an argument may cost more, so a sum can fall because the argument was thrown away.
    private static Drop? OfDoubtSum(Element old, Element? now, Versions versions)
    {
        if (old.Kind != ElementKind.Claim || now?.Kind != ElementKind.Claim)
        {
            return null;
        }

        var (before, after) = (versions.Old[old].Worst.Best, versions.New[now].Worst.Best);
        var (sumRose, newGaps) = (!Numbers.AtMost(after.Sum, before.Sum), after.GapCount - before.GapCount);
        if (!before.Total.IsTotal || !after.Total.IsTotal || !(sumRose || newGaps > 0))
        {
            return null;
        }

        var sums = $"doubt sum {Show.DoubtSum(before.Sum)} -> {Show.DoubtSum(after.Sum)}";
        var finding = newGaps > 0 ? $"{sums}, with {Show.Count(newGaps, "new gap")}" : sums;
        return new Drop(sumRose ? DropKind.DoubtSum : DropKind.Gap, now.Name, finding, now.At);
    }
}
