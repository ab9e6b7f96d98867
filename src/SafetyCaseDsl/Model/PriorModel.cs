using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Model;

/// <summary>Bloomfield et al. 2007: a whole distribution.</summary>
internal sealed class PriorModel(Measure measure, Distribution prior, Observation? record) : TestableModel(record)
{
    /// <summary>A prior that leaves a bound less than this disputes it.</summary>
    private const double LeastUndisputed = 0.05;

    private Distribution? posterior;

    public override Measure? Measure => measure;

    public bool OnDemand => measure == Model.Measure.Pfd;

    public Distribution Prior => prior;

    public Distribution Posterior => posterior ??= Seen is { } seen ? prior.After(seen) : prior;

    public override IEnumerable<(string Name, double Value)> Figures =>
        [
            .. base.Figures,
            .. Posterior.Mode is { } mode ? [("mode", mode)] : Array.Empty<(string, double)>(),
            ("mean", Posterior.Mean),
            .. (measure == Model.Measure.Risk ? [] : SilBands.Levels).Select(level => ($"sil{level}", DoubtInSil(level).Confidence)),
        ];

    public override bool MayDispute => true;

    public override bool Disputes(Bound bound) => !Numbers.AtMost(Posterior.MassAbove(bound.Value).Value, 1 - LeastUndisputed);

    public Doubt DoubtInSil(int level) => Posterior.MassAbove(SilBands.Bound(level, OnDemand));

    public override Judgement Judge(Bound ask, Doubt stated) => new(Posterior.MassAbove(ask.Value), Math.Min(Posterior.Mean, ask.Ceiling));

    public override TestableModel Observing(Observation other) => new PriorModel(measure, prior, other);
}
