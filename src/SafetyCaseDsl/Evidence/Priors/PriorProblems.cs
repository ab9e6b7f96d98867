using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Text;
using static SafetyCaseDsl.Diagnostics.Problem;

namespace SafetyCaseDsl.Evidence.Priors;

/// <summary>What can be wrong with a prior.</summary>
internal static class PriorProblems
{
    public static Diagnostic MeanInWorseBand(Span at, string name, string mode, string mean) =>
        Warning(
            "SC3010",
            at,
            $"The likeliest value of '{name}' is {mode}, but its mean of {mean} lies in a worse SIL band. "
                + "Claim by the mean, or cut off the tail by testing."
        );
}
