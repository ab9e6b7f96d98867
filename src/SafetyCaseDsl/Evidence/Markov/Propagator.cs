using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Evidence.Markov;

/// <summary>
/// exp(Q·t) for a t that doubles at each step. Only sums of positive terms occur, and each row is held to the mass that
/// it must have: otherwise rounding, doubled sixty times, would look like a hazard rate of its own.
/// </summary>
/// <param name="Hours">The time t.</param>
/// <param name="Moves">
/// The chance of going from one state to another, up to a common factor once nearly all mass is absorbed.
/// </param>
/// <param name="Hazards">The expected number of hazards from each state.</param>
/// <param name="Restarts">Whether a hazard leads back to the start, or absorbs.</param>
internal sealed record Propagator(double Hours, double[][] Moves, double[] Hazards, bool Restarts)
{
    private const int TaylorOrder = 10;

    // The first step is so short against the fastest rate and the mission that ten jumps in it cover every path that
    // counts.
    private const int StepsBelowFastest = 14;
    private const int StepsBelowMission = 24;

    private bool Rescaled { get; init; }

    public static double ExpectedHazards(MarkovChain chain, double mission)
    {
        var propagator = First(chain, restarts: true);
        while (propagator.Hours < mission)
        {
            propagator = propagator.Doubled();
        }

        return propagator.Hazards[0];
    }

    /// <summary>A short step, which doubles exactly to the mission if there is one.</summary>
    public static Propagator First(MarkovChain chain, bool restarts)
    {
        var (outflow, hazardFlow) = (chain.Outflow, chain.HazardFlow);
        var fastest = outflow.Max();
        var hours = Math.ScaleB(chain.Mission ?? 1 / fastest, -StepsBelowMission);
        hours = Math.ScaleB(
            hours,
            -Math.Max(0, (int)Math.Ceiling(Math.Log2(hours) + Math.Log2(fastest)) + StepsBelowFastest)
        );
        if (!(hours >= Numbers.Smallest))
        {
            throw new CalculationException("the rates and the mission of the Markov model are too far apart");
        }

        // exp(Qt) = exp(−Λt) · exp((Q + ΛI)t), whose series has no negative term. The last column counts hazards.
        var n = chain.States;
        var (moves, hazards) = (new double[n][], new double[n]);
        for (var state = 0; state < n; state++)
        {
            var (term, sum) = (new double[n + 1], new double[n + 1]);
            term[state] = sum[state] = 1;
            for (var order = 1; order <= TaylorOrder; order++)
            {
                var next = new double[n + 1];
                for (var from = 0; from < n; from++)
                {
                    next[from] = term[from] * (fastest - outflow[from]);
                    next[n] += term[from] * hazardFlow[from];
                }

                next[0] += restarts ? next[n] : 0;
                next[n] += term[n] * fastest;
                foreach (var (from, to, rate) in chain.Transitions)
                {
                    next[Math.Max(to, 0)] += to == MarkovChain.Hazard ? 0 : term[from] * rate;
                }

                term = Rows.Scale(next, hours / order);
                Rows.AddScaled(sum, 1, term);
            }

            Rows.Scale(sum, Math.Exp(-fastest * hours));
            (moves[state], hazards[state]) = (sum[..n], sum[n]);
        }

        return new Propagator(hours, moves, hazards, restarts);
    }

    public Propagator Doubled()
    {
        double[][] moves = [.. Moves.Select(row => Rows.Times(row, Moves))];
        var hazards = Rescaled ? Hazards : [.. Moves.Select((row, state) => Hazards[state] + Rows.Dot(row, Hazards))];
        var rescale = !Restarts && hazards.Min() > 0.5;
        var heaviest = rescale ? moves.Max(row => row.Sum()) : 1;
        for (var state = 0; state < moves.Length; state++)
        {
            var held = Restarts || hazards[state] <= 0.5;
            Rows.Scale(moves[state], held ? (Restarts ? 1 : 1 - hazards[state]) / moves[state].Sum() : 1 / heaviest);
        }

        return new Propagator(2 * Hours, moves, hazards, Restarts) { Rescaled = rescale };
    }
}
