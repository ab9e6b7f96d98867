using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Text;
using static SafetyCaseDsl.Diagnostics.Problem;

namespace SafetyCaseDsl.Evidence.Beliefs;

/// <summary>What can be wrong with beliefs.</summary>
internal static class BeliefProblems
{
    public static Diagnostic BeliefsClash(Span at, Span other, string why) =>
        Error("SC2017", at, $"This belief contradicts the one at {other}: {why}. Correct one of them.");

    public static Diagnostic BeliefsRefuted(Span at, string name) =>
        Warning(
            "SC3012",
            at,
            $"The failures leave nothing of the beliefs of '{name}': the worst prior puts them at zero, "
                + "where no failure occurs. State a floor, as in 'belief pfd >= 1e-7', and no perfection."
        );
}
