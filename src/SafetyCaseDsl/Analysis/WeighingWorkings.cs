using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Propagation.Rules;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Analysis;

/// <summary>How the term of a weighed step came about.</summary>
internal static class WeighingWorkings
{
    private const int MostNamed = 12;
    private const int MostShortfalls = 5;

    public static IEnumerable<Working> Of(Element step, Evaluation evaluation)
    {
        var (slim, weighing) = (step.Facts.Slim!, evaluation[step].Weighing!);
        var (lower, upper) = (Show.Stated(slim.Lower.Value), Show.Stated(slim.Upper.Value));
        var doubt = Volumes.Slim(slim.Lower, slim.Upper, weighing.ExpectedVolume);
        yield return new Working(
            "SLIM",
            $"1 − {lower}^(1 − u) · {upper}^u = {Show.Doubt(doubt.Value, Working.Digits)}. "
                + "Both ends are taken on trust."
        );
        yield return new Working("Expected volume", ExpectedVolume(step, evaluation));
        if (Shortfalls(step, evaluation) is [_, ..] shortfalls)
        {
            var named = shortfalls.ConvertAll(missing => $"{missing.Branch} {Show.DoubtSum(missing.Sum)}");
            yield return new Working("Missing from u", $"{Phrase.Some(named, MostShortfalls)}.");
        }

        var needed = SlimLine.WeighedBy([step]).Prepend(step).SelectMany(one => one.Supports).Where(SlimLine.IsNeeded);
        if (needed.Distinct().OrderBy(one => one.Index).Select(one => one.Name).ToList() is [_, ..] names)
        {
            yield return new Working("Needed in full", $"{Phrase.Some(names, MostNamed)}.");
        }

        yield return new Working(
            "Plain bound",
            $"Were every support needed, the confidence would be {PlainBound(weighing)}."
        );
    }

    /// <summary>"0% (doubt sum 1.81)".</summary>
    public static string PlainBound(Weighing weighing) =>
        weighing.Plain!.Total.IsTotal
            ? $"0% (doubt sum {Show.DoubtSum(weighing.Plain.Sum)})"
            : Show.Confidence(weighing.Plain.Sum);

    /// <summary>
    /// What each piece of evidence, and each gap, takes from u, the most first. They add up to 1 − u.
    /// </summary>
    public static List<BranchShare> Shortfalls(Element step, Evaluation evaluation)
    {
        var weighed = SlimLine.WeighedBy([step]);
        var weights = new Dictionary<Element, double> { [step] = 1 };
        var shortfalls = new List<BranchShare>();
        foreach (
            var element in Enumerable
                .Reverse(evaluation.Argument.BottomUp)
                .Where(one => one == step || weighed.Contains(one))
        )
        {
            var weight = weights.GetValueOrDefault(element);
            var parts = element.Facts.Undeveloped ? [] : WeighedStep.PartsOf(element, one => evaluation[one]);
            var total = parts.Sum(part => part.Weight);
            foreach (var part in parts)
            {
                weights[part.Support] = weights.GetValueOrDefault(part.Support) + (weight * part.Weight / total);
            }

            if (parts.Count == 0)
            {
                shortfalls.Add(new BranchShare(element, weight * (1 - evaluation[element].Weighing!.ExpectedVolume)));
            }
        }

        return
        [
            .. shortfalls
                .Where(missing => missing.Sum > 0)
                .OrderByDescending(missing => missing.Sum)
                .ThenBy(missing => missing.Branch.Index),
        ];
    }

    private static string ExpectedVolume(Element step, Evaluation evaluation)
    {
        if (evaluation.Flaws.Has(step, Criterion.Undeveloped))
        {
            return "u = 0, as it is undeveloped.";
        }

        var parts = WeighedStep
            .PartsOf(step, one => evaluation[one])
            .ConvertAll(part => (Derivation.NameAsPart(part.Support), part.Weight, part.Volume));
        var volume = Show.Down(evaluation[step].Weighing!.ExpectedVolume, Working.Digits);
        return parts.Count == 0
            ? "u = 1, as every support is needed in full."
            : $"u = Σ w·u / Σ w = {volume}, over {Working.Weighted(parts)}. The u of evidence is its confidence.";
    }
}
