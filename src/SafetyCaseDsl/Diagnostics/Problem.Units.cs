using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Diagnostics;

/// <summary>What can be wrong with distances, and with the levels of other standards than IEC 61508.</summary>
internal static partial class Problem
{
    public static Diagnostic DistanceAndTime(Span at, string overDistance, string overTime) =>
        Error(
            "SC2070",
            at,
            $"Distance and time are mixed: {overDistance} is over distance, but {overTime} is over time. "
                + "State both over distance, or both over time. A rate without a unit is per hour."
        );

    public static Diagnostic DistanceForTime(Span at, string what) =>
        Error(
            "SC2071",
            at,
            $"'{at.Text}' is over distance, but {what} is over time. Write it in a unit of time. "
                + "A bound over distance is written like 'rate <= 1e-8 per km'."
        );

    public static Diagnostic NotPerDistance(Span at) =>
        Error(
            "SC2072",
            at,
            $"'{at.Text}' goes with a figure over distance, and needs such a unit. Write it 'per km' or 'per mile'."
        );

    public static Diagnostic UnknownUnit(Span at, IEnumerable<string> known) =>
        Error("SC2073", at, $"'{at.Text}' is no unit. Write {Phrase.List(known.Append("'per flight hour'"), "or")}.");

    public static Diagnostic AsilWithoutTarget(Span at, string level) =>
        Error(
            "SC2074",
            at,
            $"{level} has no target: ISO 26262-5 gives a PMHF only for ASIL B, C and D. "
                + "Write a bound of your own, such as 'pfh <= 1e-6', or leave the claim without one."
        );

    public static Diagnostic DalIsNoBound(Span at) =>
        Error(
            "SC2075",
            at,
            "A DAL is no bound: DO-178C gives software no failure rate. "
                + "Bound the failure condition instead, as in 'rate <= 1e-9 per flight hour'."
        );
}
