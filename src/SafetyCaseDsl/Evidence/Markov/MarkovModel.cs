using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Model.Plots;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Syntax;

namespace SafetyCaseDsl.Evidence.Markov;

/// <summary>Braband et al. 2005: three per-hour measures of one architecture.</summary>
internal sealed class MarkovModel(MarkovChain chain) : CalculatedModel
{
    public MarkovChain Chain => chain;

    public override Measure? Measure => Model.Measure.Rate;

    public override bool HoldsForMissionOnly => chain.Mission is not null;

    public override IEnumerable<(string Name, double Value)> Figures =>
        [
            ("mtbhe", chain.Figures.Mtbhe),
            ("rateLimit", chain.Figures.RateLimit),
            ("rate", chain.Figures.Rate),
            .. chain.Figures.Pfh is { } pfh ? [("pfh", pfh)] : Array.Empty<(string, double)>(),
        ];

    public override string Basis => "Markov model";

    public override Measure? MeasureFor(Measure wanted) =>
        wanted == Model.Measure.Pfh && chain.Mission is not null ? wanted : Measure;

    public override string? Cause(Bound? ask) => ask is null ? null : "the Markov model may be wrong";

    public override Diagnostic? FaultWhenAsked(Element evidence, Measure measure) =>
        measure == Model.Measure.Pfh && chain.Mission is null
            ? Problem.NeedsStatement(
                evidence.PlaceOf<MarkovSyntax>(),
                "A Markov model that is asked for a pfh",
                "a mission to average over, as in 'mission 8760 hours'"
            )
            : null;

    public override IEnumerable<Diagnostic> Warnings(Element evidence, IEnumerable<Bound> asks)
    {
        Measure[] measures = [Model.Measure.Rate, Model.Measure.Mtbhe, Model.Measure.Pfh];
        var shown = measures
            .SkipLast(chain.Mission is null ? 1 : 0)
            .Select(measure => new Bound(measure, FigureFor(measure)))
            .ToList();
        foreach (var ask in asks)
        {
            var meets = shown.ToLookup(figure => figure.Meets(ask), figure => figure.Write(digits: 3));
            if (meets.Count == 2)
            {
                var bound = $"{Show.Up(ask.Value, 6)} per hour";
                yield return MarkovProblems.MeasuresDisagree(
                    evidence.PlaceOf<MarkovSyntax>(),
                    evidence.Name,
                    bound,
                    meets[true],
                    meets[false]
                );
            }
        }
    }

    public override IEnumerable<Working> Workings(Element evidence, Bound? ask) =>
        ask is { } bound
            ? [.. MarkovWorkings.Of(chain), MeanWorking(bound, evidence.Facts.StatedOrTotal)]
            : MarkovWorkings.Of(chain);

    public override IEnumerable<Plot> Plots(Bound? ask) => [HazardRatePlot.Of(chain.Figures, ask)];

    // Without a mission it has no pfh. A claim further up may still ask for one, and the highest rate then stands for
    // it.
    protected override double FigureFor(Measure measure) =>
        measure switch
        {
            Model.Measure.Mtbhe => 1 / chain.Figures.Mtbhe,
            Model.Measure.Pfh => chain.Figures.Pfh ?? chain.Figures.Rate,
            _ => chain.Figures.Rate,
        };
}
