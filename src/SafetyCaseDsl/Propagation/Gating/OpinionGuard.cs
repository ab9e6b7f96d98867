using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation.Gating;

/// <summary>
/// Holds a case under a second opinion against the same case without it, so that nothing gets better.
/// </summary>
/// <param name="without">The result without the opinion. It has figures.</param>
internal sealed class OpinionGuard(CaseResult without)
{
    private readonly Evaluation own = without.Evaluation!;

    /// <summary>
    /// More doubt can lower a mean, as when it lifts the mean of a support to where failures no longer contradict it.
    /// Then no claim's mean may be under the one that it had.
    /// </summary>
    public Evaluation WithMeansHeld(Evaluation evaluation)
    {
        var claims = Pairs(evaluation).Where(pair => pair.Now.Facts.Bound is not null).ToList();
        return claims.Exists(pair => !Numbers.AtMost(MeanOf(pair.Was, own), MeanOf(pair.Now, evaluation)))
            ? evaluation.With(
                claims.ToDictionary(pair => pair.Now, pair => pair.Now.Facts with { LeastMean = MeanOf(pair.Was, own) })
            )
            : evaluation;
    }

    /// <summary>The case's own warnings that the opinion would silence, and so hide from --strict.</summary>
    public List<Diagnostic> Silenced(IEnumerable<Diagnostic> diagnostics)
    {
        var kept = diagnostics.Select(KeyOf).ToHashSet();
        return [.. without.Diagnostics.Where(one => one.Severity == Severity.Warning && !kept.Contains(KeyOf(one)))];
    }

    /// <summary>
    /// An error for each confidence that rose, and for a gate that opened. The rules allow neither, but where choices
    /// of legs were cut, an opinion may change which were kept.
    /// </summary>
    public IEnumerable<Diagnostic> Gains(CaseResult result)
    {
        var evaluation = result.Evaluation!;
        foreach (var (was, now) in Pairs(evaluation))
        {
            if (!Numbers.AtMost(own[was].Worst.Doubt.Value, evaluation[now].Worst.Doubt.Value))
            {
                yield return Problem.OpinionFlatters(now.At, $"raise the confidence in '{now}'");
            }
        }

        if (result.Verdict == Verdict.Pass && without.Unmet.FirstOrDefault() is { } unmet)
        {
            yield return Problem.OpinionFlatters(unmet.At, "open the gate");
        }
    }

    private static (string Code, string? Place) KeyOf(Diagnostic one) => (one.Code, one.At?.ToString());

    private static double MeanOf(Element claim, Evaluation evaluation) => evaluation[claim].Worst.Answer!.Mean;

    private IEnumerable<(Element Was, Element Now)> Pairs(Evaluation evaluation) =>
        own.Argument.Elements.Select(was => (was, evaluation.Argument.Named[was.Name]));
}
