using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation.Warnings;

/// <summary>Warns of each piece of evidence that its peers' failures cost something.</summary>
internal static class PeerFindings
{
    public static IEnumerable<Diagnostic> Of(Evaluation evaluation)
    {
        var elements = evaluation.Argument.Elements;
        var answering = elements
            .Where(element => element.Facts.Model is not null && evaluation.Argument.Peers.HasAny(element))
            .ToList();
        if (answering.Count == 0)
        {
            return [];
        }

        // Of any two sites one has the lower mean, so a mean that rises is worth a warning only where a mean is
        // required.
        var meanMatters = ArgumentGraph.Beneath(
            elements.Where(element =>
                element.Facts.Requirements.Any(requirement => requirement.Criterion == Criterion.Mean)
            )
        );
        return answering
            .Select(evidence =>
                evaluation[evidence]
                    .Standings.Select(standing => standing.Answer?.Testimony)
                    .OfType<Testimony>()
                    .Select(testimony => Warning(evidence, testimony, meanMatters.Contains(evidence)))
                    .FirstOrDefault(warning => warning is not null)
            )
            .OfType<Diagnostic>();
    }

    private static Diagnostic? Warning(Element evidence, Testimony testimony, bool meanMatters)
    {
        var (ask, own, result) = (testimony.Ask, testimony.Own, testimony.Result);
        if (testimony.ForDoubt is { } forDoubt && !Numbers.AtMost(result.Doubt.Value, own.Doubt.Value))
        {
            var effect =
                $"its doubt in {ask} rises from {Show.Doubt(own.Doubt.Value)} to {Show.Doubt(result.Doubt.Value)}";
            return Warning(evidence, testimony, forDoubt, effect);
        }

        if (meanMatters && testimony.ForMean is { } forMean && !Numbers.AtMost(result.Mean, own.Mean))
        {
            return Warning(
                evidence,
                testimony,
                forMean,
                $"its mean rises from {ask.ShowMean(own.Mean)} to {ask.ShowMean(result.Mean)}"
            );
        }

        return null;
    }

    private static Diagnostic Warning(Element evidence, Testimony testimony, Joining joining, string effect) =>
        Problem.FailuresJoined(
            evidence.At,
            evidence.Name,
            $"the failures of {joining.Names}: with {joining.Seen.InWords} in all, {effect}",
            Remedy(evidence, testimony)
        );

    private static string Remedy(Element evidence, Testimony testimony)
    {
        var considered = $"'considered {Show.Count(testimony.FailuresOfPeers, "failure").Replace(',', '_')}'";
        if (!testimony.Model.IsJudgement)
        {
            return "If they are records of one system, put them into one observation; if not, under separate claims.";
        }

        if (evidence.Facts.Considered is not null)
        {
            return $"It considered fewer than there are now. Judge it anew, and then write {considered}.";
        }

        return $"If it was judged with them in view, write {considered}. {testimony.Model.AdviceOnFailures}".TrimEnd();
    }
}
