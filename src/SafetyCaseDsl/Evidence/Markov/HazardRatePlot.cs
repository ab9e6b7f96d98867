using SafetyCaseDsl.Model;
using SafetyCaseDsl.Model.Plots;
using SafetyCaseDsl.Rounding;

namespace SafetyCaseDsl.Evidence.Markov;

/// <summary>The hazard rate over time, with its limit and the bound that is asked.</summary>
internal static class HazardRatePlot
{
    private const int MostPoints = 192;
    private const int MostRows = 5;

    public static Plot Of(MarkovFigures figures, Bound? ask)
    {
        // The first decades of a rate that starts at zero would flatten the rest.
        var rising = figures
            .Curve.SkipWhile(point => point.Rate < figures.Rate / 1000)
            .DefaultIfEmpty((Hours: 1, figures.Rate))
            .ToList();
        var stride = (rising.Count / MostPoints) + 1;
        var curve = rising.Where((_, index) => index % stride == 0 || index == rising.Count - 1).ToList();

        var across = new Scale(
            "hours since the start",
            curve[0].Hours,
            Math.Max(curve[^1].Hours, curve[0].Hours * 10),
            IsLogarithmic: true
        );
        var up = Scale.Around(
            "per hour",
            [
                .. curve.Select(point => point.Rate).Where(rate => rate > 0),
                figures.RateLimit,
                ask?.Value ?? figures.Rate,
            ]
        );
        List<ChartShape> shapes =
        [
            new Curve("hazard rate", curve),
            Curve.Level($"limit {Show.Up(figures.RateLimit)}", figures.RateLimit, across),
        ];
        if (ask is { } bound)
        {
            shapes.Add(Curve.Level($"bound {Show.Up(bound.Value)}", bound.Value, across));
        }

        var rows = curve
            .Where((_, index) => (curve.Count - 1 - index) % ((curve.Count / MostRows) + 1) == 0)
            .Select(point => new[] { Show.Up(point.Hours), Show.Up(point.Rate) });
        return new Plot(
            "The hazard rate over time",
            new Chart(across, up, shapes),
            ["hours", "hazard rate per hour"],
            [.. rows]
        );
    }
}
