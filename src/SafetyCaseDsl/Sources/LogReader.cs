using System.Text.RegularExpressions;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Sources;

/// <summary>Sums a table of demands or hours, and failures.</summary>
internal sealed partial class LogReader(DiagnosticBag diagnostics)
{
    private static readonly string[] Demands = ["demands", "demand"];
    private static readonly string[] Hours = ["hours", "hour"];
    private static readonly string[] Failures = ["failures", "failure"];

    /// <summary>Null if an error was reported.</summary>
    /// <exception cref="UnreadableException">It holds no such table.</exception>
    public Observation? Read(InputFile input)
    {
        var table = Table.Find(input, headings =>
            headings.Exists(Failures.Contains) && (headings.Exists(Demands.Contains) || headings.Exists(Hours.Contains))
        ) ?? throw new UnreadableException("no row has the headings 'failures' and either 'demands' or 'hours'. Name the columns so.");
        var (demands, hours, failures) = (table.Column(Demands), table.Column(Hours), table.Column(Failures));
        var (onDemand, exposure) = (demands >= 0, Math.Max(demands, hours));
        if (onDemand && hours >= 0)
        {
            throw new UnreadableException(
                "it has both 'demands' and 'hours'. Rename the column that is not to be summed.",
                table.Header.At
            );
        }

        var numbers = new TableNumbers(table.Rows.SelectMany(row => new[] { row[exposure], row[failures] }), table.Separator);
        if (table.Above.FirstOrDefault(row => row[failures].Text is [>= '0' and <= '9', ..] && !row[exposure].IsEmpty) is { } early)
        {
            throw new UnreadableException("this row has numbers, but stands above the header. Move it below.", early.At);
        }

        var errors = diagnostics.Errors;
        diagnostics.AddRange(table.SheetsLeftOut);
        var rows = table
            .Rows.Select(row =>
                (
                    Row: row,
                    Label: LabelOf([.. row.Cells.Where((_, column) => column != exposure && column != failures)]),
                    Seen: new Observation(
                        Number(row, exposure, onDemand ? Demands[0] : Hours[0], numbers),
                        Number(row, failures, Failures[0], numbers),
                        onDemand
                    )
                )
            )
            .ToList();
        return rows.Count == 0 ? throw new UnreadableException("it has no rows below its header. Add them.", table.Header.At)
            : diagnostics.Errors == errors && Sum(rows) is var sum && diagnostics.Errors == errors ? sum
            : null;
    }

    // Its first words. Those further on are remarks, such as "total loss of power", and further numbers are no label.
    private static string LabelOf(List<Cell> others) =>
        others.Where((cell, index) => index == 0 ? !cell.IsEmpty : cell.Text.Any(char.IsLetter)).Select(cell => cell.Text).ToList()
            is [var first, .. var rest]
            ? rest.Find(text => TotalLabel().Match(text).Length == text.Length) ?? first
            : "";

    private static bool AreEqual(Observation a, Observation b) =>
        a.Failures == b.Failures && Math.Abs(a.Exposure - b.Exposure) <= (a.OnDemand ? 0 : 1e-9 * b.Exposure);

    private double Number(Row row, int column, string heading, TableNumbers numbers)
    {
        var (cell, isCount) = (row[column], heading != Hours[0]);
        var (value, fault) = numbers.Read(cell, isCount);
        if (value is >= 0 and <= 1e18 && (!isCount || double.IsInteger(value.Value)))
        {
            return value.Value;
        }

        diagnostics.Add(
            Problem.WrongCell(
                row.At,
                cell.IsEmpty
                    ? $"The '{heading}' cell of this row is empty, and an empty cell is not a zero. Write the number, or remove the row."
                    : $"'{Show.OneLine(cell.Text, 40)}' under '{heading}' {(value is null ? fault : $"must be {(isCount ? "a whole number" : "a number")} from 0 to 1e18")}."
            )
        );
        return 0;
    }

    private Observation Sum(List<(Row Row, string Label, Observation Seen)> rows)
    {
        // A subtotal sums the rows since the last one.
        var (all, recent, added, addedRecently) = (default(Observation), default(Observation), 0, 0);
        foreach (var (row, label, seen) in rows)
        {
            var (isAll, isRecent) = (AreEqual(seen, all), AreEqual(seen, recent));
            if (TotalLabel().IsMatch(label))
            {
                diagnostics.Add(
                    added > 0 && (isAll || isRecent)
                        ? Problem.TotalNotAdded(row.At)
                        : Problem.WrongCell(
                            row.At,
                            $"This row is labelled as a total, but the rows above sum to {Show.Count(all.Exposure)} with {Show.Count(all.Failures, "failure")}. Correct the rows, or remove the total."
                        )
                );
                (recent, addedRecently) = (default, 0);
                continue;
            }

            if (seen.Exposure > 0 && ((isAll && added > 1) || (isRecent && addedRecently > 1)))
            {
                diagnostics.Add(
                    label.Length > 0
                        ? Problem.MayBeTotal(row.At)
                        : Problem.WrongCell(
                            row.At,
                            "This row equals the sums above it and has no label, so it may be their total. Label it 'Total', or with what it records."
                        )
                );
            }

            if (!seen.IsPossible)
            {
                diagnostics.Add(Problem.MoreFailuresThanDemands(row.At));
            }

            var counts = seen.Exposure > 0 ? 1 : 0;
            (all, recent, added, addedRecently) = (all + seen, recent + seen, added + counts, addedRecently + counts);
        }

        if (added > 2 && rows[0] is (var top, "", var first) && AreEqual(first + first, all))
        {
            diagnostics.Add(
                Problem.WrongCell(
                    top.At,
                    "This row equals the sums below it and has no label, so it may be their total. Remove it, or label it with what it records."
                )
            );
        }

        return all;
    }

    [GeneratedRegex(
        @"\b(?:(?:sub|sous-)?totals?|totaal|totale|totalt|sums?|summe|summa|somme|suma|(?:ins)?gesamt\w*|zwischensumme|overall|razem|итого)\b|^all(?: \w+s)?$|[合总總小][计計]|^[Σ∑]$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex TotalLabel();
}
