using SafetyCaseDsl.Model;
using SafetyCaseDsl.Rounding;
using static SafetyCaseDsl.Model.Working;

namespace SafetyCaseDsl.Evidence.Markov;

/// <summary>Each measure of a Markov model, with what it is.</summary>
internal static class MarkovWorkings
{
    public static IEnumerable<Working> Of(MarkovChain chain)
    {
        var figures = chain.Figures;
        var size = $"{Show.Count(chain.States, "safe state")} and {Show.Count(chain.Transitions.Count, "transition")}";
        var when = chain.Mission is { } hours ? $"in the mission of {Show.Count(hours, "hour")}" : "at any time";
        yield return new Working(OfModel, $"A Markov chain (Braband 2005) of {size}.");
        yield return new Working(
            "MTBHE",
            $"T(start) = {Show.Down(figures.Mtbhe, Digits)} hours, "
                + "where T(i) = (1 + Σ q(i, j)·T(j)) / Σ q(i, j) and T(hazard) = 0."
        );
        yield return new Working(
            "Hazard rate",
            $"Flow into hazards / chance of none so far is at most {Number(figures.Rate)} per hour {when}, "
                + $"and tends to {Number(figures.RateLimit)}."
        );
        if (figures.Pfh is { } pfh)
        {
            yield return new Working(
                "PFH",
                $"Expected hazards in the mission, restarting after each, / its length = {Number(pfh)} per hour."
            );
        }
    }
}
