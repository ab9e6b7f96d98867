using SafetyCaseDsl.Checking;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Sources.Measurements;

/// <summary>Checks the words and numbers of a measurement. Null means that an error was reported.</summary>
internal sealed class GaugeBinder(Values values, DiagnosticBag diagnostics)
{
    public IGauge? Bind(MeasurementSyntax statement) =>
        statement switch
        {
            CoverageSyntax coverage => Coverage(coverage),
            FindingsSyntax findings => Findings(findings),
            _ => Value((MeasuredValueSyntax)statement),
        };

    private CoverageGauge? Coverage(CoverageSyntax statement)
    {
        var threshold = statement.Threshold;
        if (EnumWords.Named<CoverageKind>(statement.Kind.Text) is not { } kind)
        {
            Refuse(statement.Kind, "a kind of coverage", ["line", "branch", "function"]);
            return null;
        }

        if (threshold.Sign != Sign.AtLeast || IsStrict(threshold))
        {
            diagnostics.Add(MeasurementProblems.WrongSign(threshold.SignAt, "'>='"));
            return null;
        }

        return values.Probability(threshold.Limit, "a coverage") is null ? null : new CoverageGauge(kind, threshold);
    }

    private FindingsGauge? Findings(FindingsSyntax statement)
    {
        if (statement.Level is { } word && FindingsGauge.LevelOf(statement) is null or FindingLevel.None)
        {
            Refuse(word, "a level", ["note", "warning", "error"]);
            return null;
        }

        return values.Count(statement.Most, "a count of findings") is null ? null : new FindingsGauge(statement);
    }

    private ValueGauge? Value(MeasuredValueSyntax statement)
    {
        var threshold = statement.Threshold;
        if (!JsonPointer.IsValid(statement.Pointer.Text))
        {
            diagnostics.Add(MeasurementProblems.NoPointer(statement.Pointer.At));
            return null;
        }

        if (IsStrict(threshold))
        {
            diagnostics.Add(MeasurementProblems.WrongSign(threshold.SignAt, "'<=' or '>='"));
            return null;
        }

        var limit = values.Plain(threshold.Limit, "a threshold", double.IsFinite, "a finite number");
        return limit is null ? null : new ValueGauge(statement.Pointer.Text, threshold);
    }

    // Elsewhere '<' is read as '<='. Here that would pass a figure which the author meant to fail.
    private static bool IsStrict(Threshold threshold) => threshold.SignAt.Text is "<" or ">";

    private void Refuse(Word word, string what, string[] allowed) =>
        diagnostics.Add(Problem.UnknownWord(word.At, what, allowed, Spelling.Nearest(word.Text, allowed)));
}
