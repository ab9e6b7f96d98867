using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Diagnostics;

// SC5…: checklists, logs, test reports and pins.
internal static partial class Problem
{
    public static Diagnostic Lapsed(Span at, string name, string finding, string remedy) =>
        Warning("SC5001", at, $"'{name}' counts for nothing: {finding}. {remedy}");

    public static Diagnostic TestFailed(Span at, string name, string finding, string remedy) =>
        Warning("SC5002", at, $"'{name}' is counter-evidence: {finding}. {remedy}");

    public static Diagnostic ExpiresSoon(Span at, string name, DateOnly lastDay) =>
        Warning("SC5003", at, $"'{name}' is valid only until {Show.Date(lastDay)}. Renew it before then.");

    public static Diagnostic CountersDisagree(Span at, string report) =>
        Warning(
            "SC5004",
            at,
            $"The counters of '{report}' tell of failures that none of its test cases shows. The cases are what counts; check that the report is complete."
        );

    public static Diagnostic WrongCell(Span at, string fault) => Error("SC5005", at, fault);

    public static Diagnostic TotalNotAdded(Span at) =>
        Note("SC5006", at, "This row is the total of those above it, and is not added again.");

    public static Diagnostic MayBeTotal(Span at) =>
        Warning("SC5007", at, "This row equals the sums above it, and is added to them. If it is their total, label it 'Total'.");

    public static Diagnostic WrongChecklist(Span at, string fault) => Error("SC5008", at, fault);

    public static Diagnostic MetWithoutEvidence(Span at, string id, IEnumerable<string> missing) =>
        Warning(
            "SC5009",
            at,
            $"The requirement '{id}' is marked as met, but counts as not met: {Show.List(missing.Select(Quoted))} is not provided. Provide it, or one of the alternatives."
        );

    public static Diagnostic ChecklistFieldIgnored(Span at, string field) =>
        Note("SC5010", at, $"'{field}' is not a field of a checklist, and has no effect on the volume.");

    public static Diagnostic SheetLeftOut(Span at, string sheet) =>
        Warning(
            "SC5012",
            at,
            $"The sheet '{sheet}' has some of the table's headings, but not all, and is not read. If its rows belong to the table, move them there."
        );

    public static Diagnostic ReportCopied(Span at, string first, string second) =>
        Warning(
            "SC5013",
            at,
            $"'{first}' and '{second}' are the same to the byte, and both are counted. If one is a copy, narrow the pattern."
        );

    public static Diagnostic CannotPin(Span at, string finding, string remedy) =>
        Error("SC5011", at, $"Nothing was pinned: {finding}. {remedy}");
}
