using SafetyCaseDsl.Files;
using SafetyCaseDsl.Sources.Tables;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Sources.Logs;

/// <summary>A log's table, and the two columns of it that count. Any other column only labels a row.</summary>
internal sealed record LogColumns(Table Table, int Exposure, ExposureUnit Unit, int Failures)
{
    private static readonly string[] FailureHeadings = ["failures", "failure"];

    // A log may have only one column of a group.
    private static readonly ExposureUnit[] Plain = [ExposureUnit.Demands, ExposureUnit.Hours];
    private static readonly ExposureUnit[] Flown = [ExposureUnit.FlightHours];
    private static readonly ExposureUnit[] Distance = [ExposureUnit.Km, ExposureUnit.Miles];

    /// <summary>Where it lacks what is wanted, the other kind is read, and the binder refuses the mix.</summary>
    /// <exception cref="UnreadableException">It holds no such table.</exception>
    public static LogColumns Find(InputFile input, bool wantsDistance)
    {
        ExposureUnit[][] groups = wantsDistance ? [Distance, Plain, Flown] : [Plain, Flown, Distance];
        foreach (var group in groups)
        {
            if (Table.Find(input, headings => IsHeader(headings, group)) is { } table)
            {
                return In(table, group);
            }
        }

        throw new UnreadableException(
            "no row has the headings 'failures' and one of 'demands', 'hours', 'km' or 'miles'. Name the columns so."
        );
    }

    private static string[] HeadingsOf(ExposureUnit unit) =>
        unit == ExposureUnit.Km ? ["km", "kilometres", "kilometers"] : [unit.Many, unit.One];

    private static bool IsHeader(List<string> headings, ExposureUnit[] group) =>
        headings.Exists(FailureHeadings.Contains) && group.SelectMany(HeadingsOf).Any(headings.Contains);

    private static LogColumns In(Table table, ExposureUnit[] group)
    {
        var present = Array.FindAll(group, unit => table.Column(HeadingsOf(unit)) >= 0);
        var failures = table.Column(FailureHeadings);
        return present is [var only]
            ? new LogColumns(table, table.Column(HeadingsOf(only)), only, failures)
            : throw new UnreadableException(
                $"it has both '{present[0].Many}' and '{present[1].Many}'. Rename the column that is not to be summed.",
                table.Header.At
            );
    }
}
