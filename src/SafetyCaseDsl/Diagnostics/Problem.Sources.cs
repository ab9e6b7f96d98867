using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Diagnostics;

// SC5…: checklists, logs, test reports and pins.
internal static partial class Problem
{
    private const string WritePerRow = "write 'per row' after the log's path in the case";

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
            $"The counters of '{report}' tell of failures that its test cases do not show. Read the runner's output."
        );

    public static Diagnostic WrongCell(Span at, string fault) => Error("SC5005", at, fault);

    public static Diagnostic UnlabelledTotal(Span at, string side) =>
        WrongCell(
            at,
            $"This row equals the sums {side} it and has no label, so it may be their total. "
                + $"If it is, label it 'Total' or remove it. If not, {WritePerRow}."
        );

    public static Diagnostic TotalNotAdded(Span at) =>
        Note("SC5006", at, "This row is the total of those next to it, and is not added again.");

    public static Diagnostic MayBeTotal(Span at) =>
        Warning(
            "SC5007",
            at,
            "This row equals the sum of rows next to it, so its failures count and its exposure does not. "
                + $"If it is their total, label it 'Total' or remove it. If not, {WritePerRow}."
        );

    public static Diagnostic RowRepeated(Span at, int firstLine) =>
        Warning(
            "SC5014",
            at,
            $"This row repeats line {firstLine} in every cell, so its failures count and its exposure does not. "
                + $"If it is a copy, remove it. If not, {WritePerRow}."
        );

    public static Diagnostic RowAfterTotal(Span at, int totalLine) =>
        Warning(
            "SC5015",
            at,
            $"This row follows the sum of all rows, on line {totalLine}, so its failures count and its exposure does "
                + $"not. If it is an average or a target, remove it. If it is a record, {WritePerRow}."
        );

    public static Diagnostic MayBeRunningTotals(Span at, string log) =>
        Warning(
            "SC5016",
            at,
            $"The figures of '{log}' keep rising or falling, so they may be running totals, and the worse reading counts. "
                + "Write 'per row' or 'running totals' after the path."
        );

    public static Diagnostic MoreRowsInDoubt(Span at, int rows) =>
        Warning(
            "SC5017",
            at,
            $"From here on, {Show.Count(rows, "more row")} may be counted twice, so only the failures there count. "
                + $"Remove sums and copies from the log. If it has none, {WritePerRow}."
        );

    public static Diagnostic NumbersLeftOut(Span at, string sheet) =>
        Warning(
            "SC5018",
            at,
            $"The sheet '{sheet}' has numbers, and is not read. "
                + "If its rows belong to the log, move them there. If not, move the sheet to another file."
        );

    public static Diagnostic UnsoundCell(Span at, string sheet, string heading, string fault) =>
        Error("SC5019", at, $"In the sheet '{sheet}', the '{heading}' cell of this row {fault}");

    public static Diagnostic RunningTotalFalls(Span at) =>
        Error(
            "SC5020",
            at,
            "A figure of this row is below that of the row before, so they are no running totals. "
                + "Put the oldest first, and let the failures run on as the exposure does. "
                + $"Only if the exposure is that of each period, {WritePerRow}."
        );

    public static Diagnostic RunningTotalImpossible(Span at, string added) =>
        Error(
            "SC5021",
            at,
            $"As a running total, this row adds {added}, which cannot be. Correct the rows, or {WritePerRow}."
        );

    public static Diagnostic WrongChecklist(Span at, string fault) => Error("SC5008", at, fault);

    public static Diagnostic MetWithoutEvidence(Span at, string id, IEnumerable<string> missing) =>
        Warning(
            "SC5009",
            at,
            $"The requirement '{id}' is marked as met, but counts as not met: {Phrase.List(missing.Select(Quoted))} is not provided. Provide it, or one of the alternatives."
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
            $"'{first}' and '{second}' are the same to the byte, and their tests count once. "
                + "If one is a copy, narrow the pattern."
        );

    public static Diagnostic CannotPin(Span at, string finding, string remedy) =>
        Error("SC5011", at, $"Nothing was pinned: {finding}. {remedy}");
}
