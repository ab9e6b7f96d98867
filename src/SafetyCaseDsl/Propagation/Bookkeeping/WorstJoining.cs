using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation.Rules.BadNews;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation.Bookkeeping;

/// <summary>
/// Finds the highest doubt and mean on the way through a joining order, without judging every step. More failures never
/// lower either, and more exposure never raises it. So no step of a stretch is worse than its last step's failures in
/// its first step's exposure, and a stretch for which that is no worse than what was found is passed over.
/// </summary>
internal sealed class WorstJoining(Element evidence, TestableModel model, Observation own, JoiningOrder order)
{
    public Testimony Apply(Testimony worst)
    {
        var stretches = new Stack<(int First, int Last)>([(1, order.Count - 1), (order.Count, order.Count)]);
        while (stretches.TryPop(out var stretch))
        {
            var (first, last) = stretch;
            if (first == last && first > 0)
            {
                worst = WithFirst(first, worst);
            }
            else if (first < last && MayBeWorse(first, last, worst))
            {
                var middle = (first + last) / 2;
                stretches.Push((middle + 1, last));
                stretches.Push((first, middle));
            }
        }

        return worst;
    }

    private Observation Joined(int count) => order.Joined(count, evidence, own);

    private Testimony WithFirst(int count, Testimony worst)
    {
        var joined = model.Observing(Joined(count));
        if (joined.IsNoWorse(worst.Ask, worst.Result))
        {
            return worst;
        }

        var judgement = joined.Judge(worst.Ask, Doubt.Total);
        var joining = new Joining(order.First(count).Where(peer => peer != evidence), joined);
        if (judgement.Doubt.Value > worst.Result.Doubt.Value)
        {
            worst = worst with { Result = worst.Result with { Doubt = judgement.Doubt }, ForDoubt = joining };
        }

        // Written so that a mean that is no number is kept, and refused later.
        if (!(judgement.Mean <= worst.Result.Mean))
        {
            worst = worst with { Result = worst.Result with { Mean = judgement.Mean }, ForMean = joining };
        }

        return worst;
    }

    private bool MayBeWorse(int first, int last, Testimony worst)
    {
        var corner = Joined(first) with { Failures = Joined(last).Failures };
        if (!corner.IsPossible)
        {
            return true;
        }

        try
        {
            return !model.Observing(corner).IsNoWorse(worst.Ask, worst.Result);
        }
        catch (CalculationException)
        {
            // The corner is no step of the way. If the model cannot be computed there, the steps themselves are judged.
            return true;
        }
    }
}
