using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Model;

/// <summary>Bishop et al. 2011: a few points of belief, and the worst prior that fits them.</summary>
internal sealed class BeliefModel(Measure? measure, IReadOnlyList<BeliefPoint> points, double floor, Observation? record)
    : TestableModel(record)
{
    private WorstPrior? worst;

    public override Measure? Measure => measure ?? (Seen is { } seen ? MeasureOf(seen) : null);

    public override double Floor => floor;

    public IReadOnlyList<BeliefPoint> Points => points;

    public override IEnumerable<(string Name, double Value)> Figures =>
        base.Figures.Concat(
            Worst(Measure is null or Model.Measure.Pfd)
                .Points.SelectMany((point, index) => new[] { ($"point{index + 1}", point.At), ($"mass{index + 1}", point.Mass) })
        );

    /// <summary>The statement of the last point.</summary>
    public Span? WeakestAt { get; init; }

    /// <summary>One belief, with no observation.</summary>
    public static BeliefModel In(Bound bound, Doubt doubt, double floor) =>
        new(bound.Measure, [new BeliefPoint(bound.Value, new Probability(doubt.Confidence, doubt.Value))], floor, null);

    // Perfection alone fits any measure, so its ceiling comes from the question.
    public WorstPrior Worst(bool onDemand) =>
        Measure is null ? new(points, floor, new(0, 0, onDemand)) : worst ??= new(points, floor, Seen ?? new(0, 0, onDemand));

    public override Judgement Judge(Bound ask, Doubt stated) =>
        Worst(ask.OnDemand) is var prior && prior.DoubtIn(ask.Value) is { } doubt ? new(doubt, prior.Mean) : new(Doubt.Total, ask.Ceiling);

    // Testing one mean is some fifty times quicker than searching for the highest.
    public override bool IsNoWorse(Bound ask, Judgement than)
    {
        var prior = Worst(ask.OnDemand);
        return prior.DoubtIn(ask.Value) is { } doubt && doubt.Value <= than.Doubt.Value && prior.MeanIsAtMost(than.Mean);
    }

    public override TestableModel Observing(Observation other) => new BeliefModel(measure, points, floor, other);

    /// <summary>The same beliefs with less doubt in the weakest.</summary>
    public BeliefModel Surer(Doubt doubt) =>
        new(measure, [.. points.SkipLast(1), points[^1] with { Confidence = new(doubt.Confidence, doubt.Value) }], floor, Seen);
}
