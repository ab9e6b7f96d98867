using SafetyCaseDsl.Model;
using SafetyCaseDsl.Model.Plots;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Evidence.Priors;

/// <summary>The density of a judgement over the SIL bands.</summary>
internal static class PriorPlot
{
    private const int Samples = 192;
    private const double Least = 1e-30;
    private const double Most = 1e30;
    private const double HeightOfBandTitles = 1.12;

    // A density may be infinite at the very end of its range.
    private const double JustUnder = 0.9999;

    public static Plot Of(PriorModel model)
    {
        var mean = Math.Clamp(model.Posterior.Mean, Least, model.OnDemand ? 1 : Most);
        var across = Across(model, mean);
        var mode = model.Posterior.Mode > across.From ? model.Posterior.Mode : null;
        List<double> values = [.. Scale.Spread(across.From, across.To * JustUnder, Samples), mean * JustUnder];
        values.AddRange(mode is null ? [] : [mode.Value]);
        values.Sort();

        var height = Height(model.Posterior, values);
        List<ChartShape> shapes = [.. model.SilLevels.Select(level => BandOf(level, model.OnDemand))];
        shapes.Add(new Curve(model.Seen is null ? "prior" : "posterior", values.ConvertAll(p => (p, height(p)))));
        if (model.Seen is not null)
        {
            var before = Height(model.Prior, values);
            shapes.Add(new Curve("prior", values.ConvertAll(p => (p, before(p)))));
        }

        shapes.Add(new Spot($"mean {Show.Up(mean)}", mean, height(mean * JustUnder)));
        if (mode is { } peak)
        {
            shapes.Add(new Spot($"mode {Show.Mode(peak)}", peak, height(peak)));
        }

        var up = new Scale("density, to its peak", 0, 1.2, IsLogarithmic: false)
        {
            Label = value => value > 1 ? "" : Show.Stated(value),
        };
        return new Plot(
            "The judgement over the SIL bands",
            new Chart(across, up, shapes),
            ["At least", "Confidence of the prior", "Confidence now"],
            [.. model.SilLevels.Select(level => Cells(model, level))]
        );
    }

    // All the bands, and a decade beyond the judgement.
    private static Scale Across(PriorModel model, double mean)
    {
        var likeliest = model.Posterior.Mode is > Least and var mode ? mode : mean;
        var from = Scale.DecadeBelow(Math.Min(SilBands.Bound(SilBands.Highest, model.OnDemand), likeliest) / 10);
        if (model.OnDemand)
        {
            return new Scale("pfd", from, 1, IsLogarithmic: true);
        }

        var to = Scale.DecadeAbove(Math.Max(SilBands.Bound(1, onDemand: false), mean) * 10);
        return new Scale($"{model.Measure!.Value.Word()} per hour", from, to, IsLogarithmic: true);
    }

    private static Band BandOf(int level, bool onDemand)
    {
        var bound = SilBands.Bound(level, onDemand);
        return new Band($"SIL {level}", bound / 10, bound, HeightOfBandTitles, IsShaded: level % 2 == 1);
    }

    // The density, as a share of its highest at these values.
    private static Func<double, double> Height(Distribution judgement, List<double> values)
    {
        double LogAt(double p) => judgement.LogDensity(Math.Log(p)) - Math.Log(p);

        var peak = values.Max(LogAt);
        return p => Math.Exp(LogAt(p) - peak);
    }

    private static string[] Cells(PriorModel model, int level) =>
        [
            $"SIL {level}",
            Show.Confidence(model.Prior.MassAbove(SilBands.Bound(level, model.OnDemand)).Value),
            Show.Confidence(model.DoubtInSil(level).Value),
        ];
}
