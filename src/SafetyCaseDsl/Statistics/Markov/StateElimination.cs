namespace SafetyCaseDsl.Statistics.Markov;

/// <summary>
/// Removes states one by one in the manner of Grassmann, Taksar and Heyman. A state's total outflow is summed anew and never
/// found by subtraction, so rates that are many decades apart keep their digits.
/// </summary>
internal sealed class StateElimination(MarkovChain chain)
{
    private readonly double[][] rates = Rows.Zero(chain.States, chain.States);

    public double MeanTime() => Reduce(0) is var (hazard, time) ? time / hazard : double.PositiveInfinity;

    /// <summary>The limit of the hazard rate: the highest λ at which −Q − λI still has positive pivots.</summary>
    public double DecayRate() => Numbers.Threshold(Numbers.Smallest, chain.Outflow.Min(), shift => Reduce(shift) is not null);

    // What is left at the start state: its rate into the hazards, and the time spent anywhere per hour spent in it.
    private (double Hazard, double Time)? Reduce(double shift)
    {
        Array.ForEach(rates, row => Array.Clear(row));
        foreach (var (from, to, rate) in chain.Transitions.Where(transition => transition.To != MarkovChain.Hazard))
        {
            rates[from][to] += rate;
        }

        var hazard = chain.HazardFlow;
        var time = Enumerable.Repeat(1.0, chain.States).ToArray();
        for (var last = chain.States - 1; last >= 0; last--)
        {
            var pivot = new ArraySegment<double>(rates[last], 0, last).Sum() + hazard[last] - (shift * time[last]);
            if (!(pivot > 0))
            {
                return null;
            }

            for (var state = 0; state < last; state++)
            {
                if (rates[state][last] / pivot is > 0 and var share)
                {
                    Rows.AddScaled(rates[state].AsSpan(0, last), share, rates[last]);
                    hazard[state] += share * hazard[last];
                    time[state] += share * time[last];
                }
            }
        }

        return (hazard[0], time[0]);
    }
}
