using SafetyCaseDsl.Model;
using SafetyCaseDsl.Model.Plots;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Evidence.Priors;

/// <summary>The density of a judgement over the SIL bands, or where there are none, against the bound.</summary>
internal static class PriorPlot
{
    private const int Samples = 192;
    private const double Least = 1e-30;
    private const double Most = 1e30;
    private const double HeightOfBandTitles = 1.12;

    // A density may be infinite at the very end of its range.
    private const double JustUnder = 0.9999;

    public static Plot Of(PriorModel model, Bound? ask)
    {
        var mean = Math.Clamp(model.Posterior.Mean, Least, model.OnDemand ? 1 : Most);
        var levels = LevelsOf(model, ask);
        var across = Across(model, mean, levels);
        var mode = model.Posterior.Mode > across.From ? model.Posterior.Mode : null;
        List<double> values = [.. Scale.Spread(across.From, across.To * JustUnder, Samples), mean * JustUnder];
        values.AddRange(mode is null ? [] : [mode.Value]);
        values.Sort();

        var height = Height(model.Posterior, values);
        List<ChartShape> shapes = model.ShowsSils(ask)
            ? [.. model.SilLevels.Select(level => BandOf(level, model.OnDemand))]
            :
            [
                .. levels.Select(level => new Band(
                    "within the bound",
                    across.From,
                    level.Bound,
                    HeightOfBandTitles,
                    IsShaded: true
                )),
            ];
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
            model.ShowsSils(ask) ? "The judgement over the SIL bands" : "The judgement against the bound",
            new Chart(across, up, shapes),
            ["At least", "Confidence of the prior", "Confidence now"],
            [.. levels.Select(level => Cells(model, level))]
        );
    }

    private static List<Level> LevelsOf(PriorModel model, Bound? ask)
    {
        if (model.ShowsSils(ask))
        {
            return
            [
                .. model.SilLevels.Select(level => new Level($"SIL {level}", SilBands.Bound(level, model.OnDemand))),
            ];
        }

        return ask is { } bound ? [new Level(bound.AsClaimed, bound.Value)] : [];
    }

    // All the levels, and a decade beyond the judgement.
    private static Scale Across(PriorModel model, double mean, List<Level> levels)
    {
        var likeliest = model.Posterior.Mode is > Least and var mode ? mode : mean;
        var bounds = levels.ConvertAll(level => Math.Clamp(level.Bound, Least, Most));
        var from = Scale.DecadeBelow(bounds.Append(likeliest).Min() / 10);
        if (model.OnDemand)
        {
            return new Scale("pfd", from, 1, IsLogarithmic: true);
        }

        var to = Scale.DecadeAbove(bounds.Append(mean).Max() * 10);
        var measure = model.Measure!.Value;
        return new Scale($"{measure.Keyword()} per {measure.Per()}", from, to, IsLogarithmic: true);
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

    private static string[] Cells(PriorModel model, Level level) =>
        [
            level.Name,
            Show.Confidence(model.Prior.MassAbove(level.Bound).Value),
            Show.Confidence(model.Posterior.MassAbove(level.Bound).Value),
        ];

    private sealed record Level(string Name, double Bound);
}
