using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Evidence.Observations;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Model.Levers;
using SafetyCaseDsl.Model.Plots;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Evidence.Beliefs;

/// <summary>Bishop et al. 2011: a few points of belief, and the worst prior that fits them.</summary>
/// <param name="measure">Null for perfection alone, which fits any.</param>
/// <param name="points">The strongest bound first.</param>
/// <param name="floor">The measure is surely no better than this.</param>
/// <param name="record">What was observed since.</param>
internal sealed class BeliefModel(
    Measure? measure,
    IReadOnlyList<BeliefPoint> points,
    double floor,
    Observation? record
) : TestableModel(record)
{
    // A doubt under this is one that testing has as good as removed.
    private const double NegligibleDoubt = 1e-9;

    private WorstPrior? worst;

    public override Measure? Measure => measure ?? (Seen is { } seen ? MeasureOf(seen) : null);

    public override double Floor => floor;

    public override bool CanBePart => Seen is null && points is [{ Bound: > 0 }];

    public IReadOnlyList<BeliefPoint> Points => points;

    /// <summary>The statement of the last point.</summary>
    public Span? WeakestAt { get; init; }

    public override IEnumerable<(string Name, double Value)> Figures =>
        base.Figures.Concat(
            Worst(Measure is null or Model.Measure.Pfd)
                .Points.SelectMany(
                    (point, index) => new[] { ($"point{index + 1}", point.At), ($"mass{index + 1}", point.Mass) }
                )
        );

    public override string Basis => ObservationWorkings.Basis("belief", Seen);

    public override string? AdviceOnFailures =>
        floor == 0 ? "A belief outlives a failure only with a floor, as in 'belief pfd >= 1e-7'." : null;

    public override bool HasPlots => Seen is not null;

    /// <summary>One belief, with no observation.</summary>
    public static BeliefModel In(Bound bound, Doubt doubt, double floor) =>
        new(bound.Measure, [new BeliefPoint(bound.Value, new Probability(doubt.Confidence, doubt.Value))], floor, null);

    public WorstPrior Worst(bool onDemand)
    {
        var seen = Seen ?? new Observation(0, 0, onDemand);

        // Perfection alone fits any measure, so its ceiling comes from each question anew.
        return Measure is null ? new WorstPrior(points, floor, seen) : worst ??= new WorstPrior(points, floor, seen);
    }

    public override Bound? AsPart(Measure wanted) => CanBePart ? new Bound(measure!.Value, points[0].Bound) : null;

    public override Judgement Judge(Bound ask, Doubt stated)
    {
        var prior = Worst(ask.OnDemand);
        return prior.DoubtIn(ask.Value) is { } doubt
            ? new Judgement(doubt, prior.Mean)
            : new Judgement(Doubt.Total, ask.Ceiling);
    }

    // Testing one mean is some fifty times quicker than searching for the highest.
    public override bool IsNoWorse(Bound ask, Judgement than)
    {
        var prior = Worst(ask.OnDemand);
        return prior.DoubtIn(ask.Value) is { } doubt
            && doubt.Value <= than.Doubt.Value
            && prior.MeanIsAtMost(than.Mean);
    }

    public override TestableModel Observing(Observation other) => new BeliefModel(measure, points, floor, other);

    public override string? Cause(Bound? ask) => ObservationWorkings.Cause("belief", Seen, ask);

    public override string? WhyTestingStalls(Doubt left) =>
        left.Value > NegligibleDoubt
            ? $"the worst prior keeps a doubt of {Show.Doubt(left.Value)} however long the tests run. "
                + "It takes a belief in a bound better than the one asked, and a floor once a failure is seen"
            : null;

    public override IEnumerable<Diagnostic> Warnings(Element evidence, IEnumerable<Bound> asks) =>
        Seen?.Failures > 0 && floor == 0
            ? [BeliefProblems.BeliefsRefuted(evidence.PlaceOf<BeliefSyntax>(), evidence.Name)]
            : [];

    public override IEnumerable<Working> Workings(Element evidence, Bound? ask) =>
        ask is { } bound ? BeliefWorkings.Of(this, bound) : [Working.NotAsked];

    public override IEnumerable<Plot> Plots(Bound? ask) => TestingPlots.Of(this, ask);

    public override IEnumerable<Lever> Levers(Element evidence, bool mayStrengthen)
    {
        var testing = TestingLever.Of(evidence, Seen);
        return mayStrengthen && points is [.., { Confidence.Complement: > 0 }]
            ? testing.Append(SurerOfWeakest(evidence))
            : testing;
    }

    private DoubtLever SurerOfWeakest(Element evidence)
    {
        var weakest = points[^1];
        var unit = measure?.IsOverDistance() == true ? " per km" : "";
        var believed = weakest.Bound == 0 ? "perfection" : $"its bound of {Show.Stated(weakest.Bound)}{unit}";
        Facts Apply(Facts facts, Doubt doubt)
        {
            var surer = weakest with { Confidence = new Probability(doubt.Confidence, doubt.Value) };
            return facts with { Model = new BeliefModel(measure, [.. points.SkipLast(1), surer], floor, Seen) };
        }

        Change Describe(Doubt doubt) =>
            new(
                evidence,
                "belief",
                $"raise the belief of {evidence} in {believed} to {Show.StatedConfidence(doubt.Value)}",
                Value: doubt.Confidence
            );

        return new DoubtLever(evidence, weakest.Confidence.Doubt, Apply, Describe, isOneTerm: false) { At = WeakestAt };
    }
}
