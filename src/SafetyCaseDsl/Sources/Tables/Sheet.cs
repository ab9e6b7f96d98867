using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Sources.Tables;

/// <summary>One sheet of a workbook.</summary>
/// <param name="Name">As its tab shows it.</param>
/// <param name="Text">The sheet written out, a row to a line, for messages to point at.</param>
/// <param name="Rows">Those that are not blank.</param>
/// <param name="Unsound">Its errors and uncalculated formulas.</param>
internal sealed record Sheet(string Name, SourceFile Text, List<Row> Rows, IReadOnlyList<UnsoundCell> Unsound)
{
    public IReadOnlyList<MergedCells> Merged { get; init; } = [];

    public Span At => Rows.Count > 0 ? Rows[0].At : Text.Line(1);

    /// <summary>Numbers kept as text count too, and so do formulas whose values are not known.</summary>
    public bool MayHoldNumbers => Unsound.Count > 0 || Rows.Exists(row => row.Cells.Any(TableNumbers.IsNumber));
}

/// <summary>Cells of a row, most often one, whose stored value cannot be trusted.</summary>
/// <param name="Line">The row, from 1.</param>
/// <param name="FirstColumn">From 0.</param>
/// <param name="LastColumn">The same, but for an array formula.</param>
/// <param name="Fault">Completes "The cell …", and gives the fix.</param>
internal sealed record UnsoundCell(int Line, int FirstColumn, int LastColumn, string Fault);
