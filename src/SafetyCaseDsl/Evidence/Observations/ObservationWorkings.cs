using SafetyCaseDsl.Model;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;
using static SafetyCaseDsl.Model.Working;

namespace SafetyCaseDsl.Evidence.Observations;

/// <summary>The words and formulas for an observation, alone or beside a judgement.</summary>
internal static class ObservationWorkings
{
    public static IEnumerable<Working> Of(Observation seen, Bound ask)
    {
        var formula = (seen.OnDemand, seen.Failures) switch
        {
            (true, 0) => "(1 − b)^n",
            (true, _) => "Σ for i = 0…k of C(n, i) b^i (1 − b)^(n − i)",
            (false, 0) => "e^(−bt)",
            _ => "Σ for i = 0…k of e^(−bt) (bt)^i / i!",
        };
        var process = seen.OnDemand ? "Bernoulli" : "Poisson";
        yield return new Working(OfModel, $"{process} process (Ladkin and Littlewood 2015), with {Inputs(seen)}.");
        yield return new Working(
            OfDoubt,
            $"{formula} = {Number(seen.DoubtIn(ask.Value).Value)}, at b = {Show.Stated(ask.Value)}."
        );
        yield return new Working(OfMean, $"(k + 1) / {(seen.OnDemand ? "(n + 1)" : "t")} = {Number(seen.Mean)}.");
    }

    public static string Likelihood(Observation seen) =>
        $"L(p) = {(seen.OnDemand ? "p^k (1 − p)^(n − k)" : "p^k e^(−pt)")} with {Inputs(seen)}";

    /// <summary>"belief and 2 failures in 4,603 demands".</summary>
    public static string Basis(string judgement, Observation? seen) =>
        seen is { } record ? $"{judgement} and {record.InWords}" : judgement;

    /// <summary>"the belief leaves doubt that pfd &lt;= 1e-3"; null without a bound.</summary>
    public static string? Cause(string judgement, Observation? seen, Bound? ask)
    {
        var verb = seen is null ? "leaves" : "leave";
        return ask is null ? null : $"the {Basis(judgement, seen)} {verb} doubt that {ask}";
    }

    private static string Inputs(Observation seen)
    {
        var exposure = seen.OnDemand
            ? $"n = {Show.Count(seen.Exposure)}"
            : $"t = {Show.Count(seen.Exposure)} {seen.HeldIn}";
        return $"{exposure}, k = {Show.Count(seen.Failures)}";
    }
}
