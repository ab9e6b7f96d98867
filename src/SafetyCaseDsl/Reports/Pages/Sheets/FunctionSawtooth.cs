using SafetyCaseDsl.Model;
using SafetyCaseDsl.Model.Plots;
using SafetyCaseDsl.Rounding;

namespace SafetyCaseDsl.Reports.Pages.Sheets;

/// <summary>The pfd over time of subsystems in series, which all enter service together.</summary>
internal sealed class FunctionSawtooth
{
    private const int LikeTeeth = 3;
    private const int MostTeeth = 120;
    private const int MostPoints = 360;

    // In hours. Tests that lie closer than this count as one, whatever the noise of arithmetic.
    private const double Moment = 1e-3;

    private readonly List<TestedHardware> subsystems;
    private readonly double target;
    private readonly double average;

    // What has no model over time: beliefs, and the unused part of a budget.
    private readonly double level;

    public FunctionSawtooth(SafetyFunction function, IReadOnlyList<EvidenceModel> models)
    {
        var ofHardware = models.Sum(model => model.Calculated(Measure.Pfd)!.Value);
        subsystems = [.. models.Select(model => model.Hardware!)];
        target = function.Target.Value;
        level = Math.Max(0, function.Figure.Value - ofHardware);
        average = Math.Min(1, ofHardware + level);
    }

    /// <summary>With every subsystem at its worst at once.</summary>
    private double Peak => Total(subsystem => subsystem.PfdAt(subsystem.Interval, subsystem.Renewal));

    public Plot Plot()
    {
        var end = subsystems.Max(subsystem => Math.Max(subsystem.Renewal, LikeTeeth * subsystem.Interval));

        // Of very many teeth the last are shown.
        var testsPerHour = subsystems.Select(subsystem => subsystem.Interval).Distinct().Sum(hours => 1 / hours);
        var teeth = Teeth(Math.Max(0, end - (MostTeeth / testsPerHour)), end).Take(2 * MostTeeth).ToList();
        var steps = Math.Max(1, MostPoints / teeth.Count);
        var across = new Scale("hours in service", teeth[0].From, teeth[^1].To, IsLogarithmic: false);
        var up = Scale.Around("pfd", [average / 10, Peak, target]);
        up = up with { To = Math.Min(up.To, 1) };
        var curve = teeth.SelectMany(tooth => Points(tooth.From, tooth.To, steps));
        List<ChartShape> shapes =
        [
            .. LevelBand.OfSils(across, up),
            new Curve("pfd", [.. curve.Select(point => (point.Hours, Math.Max(point.Pfd, up.From)))]),
            Curve.Level($"average {Show.Up(average)}", average, across),
            Curve.Level($"target {Show.Up(target)}", target, across),
        ];
        var firstTest = subsystems.Min(subsystem => subsystem.Interval);
        string[][] rows =
        [
            ["when new", Show.Up(PfdAt(0, during: 0))],
            ["before the first proof test", Show.Up(PfdAt(firstTest, during: 0))],
            ["at its highest, at most", Show.Up(Peak)],
            ["on average", Show.Up(average)],
        ];
        return new Plot("The pfd of the whole function", new Chart(across, up, shapes), ["when", "pfd"], rows);
    }

    private static double LastRenewal(TestedHardware subsystem, double hours) => hours - (hours % subsystem.Renewal);

    private static double LastTest(TestedHardware subsystem, double hours) =>
        hours - (hours % subsystem.Renewal % subsystem.Interval);

    private static double NextTest(TestedHardware subsystem, double hours) =>
        Math.Min(LastTest(subsystem, hours) + subsystem.Interval, LastRenewal(subsystem, hours) + subsystem.Renewal);

    /// <summary>The spans in which no subsystem is tested.</summary>
    private IEnumerable<(double From, double To)> Teeth(double from, double end)
    {
        do
        {
            var to = Math.Min(end, subsystems.Min(subsystem => NextTest(subsystem, from + Moment)));
            yield return (from, to);
            from = to;
        } while (from + Moment < end);
    }

    // The points lie closer just after a test, where the curve is steepest on a logarithmic axis.
    private IEnumerable<(double Hours, double Pfd)> Points(double from, double to, int steps) =>
        Enumerable
            .Range(0, steps + 1)
            .Select(step => from + ((to - from) * Math.Pow((double)step / steps, 2)))
            .Select(hours => (hours, PfdAt(hours, during: (from + to) / 2)));

    // At a test the curve has two values. A time within the tooth says which is meant.
    private double PfdAt(double hours, double during) =>
        Total(subsystem =>
            subsystem.PfdAt(
                Math.Max(0, hours - LastTest(subsystem, during)),
                Math.Max(0, hours - LastRenewal(subsystem, during))
            )
        );

    private double Total(Func<TestedHardware, double> pfd) => Math.Min(1, level + subsystems.Sum(pfd));
}
