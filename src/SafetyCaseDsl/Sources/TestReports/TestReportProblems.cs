using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Text;
using static SafetyCaseDsl.Diagnostics.Problem;

namespace SafetyCaseDsl.Sources.TestReports;

/// <summary>What can be wrong with test reports, beside a run that fails or falls short.</summary>
internal static class TestReportProblems
{
    public static Diagnostic CountersDisagree(Span at, string report) =>
        Warning(
            "SC5004",
            at,
            $"The counters of '{report}' tell of failures that its test cases do not show. Read the runner's output."
        );

    public static Diagnostic ReportCopied(Span at, string first, string second) =>
        Warning(
            "SC5013",
            at,
            $"'{first}' and '{second}' are the same to the byte, and their tests count once. "
                + "If one is a copy, narrow the pattern."
        );
}
