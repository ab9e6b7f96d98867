using OxyPlot.Axes;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Reports.Charts;

/// <summary>The plots of a piece of evidence. They show its model alone, without the doubt in its conditions.</summary>
internal static class Plots
{
    private const int Samples = 48;
    private const double LeastDoubtShown = 1e-9;

    /// <exception cref="CalculationException">The model does not converge at a point of a curve.</exception>
    public static List<Plot> Of(EvidenceModel model, Bound? ask) =>
        [
            .. model is PriorModel prior ? [Judgement(prior)] : Array.Empty<Plot>(),
            .. model is TestableModel { Seen: { Exposure: > 0 } seen } testable && ask is { } bound ? Testing(testable, seen, bound) : [],
            .. model is MarkovModel markov ? [HazardRate(markov, ask)] : Array.Empty<Plot>(),
            .. model is ComplianceModel { Checklist: var checklist } ? [Phases(checklist)] : Array.Empty<Plot>(),
        ];

    private static IEnumerable<double> Spread(double from, double to, int count) =>
        Enumerable.Range(0, count + 1).Select(step => Math.Exp(Math.Log(from) + ((Math.Log(to) - Math.Log(from)) * step / count)));

    private static double Decade(double value, Func<double, double> round) => Math.Pow(10, round(Math.Log10(value)));

    private static Plot Judgement(PriorModel model)
    {
        var (mean, mode) = (Math.Clamp(model.Posterior.Mean, 1e-30, model.OnDemand ? 1 : 1e30), model.Posterior.Mode);
        var from = Decade(Math.Min(SilBands.Bound(SilBands.Highest, model.OnDemand), mode > 1e-30 ? mode.Value : mean) / 10, Math.Floor);
        var to = model.OnDemand ? 1 : Decade(Math.Max(SilBands.Bound(1, onDemand: false), mean) * 10, Math.Ceiling);
        var chart = new Chart()
            .Axis(AxisPosition.Bottom, model.OnDemand ? "pfd" : $"{model.Measure!.Value.Word()} per hour", from, to, logarithmic: true)
            .Axis(AxisPosition.Left, "density, to its peak", 0, 1.2, logarithmic: false, value => value > 1 ? "" : Show.Stated(value));
        var levels = model.Measure == Measure.Risk ? [] : SilBands.Levels.ToList();
        levels.ForEach(level =>
            chart.Band(
                $"SIL {level}",
                SilBands.Bound(level, model.OnDemand) / 10,
                SilBands.Bound(level, model.OnDemand),
                1.12,
                level % 2 == 1
            )
        );
        double[] values = [.. Spread(from, to * 0.9999, 4 * Samples).Append(mean * 0.9999).Concat(mode > from ? [mode.Value] : []).Order()];
        Func<double, double> Height(Distribution judgement)
        {
            double LogAt(double p) => judgement.LogDensity(Math.Log(p)) - Math.Log(p);
            var peak = values.Max(LogAt);
            return p => Math.Exp(LogAt(p) - peak);
        }

        var height = Height(model.Posterior);
        chart.Curve(model.Seen is null ? "prior" : "posterior", values.Select(p => (p, height(p))));
        if (model.Seen is not null && Height(model.Prior) is var before)
        {
            chart.Curve("prior", values.Select(p => (p, before(p))));
        }

        chart.Point($"mean {Show.Up(mean)}", mean, height(mean * 0.9999));
        return new(
            "The judgement over the SIL bands",
            mode > from ? chart.Point($"mode {Show.Mode(mode.Value)}", mode.Value, height(mode.Value)) : chart,
            ["At least", "Confidence of the prior", "Confidence now"],
            levels.ConvertAll(level =>
                new[]
                {
                    $"SIL {level}",
                    Show.Confidence(model.Prior.MassAbove(SilBands.Bound(level, model.OnDemand)).Value),
                    Show.Confidence(model.DoubtInSil(level).Value),
                }
            )
        );
    }

