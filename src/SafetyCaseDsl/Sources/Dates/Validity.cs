using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Syntax;

namespace SafetyCaseDsl.Sources.Dates;

/// <summary>Judges 'valid until' against a day.</summary>
internal sealed class Validity(DateOnly today, DiagnosticBag diagnostics) : ISourceCheck
{
    private const int DaysOfWarning = 30;

    private static readonly SourceKind Kind = new("date");

    public IEnumerable<EvidenceSource> Inspect(Element evidence, IReadOnlyList<Statement> statements) =>
        statements.OfType<ValidUntilSyntax>().Select(statement => Inspect(evidence, statement));

    private EvidenceSource Inspect(Element evidence, ValidUntilSyntax statement)
    {
        var daysLeft = statement.LastDay.DayNumber - today.DayNumber;
        var lastDay = Show.Date(statement.LastDay);
        if (daysLeft < 0)
        {
            return new EvidenceSource(
                Kind,
                statement.At,
                SourceState.Lapsed,
                $"it was valid until {lastDay}",
                "Renew it, and state the new date."
            );
        }

        if (daysLeft < DaysOfWarning)
        {
            diagnostics.Add(DateProblems.ExpiresSoon(statement.At, evidence.Name, statement.LastDay));
        }

        return new EvidenceSource(Kind, statement.At, SourceState.Good, $"it is valid until {lastDay}");
    }
}
