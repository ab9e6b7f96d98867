using System.Text;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Files;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Sources.Logs;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Tests.Sources;

/// <summary>A log as the reader gives it, before any figure is drawn from it.</summary>
internal sealed record LogFile(Log? Log, IReadOnlyList<Diagnostic> Diagnostics)
{
    public (double Exposure, double Failures) Sum => (Log!.Readings[0].Sum.Exposure, Log.Readings[0].Sum.Failures);

    /// <summary>Each warning and error, as "code:line".</summary>
    public string Problems =>
        string.Join(' ', from one in Diagnostics where one.Severity != Severity.Note select $"{one.Code}:{one.Line}");

    /// <summary>A log of demands, from rows that are parted by semicolons.</summary>
    public static LogFile OfDemands(string rows, LogForm? form = null) =>
        Of("period,demands,failures\n" + rows.Replace("; ", "\n"), form);

    public static LogFile Of(string text, LogForm? form = null) => Of(Encoding.UTF8.GetBytes(text), form);

    public static LogFile Of(byte[] bytes, LogForm? form = null)
    {
        var at = new SourceFile("case.scase", "case.scase", "observed").Line(1);
        var diagnostics = new DiagnosticBag();
        var statement = new ObservedFromSyntax(at, new Word("log", at), form);
        var log = LogReader.Read(new InputFile("log", "log", bytes), statement, diagnostics);
        return new LogFile(log, diagnostics.InSourceOrder());
    }
}