    private static Plot[] Testing(TestableModel model, Observation seen, Bound ask)
    {
        var unit = seen.OnDemand ? "demands" : "hours";
        var (from, to) = (Math.Max(seen.Exposure / 100, seen.OnDemand ? Math.Max(1, seen.Failures) : 0), seen.Exposure * 10);
        (double Exposure, Judgement Result) At(double exposure) =>
            (exposure, model.Observing(seen with { Exposure = exposure }).Judge(ask, Doubt.Total));
        var (now, curve) = (
            At(seen.Exposure).Result,
            Spread(from, to, Samples).Select(exposure => At(seen.OnDemand ? Math.Round(exposure) : exposure)).ToList()
        );
        var rows = new[] { 0.5, 1, 2, 10 }
            .Select(factor => At(Math.Max(from, factor == 1 ? seen.Exposure : Math.Ceiling(factor * seen.Exposure))))
            .ToList();
        Chart Against() =>
            new Chart().Axis(AxisPosition.Bottom, $"{unit}, with {Show.Count(seen.Failures, "failure")}", from, to, logarithmic: true);
        Plot Tabled(string title, Chart chart, string column, Func<Judgement, string> figure) =>
            new(
                title,
                chart,
                [unit, column],
                rows.ConvertAll(row =>
                    new[] { Show.Count(row.Exposure) + (row.Exposure == seen.Exposure ? " (now)" : ""), figure(row.Result) }
                )
            );

        // Confidence is drawn by its nines, or all above 99% would look alike.
        static double Nines(Judgement result) => -Math.Log10(Math.Max(LeastDoubtShown, result.Doubt.Value));
        var confidence = Against()
            .Axis(AxisPosition.Left, "confidence", 0, Math.Max(4, Math.Ceiling(Nines(now)) + 1), logarithmic: false, nines =>
                double.IsInteger(nines) ? Show.Confidence(Math.Pow(10, -nines)) : ""
            )
            .Curve($"in {Typeset.Signs(ask.ToString())}", curve.Select(point => (point.Exposure, Nines(point.Result))))
            .Point($"now: {Show.Confidence(now.Doubt.Value)}", seen.Exposure, Nines(now));
        var means = curve.Select(point => point.Result.Mean).Append(ask.Value).Where(mean => mean is > 0 and < Numbers.Largest).ToList();
        var mean = Against()
            .Axis(
                AxisPosition.Left,
                seen.OnDemand ? "mean pfd" : "mean per hour",
                Decade(means.Min() / 1.2, Math.Floor),
                Decade(means.Max() * 1.2, Math.Ceiling),
                logarithmic: true
            )
            .Curve("mean", curve.Select(point => (point.Exposure, point.Result.Mean)))
            .Curve("bound", [(from, ask.Value), (to, ask.Value)]);
        return
        [
            Tabled($"The model's own confidence against the {unit} observed", confidence, "confidence", result =>
                Show.Confidence(result.Doubt.Value)
            ),
            .. now.Mean is > 0 and < Numbers.Largest
                ?
                [
                    Tabled(
                        $"The model's own mean against the {unit} observed",
                        mean.Point($"now: {Show.Up(now.Mean)}", seen.Exposure, now.Mean),
                        "mean",
                        result => ask.ShowMean(result.Mean)
                    ),
                ]
                : Array.Empty<Plot>(),
        ];
    }

    private static Plot HazardRate(MarkovModel model, Bound? ask)
    {
        var figures = model.Chain.Figures;
        var rising = figures.Curve.SkipWhile(point => point.Rate < figures.Rate / 1000).DefaultIfEmpty((Hours: 1, figures.Rate)).ToList();
        var curve = rising.Where((_, index) => index % ((rising.Count / (4 * Samples)) + 1) == 0 || index == rising.Count - 1).ToList();
        var (from, to) = (curve[0].Hours, Math.Max(curve[^1].Hours, curve[0].Hours * 10));
        double[] levels = [.. curve.Select(point => point.Rate).Where(rate => rate > 0), figures.RateLimit, ask?.Value ?? figures.Rate];
        var chart = new Chart()
            .Axis(AxisPosition.Bottom, "hours since the start", from, to, logarithmic: true)
            .Axis(
                AxisPosition.Left,
                "per hour",
                Decade(levels.Min() / 1.2, Math.Floor),
                Decade(levels.Max() * 1.2, Math.Ceiling),
                logarithmic: true
            )
            .Curve("hazard rate", curve)
            .Curve($"limit {Show.Up(figures.RateLimit)}", [(from, figures.RateLimit), (to, figures.RateLimit)]);
        return new(
            "The hazard rate over time",
            ask is { } bound ? chart.Curve($"bound {Show.Up(bound.Value)}", [(from, bound.Value), (to, bound.Value)]) : chart,
            ["hours", "hazard rate per hour"],
            [
                .. curve
                    .Where((_, index) => (curve.Count - 1 - index) % ((curve.Count / 5) + 1) == 0)
                    .Select(point => new[] { Show.Up(point.Hours), Show.Up(point.Rate) }),
            ]
        );
    }

    private static Plot Phases(Phase checklist)
    {
        var phases = checklist
            .Descendants.Append((Path: "the whole", Phase: checklist))
            .Where(entry => entry.Phase.Volume is not null)
            .Select(entry => (entry.Path, Volume: entry.Phase.Volume!.Value))
            .ToList();
        return new(
            "Evidential volume by phase",
            new Chart().Axis(AxisPosition.Bottom, "volume", 0, 1, logarithmic: false).Bars(phases),
            ["Phase", "Volume"],
            phases.ConvertAll(phase => new[] { phase.Path, Show.Volume(phase.Volume) })
        );
    }
}
