using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Text;
using static SafetyCaseDsl.Diagnostics.Problem;

namespace SafetyCaseDsl.Evidence.Channels;

/// <summary>What can be wrong with voted channels.</summary>
internal static class ChannelsProblems
{
    public static Diagnostic Incomplete(Span at, IEnumerable<string> examples) =>
        Error(
            "SC2060",
            at,
            "Channels need a rate of undetected failures, a proof test and a repair time. "
                + $"Add what is missing, as in {Phrase.List(examples)}."
        );

    public static Diagnostic CoverageGoesWithLifetime(Span at, bool hasCoverage) =>
        Error(
            "SC2061",
            at,
            hasCoverage
                ? "A coverage needs a lifetime, since what the test misses stays until the channel is renewed. "
                    + "Add one, as in 'coverage 90% lifetime 10 years'."
                : "A lifetime counts only for what the test misses. "
                    + "Add the coverage, as in 'coverage 90% lifetime 10 years', or remove the lifetime."
        );

    public static Diagnostic UnitMissing(Span at, string units) =>
        Error("SC2062", at, $"'{at.Text}' needs its unit in 'channels'. Write it with {units}.");

    public static Diagnostic FormulasOverstate(Span at, string name, double expectedFailures) =>
        Warning(
            "SC3030",
            at,
            $"For '{name}', {WhyTheyOverstate(expectedFailures)}. Check the units, or test more often."
        );

    public static string WhyTheyOverstate(double expectedFailures) =>
        $"the undetected rate times the proof-test interval is {Show.Up(expectedFailures)}. "
        + $"Above {Show.Stated(AnnexB.MostExpectedFailures)} the formulas overstate the pfd and the pfh";
}
