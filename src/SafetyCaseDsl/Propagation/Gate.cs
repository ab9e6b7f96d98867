using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation;

/// <summary>Decides the requirements, and finds what closes the gate however strong the other legs are.</summary>
internal static class Gate
{
    /// <param name="evaluation">The figures.</param>
    /// <param name="onEveryTop">Requirements from the command line.</param>
    public static List<Check> Checks(Evaluation evaluation, IReadOnlyList<Requirement> onEveryTop)
    {
        var argument = evaluation.Argument;
        List<Check> checks = [.. argument.Tops.SelectMany(_ => onEveryTop, (top, requirement) => Decide(evaluation, top, requirement))];
        foreach (var element in argument.Elements)
        {
            foreach (var requirement in element.Facts.Requirements)
            {
                checks.Add(Decide(evaluation, element, requirement));
            }

            foreach (var source in element.Facts.Sources)
            {
                if (source is { Kind.ClosesGate: true, State: not SourceState.Good })
                {
                    checks.Add(new(element, CheckKind.Tests, false, source.At));
                }
            }

            if (evaluation[element].Standings[0].Answer?.Contradiction is not null)
            {
                checks.Add(new(element, CheckKind.Contradiction, false, element.PlaceOf(Topic.Bound)));
            }
        }

        checks.AddRange(Slips.In(argument));
        return checks;
    }

    public static Check Decide(Evaluation evaluation, Element claim, Requirement requirement)
    {
        var (standing, volume, level) = (evaluation[claim].Standings[0], evaluation[claim].Volume ?? 0, requirement.Level);
        var (kind, actual, isMet) = requirement.Criterion switch
        {
            // Doubts are compared, since confidences near 1 are all alike to a double. The slack never turns none into some.
            Criterion.Confidence => (
                CheckKind.Confidence,
                standing.Doubt.Confidence,
                level.Value == 0 || (!standing.Doubt.IsTotal && Numbers.AtMost(standing.Doubt.Value, level.Complement))
            ),
            Criterion.Mean => (CheckKind.Mean, standing.Answer!.Mean, Numbers.AtMost(standing.Answer.Mean, level.Value)),
            _ => (CheckKind.Volume, volume, Numbers.AtMost(level.Value, volume)),
        };
        return new(claim, kind, isMet, requirement.At ?? claim.At, requirement, actual);
    }
}
