using SafetyCaseDsl.Model;
using SafetyCaseDsl.Model.Plots;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Evidence.Channels;

/// <summary>The pfd over time, which each proof test brings down, with its average and the SIL bands.</summary>
internal static class SawtoothPlot
{
    private const int LikeTeeth = 3;
    private const int MostTeeth = 40;
    private const int MostPoints = 240;

    public static Plot Of(Subsystem subsystem, Bound? ask)
    {
        var (formulas, test) = (AnnexB.For(subsystem, onDemand: true), subsystem.Test);
        var end = test is { Coverage: < 1, Lifetime: { } lifetime } ? lifetime : LikeTeeth * test.Interval;

        // Of very many teeth the last are shown, which are the highest.
        var teeth = Math.Ceiling(end / test.Interval * (1 - Numbers.Slack));
        var shown = (int)Math.Min(teeth, MostTeeth);
        var starts = Enumerable.Range(0, shown).Select(tooth => (teeth - shown + tooth) * test.Interval).ToList();
        var curve = starts.SelectMany(start => Tooth(formulas, start, end, MostPoints / shown)).ToList();
        var peak = curve.Max(point => point.Pfd);

        // A bound that is its own figure would only hide the average.
        double? bound = ask is { OnDemand: true, Value: var value } && value != formulas.Pfd ? value : null;
        var across = new Scale("hours in service", starts[0], end, IsLogarithmic: false);
        var up = Scale.Around("pfd", [formulas.Pfd / 10, peak, bound ?? formulas.Pfd]);
        up = up with { To = Math.Min(up.To, 1) };
        List<ChartShape> shapes =
        [
            .. LevelBand.OfSils(across, up),
            new Curve("pfd", [.. curve.Select(point => (point.Hours, Math.Max(point.Pfd, up.From)))]),
            Curve.Level($"average {Show.Up(formulas.Pfd)}", formulas.Pfd, across),
        ];
        if (bound is { } asked)
        {
            shapes.Add(Curve.Level($"bound {Show.Up(asked)}", asked, across));
        }

        string[][] rows =
        [
            ["before the first proof test", Show.Up(formulas.PfdAt(test.Interval, test.Interval))],
            ["at its highest", Show.Up(peak)],
            ["on average", Show.Up(formulas.Pfd)],
        ];
        return new Plot("The pfd between proof tests", new Chart(across, up, shapes), ["when", "pfd"], rows);
    }

    // The points lie closer just after the test, where the curve is steepest on a logarithmic axis.
    private static IEnumerable<(double Hours, double Pfd)> Tooth(AnnexB formulas, double start, double end, int steps)
    {
        var length = Math.Min(formulas.Subsystem.Test.Interval, end - start);
        return Enumerable
            .Range(0, steps + 1)
            .Select(step => length * Math.Pow((double)step / steps, 2))
            .Select(sinceTest => (start + sinceTest, formulas.PfdAt(sinceTest, start + sinceTest)));
    }
}
