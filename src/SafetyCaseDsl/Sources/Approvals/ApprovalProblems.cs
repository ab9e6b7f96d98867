using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Text;
using static SafetyCaseDsl.Diagnostics.Problem;

namespace SafetyCaseDsl.Sources.Approvals;

/// <summary>What can be wrong with approvals, beside one that goes stale.</summary>
internal static class ApprovalProblems
{
    public static Diagnostic CountsForNothing(string path, UnreadableException cause) =>
        Warning("SC5050", cause.At, $"The record '{path}' approves nothing: {cause.Message}");

    public static Diagnostic CannotApprove(Span at, string finding, string remedy) =>
        Error("SC5051", at, $"Nothing was approved: {finding}. {remedy}");

    public static Diagnostic RoleNotRequired(string role, IEnumerable<string> required) =>
        Warning(
            "SC5052",
            null,
            $"The case requires no approval by '{role}', only by {Phrase.List(required.Select(one => $"'{one}'"))}. "
                + "Check the spelling; capitals count."
        );
}
