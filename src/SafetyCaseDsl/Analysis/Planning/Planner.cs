using SafetyCaseDsl.Model;
using SafetyCaseDsl.Model.Levers;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Propagation.Gating;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Analysis.Planning;

/// <summary>
/// "As confident as reasonably practicable". Nothing is proposed that was not seen to work on the changed case.
/// </summary>
/// <param name="evaluation">The figures.</param>
/// <param name="check">The shortfall.</param>
/// <param name="beneathBadNews">All that lies beneath a contradicted or disputed claim.</param>
internal sealed class Planner(Evaluation evaluation, Check check, IReadOnlySet<Element> beneathBadNews)
{
    private const int MostListed = 8;

    // Each try may assess the whole case again, so a large case gets fewer.
    private readonly int mostTried = Math.Max(24, 250_000 / evaluation.Argument.Elements.Count);

    private Element Node => check.Node!;

    public static IEnumerable<Plan> For(CaseResult result)
    {
        if (result.Evaluation is not { } evaluation)
        {
            return [];
        }

        var beneathBadNews = ArgumentGraph.Beneath(
            evaluation.Argument.Elements.Where(element =>
                evaluation[element].Standings[0].Answer is { Contradiction: not null } or { Disputes.Count: > 0 }
            )
        );
        return result.Unmet.Select(check => new Planner(evaluation, check, beneathBadNews).Make());
    }

    private Plan Make() =>
        check.Kind switch
        {
            CheckKind.Defeater or CheckKind.Unlinked or CheckKind.Unit or CheckKind.Import => Only(check.Remedy),
            CheckKind.Flaw => Only(
                $"Mend {Phrase.Some([.. check.Against.Select(element => element.Name)], MostListed)}."
            ),
            CheckKind.Warnings => Only("Mend what each warning names."),
            CheckKind.Tests => Only(Node.Facts.Sources.First(source => source.At == check.At).Remedy),
            CheckKind.Contradiction => Only(
                "No other leg can outvote failures. Mend the system and gather new evidence, or claim less."
            ) with
            {
                Fallback = Fallback() is { } weaker
                    ? weaker with
                    {
                        Advice =
                            $"the best bound that is not contradicted is {weaker.Statement}, "
                            + "though that alone gives no confidence in it",
                    }
                    : null,
            },
            _ => ForRequirement(),
        };

    private Plan Only(string remark) => new(check, [], 0, [], null, [remark]);

    private Plan ForRequirement()
    {
        var ledger = evaluation[Node].Standings[0].Best;
        var inUse = ledger.Doubts().Select(term => term.Element).ToHashSet();
        var levers = ArgumentGraph
            .Beneath([Node])
            .OrderByDescending(element =>
                (inUse.Contains(element), evaluation[element].Worst.Doubt.Value, -element.Index)
            )
            .SelectMany(element => LeverFinder.Of(element, evaluation))
            .Where(lever => check.Kind != CheckKind.Volume || lever.Saves is null)
            .ToList();
        var barred = levers.FindAll(lever => lever.IsTesting && beneathBadNews.Contains(lever.Element));
        levers = [.. levers.Except(barred)];
        var shortfall = check.Kind == CheckKind.Confidence ? ledger.Sum - check.Requirement!.Level.Complement : 0;
        var candidates = levers.Where(lever => !(lever.Saves < shortfall)).OrderBy(lever => !lever.IsTesting).ToList();
        var singles = new List<Change>();
        var remarks = new List<string>();
        var tried = 0;
        for (; tried < Math.Min(candidates.Count, mostTried) && singles.Count < MostListed; tried++)
        {
            var lever = candidates[tried];
            if (Least(lever, []) is { } steps)
            {
                singles.Add(lever.Propose(steps));
            }
            else if (lever.IsTesting && check.Kind != CheckKind.Volume && remarks.Count < MostListed)
            {
                remarks.Add($"More testing of {lever.Element} cannot do it alone: {WhyTestingFails(lever)}.");
            }
        }

        if (barred.Count > 0 && check.Kind != CheckKind.Volume)
        {
            var names = Phrase.Some([.. barred.Select(lever => lever.Element.Name)], MostListed);
            remarks.Add(
                $"More testing of {names} is not proposed: "
                    + "beneath a claim that is contradicted or disputed, it would only dilute what is known."
            );
        }

        var together = singles.Count == 0 ? Together(levers) : [];
        if (singles.Count + together.Count == 0)
        {
            var obstacles = Culprits
                .Of(check, evaluation)
                .Largest.Take(2)
                .Select(culprit => $"{culprit.Element} ({culprit.Cause})");
            remarks.Add(
                "No better numbers meet it: the argument itself has to change. "
                    + $"Start with {Phrase.List(obstacles.DefaultIfEmpty(Node.Name))}."
            );
        }

        return new Plan(
            check,
            singles,
            candidates.Count - tried,
            together,
            check.Kind == CheckKind.Confidence ? Fallback() : null,
            remarks
        );
    }

