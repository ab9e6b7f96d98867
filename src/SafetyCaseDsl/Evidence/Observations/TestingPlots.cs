using SafetyCaseDsl.Model;
using SafetyCaseDsl.Model.Plots;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Evidence.Observations;

/// <summary>What a model would give with more or less exposure, and the same failures.</summary>
internal sealed class TestingPlots
{
    private const int Samples = 48;
    private const double LeastDoubtShown = 1e-9;

    private readonly Observation seen;
    private readonly Bound ask;
    private readonly string unit;
    private readonly Scale across;
    private readonly Judgement now;
    private readonly List<Sample> curve;
    private readonly List<Sample> rows;

    private TestingPlots(TestableModel model, Observation seen, Bound ask)
    {
        Sample At(double exposure) =>
            new(exposure, model.Observing(seen with { Exposure = exposure * seen.Unit.Size }).Judge(ask, Doubt.Total));

        (this.seen, this.ask) = (seen, ask);
        unit = seen.Unit.Many;
        var least = Math.Max(seen.Amount / 100, seen.OnDemand ? Math.Max(1, seen.Failures) : 0);
        across = new Scale(
            $"{unit}, with {Show.Count(seen.Failures, "failure")}",
            least,
            seen.Amount * 10,
            IsLogarithmic: true
        );
        now = At(seen.Amount).Result;
        curve =
        [
            .. Scale
                .Spread(across.From, across.To, Samples)
                .Select(exposure => At(seen.OnDemand ? Math.Round(exposure) : exposure)),
        ];
        double[] tabled =
        [
            Math.Ceiling(0.5 * seen.Amount),
            seen.Amount,
            Math.Ceiling(2 * seen.Amount),
            Math.Ceiling(10 * seen.Amount),
        ];
        rows = [.. tabled.Select(exposure => At(Math.Max(least, exposure)))];
    }

    public static IEnumerable<Plot> Of(TestableModel model, Bound? ask)
    {
        if (model.Seen is not { Exposure: > 0 } seen || ask is not { } bound)
        {
            return [];
        }

        var plots = new TestingPlots(model, seen, bound);
        return CanBeDrawn(plots.now.Mean) ? [plots.Confidence(), plots.Mean()] : [plots.Confidence()];
    }

    private static bool CanBeDrawn(double mean) => mean is > 0 and < Numbers.Largest;

    // Confidence is drawn by its nines, or all above 99% would look alike.
    private static double Nines(Judgement result) => -Math.Log10(Math.Max(LeastDoubtShown, result.Doubt.Value));

    private Plot Confidence()
    {
        var up = new Scale("confidence", 0, Math.Max(4, Math.Ceiling(Nines(now)) + 1), IsLogarithmic: false)
        {
            Label = nines => double.IsInteger(nines) ? Show.Confidence(Math.Pow(10, -nines)) : "",
        };
        ChartShape[] shapes =
        [
            new Curve($"in {ask}", curve.ConvertAll(point => (point.Exposure, Nines(point.Result)))),
            new Spot($"now: {Show.Confidence(now.Doubt.Value)}", seen.Amount, Nines(now)),
        ];
        return Tabled("confidence", new Chart(across, up, shapes), result => Show.Confidence(result.Doubt.Value));
    }

    private Plot Mean()
    {
        double Drawn(double mean) => mean * seen.Unit.Size;

        var means = curve.Select(point => point.Result.Mean).Append(ask.Value).Where(CanBeDrawn).Select(Drawn).ToList();
        var up = Scale.Around(seen.OnDemand ? "mean pfd" : $"mean per {seen.Unit.One}", means);
        ChartShape[] shapes =
        [
            new Curve("mean", curve.ConvertAll(point => (point.Exposure, Drawn(point.Result.Mean)))),
            Curve.Level("bound", Drawn(ask.Value), across),
            new Spot($"now: {Show.Up(Drawn(now.Mean))}", seen.Amount, Drawn(now.Mean)),
        ];
        return Tabled("mean", new Chart(across, up, shapes), result => ask.ShowMean(result.Mean));
    }

    private Plot Tabled(string figure, Chart chart, Func<Judgement, string> show)
    {
        string[] Cells(Sample row) =>
            [Show.Count(row.Exposure) + (row.Exposure == seen.Amount ? " (now)" : ""), show(row.Result)];

        return new Plot(
            $"The model's own {figure} against the {unit} observed",
            chart,
            [unit, figure],
            rows.ConvertAll(Cells)
        );
    }

    // The exposure is in the unit that the observation was written in.
    private readonly record struct Sample(double Exposure, Judgement Result);
}
