using SafetyCaseDsl.Model;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Syntax;

/// <summary>Holds a figure in a file to a threshold.</summary>
internal abstract record MeasurementSyntax(Span At, Word Path) : CheckSyntax(At), INamesFiles;

internal sealed record CoverageSyntax(Span At, Word Path, Word Kind, Threshold Threshold) : MeasurementSyntax(At, Path);

internal sealed record FindingsSyntax(Span At, Word Path, Quantity Most, Word? Level, bool OnlyUnsuppressed)
    : MeasurementSyntax(At, Path);

internal sealed record MeasuredValueSyntax(Span At, Word Path, Word Pointer, Threshold Threshold)
    : MeasurementSyntax(At, Path);

internal sealed record Threshold(Sign Sign, Span SignAt, Quantity Limit)
{
    public Numeral Exact => Limit.Unit == Unit.Percent ? Limit.Number.Hundredth : Limit.Number;

    public bool IsMetBy(Numeral figure) => Sign == Sign.AtMost ? figure.IsAtMost(Exact) : Exact.IsAtMost(figure);
}
