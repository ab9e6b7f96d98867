using QuikGraph;
using QuikGraph.Algorithms;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Evidence.Markov;

/// <summary>
/// Removes states one by one in the manner of Grassmann, Taksar and Heyman. A state's total outflow is summed anew and
/// not found by subtraction, so rates that are many decades apart keep their digits.
/// </summary>
internal sealed class StateElimination(MarkovChain chain)
{
    private readonly double[][] rates = Rows.Zero(chain.States, chain.States);

    public double MeanTime() => Reduce(0) is var (hazard, time) ? time / hazard : double.PositiveInfinity;

    /// <summary>The limit of the hazard rate: the highest λ at which −Q − λI still has positive pivots.</summary>
    public static double DecayRate(MarkovChain chain)
    {
        // It is the least over the parts that the chain cannot return to once it has left them.
        // Left joined, parts with equal rates would swamp each other's digits.
        var part = new Dictionary<int, int>();
        chain
            .Transitions.Select(transition => new Edge<int>(transition.From, transition.To))
            .ToAdjacencyGraph<int, Edge<int>>()
            .StronglyConnectedComponents(part);
        var cut = chain.Transitions.Select(move =>
            part[move.From] == part[move.To] ? move : move with { To = MarkovChain.Hazard }
        );
        var parts = new StateElimination(new MarkovChain(chain.States, [.. cut], chain.Mission));
        return Numbers.Threshold(Numbers.Smallest, chain.Outflow.Min(), shift => parts.Reduce(shift) is not null);
    }

    // What is left at the start state: its rate into the hazards, and the time spent anywhere per hour spent in it.
    private (double Hazard, double Time)? Reduce(double shift)
    {
        Array.ForEach(rates, row => Array.Clear(row));
        foreach (var (from, to, rate) in chain.Transitions.Where(transition => transition.To != MarkovChain.Hazard))
        {
            rates[from][to] += rate;
        }

        var (outflow, hazard) = (chain.Outflow, chain.HazardFlow);
        var time = Enumerable.Repeat(1.0, chain.States).ToArray();
        for (var last = chain.States - 1; last >= 0; last--)
        {
            // With a shift some subtraction is needed. Of two equal differences, the one of smaller numbers keeps more
            // digits.
            var leaving = new ArraySegment<double>(rates[last], 0, last).Sum() + hazard[last];
            var pivot =
                leaving <= outflow[last] ? leaving - (shift * time[last]) : outflow[last] - shift - rates[last][last];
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