    private Change? Fallback() =>
        Node.Facts.Bound is { } bound
        && new BoundLever(Node, bound) { At = Node.PlaceOf(Topic.Bound) } is { Most: >= 1 } lever
        && Least(lever, []) is { } steps
            ? lever.Propose(steps)
            : null;

    private List<Change> Together(List<Lever> levers)
    {
        List<Pull> AtEffort(IEnumerable<Lever> some, double effort) =>
            [.. some.Select(lever => new Pull(lever, lever.StepsFor(effort)))];
        if (levers.Count == 0 || !Meets(AtEffort(levers, 1)))
        {
            return [];
        }

        var chosen = levers[
            ..(int)Numbers.LeastWhole(0, levers.Count, count => Meets(AtEffort(levers.Take((int)count), 1)))
        ];
        for (var index = chosen.Count <= mostTried ? chosen.Count - 2 : -1; index >= 0; index--)
        {
            var without = chosen.Where((_, other) => other != index).ToList();
            chosen = Meets(AtEffort(without, 1)) ? without : chosen;
        }

        // Share the burden first, or the first lever would be left as it is and the last asked for near certainty.
        const double Shares = 4096;
        var pulls = AtEffort(
            chosen,
            Numbers.LeastWhole(0, Shares, share => Meets(AtEffort(chosen, share / Shares))) / Shares
        );
        var easingOrder = Enumerable
            .Range(0, pulls.Count <= MostListed ? pulls.Count : 0)
            .OrderBy(index => pulls[index].Lever is DoubtLever)
            .ToList();
        foreach (var index in easingOrder)
        {
            var lever = pulls[index].Lever;
            pulls[index] = new Pull(
                lever,
                Least(lever, [.. pulls.Where(other => other.Lever != lever)]) ?? pulls[index].Steps
            );
        }

        return Meets(pulls) ? pulls.ConvertAll(pull => pull.Lever.Propose(pull.Steps)) : [];
    }

    private double? Least(Lever lever, List<Pull> others)
    {
        bool IsEnough(double steps) => Meets([.. others, new Pull(lever, steps)]);
        if (!lever.IsTesting && !IsEnough(lever.Most))
        {
            return null;
        }

        // Counts of tests span many decades, and a model may not converge at the far end.
        var (low, high) = (0.0, lever.IsTesting ? 1_000 : lever.Most);
        while (lever.IsTesting && !IsEnough(high))
        {
            if (high == lever.Most)
            {
                return null;
            }

            (low, high) = (high, Math.Min(high * 30, lever.Most));
        }

        return Numbers.LeastWhole(low, high, IsEnough);
    }

    private string WhyTestingFails(Lever lever)
    {
        var (evidence, facts) = (lever.Element, lever.Element.Facts);
        if (facts.CountsForNothing)
        {
            return $"it counts for nothing, since {Wording.WhyNothing(facts)}";
        }

        if (Changed([new Pull(lever, lever.Most)]) is not { } endless)
        {
            return "its model cannot be computed for so many tests";
        }

        var left = endless[evidence]
            .Worst.Best.Doubts()
            .FirstOrDefault(term => term.Element == evidence && term.IsAlwaysShared);
        var best = endless[Node].Standings[0];
        if (left is not null && facts.Model!.WhyTestingStalls(new Doubt(left.Size)) is { } why)
        {
            return why;
        }

        var mostOfIt = best.Best.Doubts().FirstOrDefault() is { } largest ? $", most of it from {largest.Element}" : "";
        return $"even endless clean tests leave {Node} with a doubt of {Show.Doubt(best.Doubt.Value)}{mostOfIt}";
    }

    private bool Meets(List<Pull> pulls) =>
        Changed(pulls) is { } changed
        && (
            check.Requirement is { } requirement
                ? Requirements.Decide(changed, Node, requirement).IsMet
                : changed[Node].Standings[0].Answer!.Contradiction is null
        );

    private Evaluation? Changed(List<Pull> pulls)
    {
        var facts = new Dictionary<Element, Facts>();
        pulls.ForEach(pull =>
            facts[pull.Lever.Element] = pull.Lever.Apply(
                facts.GetValueOrDefault(pull.Lever.Element, pull.Lever.Element.Facts),
                pull.Steps
            )
        );
        try
        {
            return evaluation.With(facts);
        }
        catch (EvaluationException)
        {
            // What cannot be computed is not verified, and so is not proposed.
            return null;
        }
    }

    private readonly record struct Pull(Lever Lever, double Steps);
}
