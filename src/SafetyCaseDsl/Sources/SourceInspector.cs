using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Files;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Sources;

/// <summary>Looks at what evidence names outside the case, and tells how it stands today.</summary>
/// <param name="workspace">The case's files.</param>
/// <param name="today">Against which dates are judged.</param>
/// <param name="trustsLock">False while pinning anew, so that a damaged lock file can be replaced.</param>
/// <param name="diagnostics">Takes what is an error or needs a word; a source that lapsed is reported with the figures.</param>
internal sealed class SourceInspector(Workspace workspace, DateOnly today, bool trustsLock, DiagnosticBag diagnostics)
{
    private const int DaysOfWarning = 30;

    private readonly TestEvidence tests = new(workspace, diagnostics);

    public Pins Pins { get; } = new(workspace, trustsLock, diagnostics);

    public Log? ReadLog(ObservedFromSyntax statement, List<EvidenceSource> found)
    {
        var log = Read(statement.Path, file => LogReader.Read(file, statement, diagnostics));
        if (log is not null)
        {
            var finding = LogFinding.Of(statement.Path.Text, log);
            found.Add(new EvidenceSource(SourceKind.Log, statement.At, SourceState.Good, finding));
        }

        return log;
    }

    public Phase? ReadChecklist(ComplianceSyntax statement, List<EvidenceSource> found)
    {
        var checklist = Read(statement.Path, file => ChecklistReader.Read(file, diagnostics));
        if (checklist?.AllItems.Where(item => item.Status != ItemStatus.NotApplicable).ToList() is { } items)
        {
            found.Add(
                new(
                    SourceKind.Checklist,
                    statement.At,
                    SourceState.Good,
                    $"'{statement.Path.Text}' has {items.Count(item => !item.IsMissing)} of {Show.Count(items.Count, "applicable requirement")} met"
                )
                {
                    Counted = [$"checklist {Read(statement.Path, HashOf)}"],
                }
            );
        }

        return checklist;
    }

    public EvidenceSource Validity(Element evidence, ValidUntilSyntax statement)
    {
        var daysLeft = statement.LastDay.DayNumber - today.DayNumber;
        if (daysLeft is >= 0 and < DaysOfWarning)
        {
            diagnostics.Add(Problem.ExpiresSoon(statement.At, evidence.Name, statement.LastDay));
        }

        return daysLeft >= 0
            ? new(SourceKind.Date, statement.At, SourceState.Good, $"it is valid until {Show.Date(statement.LastDay)}")
            : new(
                SourceKind.Date,
                statement.At,
                SourceState.Lapsed,
                $"it was valid until {Show.Date(statement.LastDay)}",
                "Renew it, and state the new date."
            );
    }

    public EvidenceSource Tests(TestsSyntax statement, double leastPasses) => tests.Inspect(statement, leastPasses);

    public EvidenceSource? Artifacts(Element evidence) => Pins.Inspect(evidence);

    // A copy with other line ends is the same checklist.
    private static string HashOf(InputFile file)
    {
        using var content = new MemoryStream(file.Bytes);
        return Fingerprint.OfFile(content);
    }

    private T? Read<T>(Word path, Func<InputFile, T?> parse)
    {
        try
        {
            return parse(workspace.Read(workspace.Resolve(path.At.File, path.Text)));
        }
        catch (UnreadableException problem)
        {
            diagnostics.Add(Problem.Unreadable(path.At, path.Text, problem));
            return default;
        }
    }
}
