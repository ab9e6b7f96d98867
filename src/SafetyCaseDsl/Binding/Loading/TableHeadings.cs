using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Sources.Tables;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Binding.Loading;

/// <summary>Matches the headings of a table of instances with the parameters of a pattern.</summary>
internal sealed class TableHeadings
{
    private readonly Row header;
    private readonly Span[] places;
    private readonly List<string> keys;

    public TableHeadings(Table table, string nameHeading)
    {
        (header, places) = (table.Header, CellPlaces.Of(table.Header, table));
        keys = [.. header.Cells.Select(cell => KeyOf(cell.Text))];
        NameColumn = ColumnOf(nameHeading);
    }

    /// <summary>The column that names the rows.</summary>
    public int NameColumn { get; }

    /// <summary>The columns that have a heading.</summary>
    public IEnumerable<int> Columns => Enumerable.Range(0, keys.Count).Where(column => keys[column].Length > 0);

    /// <summary>Letter case, spaces, hyphens and underscores do not count.</summary>
    public static string KeyOf(string heading) =>
        string.Concat(heading.Where(letter => !char.IsWhiteSpace(letter) && letter is not ('_' or '-')))
            .ToLowerInvariant();

    /// <summary>−1 if there is none.</summary>
    public int ColumnOf(string name) => keys.IndexOf(KeyOf(name));

    public string TextOf(int column) =>
        header[column].IsEmpty ? $"Column {Show.Count(column + 1)}" : Phrase.OneLine(header[column].Text);

    /// <param name="parameters">Those of the pattern.</param>
    /// <param name="common">The values that the import gives to every row.</param>
    public IEnumerable<Diagnostic> Faults(
        List<ParameterSyntax> parameters,
        IReadOnlyDictionary<string, ParameterValue> common
    )
    {
        var repeated = Columns
            .Where(column => keys.IndexOf(keys[column]) < column)
            .Select(column =>
                Problem.FaultyHazardTable(
                    places[column],
                    $"The table has two columns for '{TextOf(column)}'. Rename one."
                )
            );
        var used = parameters.Select(parameter => ColumnOf(parameter.Name.Text)).Append(NameColumn);
        var unused = Columns.Except(used).ToList();
        return repeated.Concat(
            parameters.Select(parameter => FaultFor(parameter, unused, common)).OfType<Diagnostic>()
        );
    }

    // "Target (per year)" is no match for Target, and must not leave it at its default unnoticed.
    private static bool IsNearly(string heading, string parameter) =>
        Spelling.AreWithinTwoSlips(heading, parameter)
        || (
            heading.StartsWith(parameter, StringComparison.Ordinal) && !char.IsLetterOrDigit(heading[parameter.Length])
        );

    private Diagnostic? FaultFor(
        ParameterSyntax parameter,
        List<int> unused,
        IReadOnlyDictionary<string, ParameterValue> common
    )
    {
        var name = parameter.Name.Text;
        var given = common.GetValueOrDefault(name);
        if (ColumnOf(name) is >= 0 and var column)
        {
            return given is null ? null : Problem.StatedTwice(given.At, $"A value for '{name}'", places[column]);
        }

        if (unused.FirstOrDefault(other => IsNearly(keys[other], KeyOf(name)), -1) is >= 0 and var near)
        {
            return Problem.FaultyHazardTable(
                places[near],
                $"The heading '{TextOf(near)}' is nearly the parameter '{name}', which has no column. "
                    + $"Write '{name}', or a heading that is clearly another."
            );
        }

        if (given is not null)
        {
            return null;
        }

        return parameter.Default is null
            ? Problem.ValueMissing(header.At, name, parameter.At, $"Add a column '{name}'.")
            : WarningOfLongerHeading(name, unused);
    }

    // With a column "Failures seen", a default of no failures is hardly what was meant.
    private Diagnostic? WarningOfLongerHeading(string parameter, List<int> unused) =>
        unused
            .Where(column => TextOf(column).Split(' ', '_', '-').Any(word => KeyOf(word) == KeyOf(parameter)))
            .Select(column =>
                Problem.NoEffect(
                    places[column],
                    $"The column '{TextOf(column)}'",
                    $"it is only a tag, and '{parameter}' keeps its default. Write '{parameter}', or another word"
                )
            )
            .FirstOrDefault();
}
