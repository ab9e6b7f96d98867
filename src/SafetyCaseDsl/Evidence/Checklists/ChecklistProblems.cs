using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Text;
using static SafetyCaseDsl.Diagnostics.Problem;

namespace SafetyCaseDsl.Evidence.Checklists;

/// <summary>What can be wrong with a checklist.</summary>
internal static class ChecklistProblems
{
    public static Diagnostic KnockedOut(Span at, string name, int missing) =>
        Warning(
            "SC3013",
            at,
            $"'{name}' is knocked out by {Show.Count(missing, "unmet vital requirement")}, and counts for nothing. "
                + "Meet them."
        );

    public static Diagnostic WrongChecklist(Span at, string fault) => Error("SC5008", at, fault);

    public static Diagnostic MetWithoutEvidence(Span at, string id, IEnumerable<string> missing) =>
        Warning(
            "SC5009",
            at,
            $"The requirement '{id}' is marked as met, but counts as not met: "
                + $"{Phrase.List(missing.Select(Quoted))} is not provided. Provide it, or one of the alternatives."
        );

    public static Diagnostic ChecklistFieldIgnored(Span at, string field) =>
        Note("SC5010", at, $"'{field}' is not a field of a checklist, and has no effect on the volume.");
}
