using SafetyCaseDsl.Model.Levers;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Analysis.Planning;

/// <summary>Finds several changes that close a shortfall together.</summary>
internal static class LeverSet
{
    /// <summary>A longer list is no plan that a team could act on.</summary>
    public const int Longest = 12;

    private const double Shares = 4096;

    /// <summary>Few of the levers that do it at full effort, the earlier preferred. Empty if all do not.</summary>
    public static List<Lever> Choose(Trial trial, List<Lever> levers)
    {
        bool CanDo(IEnumerable<Lever> some) => trial.Meets(AtEffort(some, 1));
        if (levers.Count == 0 || !CanDo(levers))
        {
            return [];
        }

        var chosen = levers[..(int)Numbers.LeastWhole(0, levers.Count, count => CanDo(levers.Take((int)count)))];
        if (chosen.Count > trial.MostTried)
        {
            return chosen;
        }

        foreach (var lever in Enumerable.Reverse(chosen).Skip(1).ToList())
        {
            var without = chosen.FindAll(other => other != lever);
            chosen = CanDo(without) ? without : chosen;
        }

        return chosen;
    }

    /// <summary>How little of each of the chosen levers will do.</summary>
    public static List<Change> Ease(Trial trial, List<Lever> chosen)
    {
        // Share the burden first, or the first lever would be left as it is and the last asked for near certainty.
        var share = Numbers.LeastWhole(0, Shares, tried => trial.Meets(AtEffort(chosen, tried / Shares)));
        var pulls = AtEffort(chosen, share / Shares);
        foreach (var index in Enumerable.Range(0, pulls.Count).OrderBy(index => chosen[index] is DoubtLever))
        {
            var lever = chosen[index];
            pulls[index] = trial.Least(lever, pulls.FindAll(other => other.Lever != lever)) ?? pulls[index];
        }

        return trial.Meets(pulls) ? pulls.ConvertAll(pull => pull.Propose()) : [];
    }

    public static List<Pull> AtEffort(IEnumerable<Lever> levers, double effort) =>
        [.. levers.Select(lever => new Pull(lever, lever.StepsFor(effort)))];
}
