using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Propagation.Gating;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Analysis.Weakenings;

/// <summary>
/// The net under the list of weakenings. Some edits mostly cost and sometimes gain: a tighter bound on a part can
/// meet its parent's. So where a claim gains, and neither new evidence nor a flagged edit lies beneath it, the edits
/// that do lie there are flagged.
/// </summary>
internal sealed class UnexplainedGains(Versions versions)
{
    public const string Flag = "gain without new evidence";

    /// <summary>The same differences, with those flagged that must answer for a gain.</summary>
    public List<Difference> Flagged(List<Difference> differences)
    {
        var gains = Gains().ToList();
        var explanations = differences
            .Where(difference => difference.Flag is not null)
            .Select(difference => difference.Element)
            .Concat(NewEvidence())
            .ToList();
        var explained = Reachable.From(explanations, versions.Above);
        var unexplained = gains.Select(gain => gain.Element).Where(name => !explained.Contains(name));
        var suspects = Reachable.From(unexplained, versions.Below);
        var flagged = differences.ConvertAll(difference =>
            !difference.IsRemark && suspects.Contains(difference.Element) ? difference with { Flag = Flag } : difference
        );

        // The cause may lie beneath no claim that gained: in a peer's failures, or in an import that was dropped.
        var hasNoCause = explanations.Count == 0 && flagged.TrueForAll(difference => difference.Flag is null);
        return hasNoCause ? [.. flagged, .. gains] : flagged;
    }

    private static Difference Gain(string name, string before, string after, Span at) =>
        new(name, DifferenceKind.Effect, before, after, at) { Flag = Flag };

    private static string NameOf(Check check) => check.Node?.Name ?? check.At.File.Name;

    private static bool IsLess(double? value, double? than) =>
        (value, than) is ({ } one, { } other) && !Numbers.AtMost(other, one);

    // A ledger without a gap is the better, whatever the sums.
    private static bool IsBetter(Outcome after, Outcome before)
    {
        var (old, now) = (before.Worst, after.Worst);
        var hasLessDoubt = old.Best.HasGap == now.Best.HasGap ? IsLess(now.Best.Sum, old.Best.Sum) : old.Best.HasGap;
        return hasLessDoubt || IsLess(now.Answer?.Mean, old.Answer?.Mean) || IsLess(before.Volume, after.Volume);
    }

    private static string Figures(Element claim, Evaluation version) =>
        string.Join(", ", Headline.Of(claim, version, version[claim].Worst));

    private IEnumerable<string> NewEvidence() =>
        from now in versions.New.Argument.Elements
        where now.Kind == ElementKind.Evidence
        let old = versions.OldNamed(now.Name)
        where old is null || SourceFlags.HasGrown(old.Facts, now.Facts)
        select now.Name;

    private IEnumerable<Difference> Gains() => BetterFigures().Concat(ChecksNowMet());

    private IEnumerable<Difference> BetterFigures() =>
        from pair in versions.Pairs
        where pair.Now.Kind == ElementKind.Claim && IsBetter(versions.New[pair.Now], versions.Old[pair.Old])
        select Gain(pair.Now.Name, Figures(pair.Old, versions.Old), Figures(pair.Now, versions.New), pair.Now.At);

    // To link bad news that was loose, or to write into an empty file, is what the gate asked for.
    private IEnumerable<Difference> ChecksNowMet()
    {
        var stillUnmet = versions.After.Unmet.Select(check => (NameOf(check), check.What));
        var files = versions.New.Argument.Modules.Select(module => module.File.Name).ToHashSet();
        return versions
            .Before.Unmet.Where(check =>
                check.Kind is not (CheckKind.Defeater or CheckKind.Unlinked or CheckKind.Approval)
            )
            .Where(check => check.Kind != CheckKind.Import || !files.Contains(NameOf(check)))
            .ExceptBy(stillUnmet, check => (NameOf(check), check.What))
            .Select(check => Gain(NameOf(check), $"'{check.What}' closes the gate", "it does not", check.At));
    }
}
