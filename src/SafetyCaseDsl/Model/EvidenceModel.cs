using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Statistics.Markov;
using SafetyCaseDsl.Syntax;

namespace SafetyCaseDsl.Model;

/// <summary>What a piece of evidence gives when asked for a bound.</summary>
/// <param name="Doubt">In the bound.</param>
/// <param name="Mean">Of the measure.</param>
/// <param name="FallsShort">Whether the model's own figure misses the bound, however sure the model is.</param>
internal readonly record struct Judgement(Doubt Doubt, double Mean, bool FallsShort = false);

/// <summary>One paper's way from evidence to a doubt.</summary>
internal abstract class EvidenceModel
{
    /// <summary>The measure that it speaks of; null if it fits any.</summary>
    public abstract Measure? Measure { get; }

    public virtual bool IsAboutBound => true;

    public virtual Observation? Seen => null;

    /// <summary>The measure is surely no better than this.</summary>
    public virtual double Floor => 0;

    public virtual double Volume => 1;

    /// <param name="ask">The bound in question.</param>
    /// <param name="stated">The doubt in the evidence's own 'confidence', for a model that takes one.</param>
    public abstract Judgement Judge(Bound ask, Doubt stated);

    /// <summary>The model's own results, by their names in the JSON output.</summary>
    public abstract IEnumerable<(string Name, double Value)> Figures { get; }
}

/// <summary>A model that operation or testing updates.</summary>
internal abstract class TestableModel(Observation? seen) : EvidenceModel
{
    public override Observation? Seen => seen;

    public override IEnumerable<(string Name, double Value)> Figures =>
        seen is { } record ? [(record.OnDemand ? "demands" : "hours", record.Exposure), ("failures", record.Failures)] : [];

    /// <summary>The same beliefs or prior with another observation.</summary>
    public abstract TestableModel Observing(Observation other);

    // A Poisson process has a constant rate, which bounds all three per-hour measures.
    protected static Measure MeasureOf(Observation record) => record.OnDemand ? Syntax.Measure.Pfd : Syntax.Measure.Rate;
}

/// <summary>Ladkin and Littlewood 2015: the observation alone.</summary>
internal sealed class ObservedModel(Observation record) : TestableModel(record)
{
    public override Measure? Measure => MeasureOf(Seen!.Value);

    public override Judgement Judge(Bound ask, Doubt stated) => new(Seen!.Value.DoubtIn(ask.Value), Seen.Value.Mean);

    public override TestableModel Observing(Observation other) => new ObservedModel(other);
}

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
            Worst(Measure is null or Syntax.Measure.Pfd)
                .Points.SelectMany((point, index) => new[] { ($"point{index + 1}", point.At), ($"mass{index + 1}", point.Mass) })
        );

    // Perfection alone fits any measure, so its ceiling comes from the question.
    public WorstPrior Worst(bool onDemand) =>
        Measure is null ? new(points, floor, new(0, 0, onDemand)) : worst ??= new(points, floor, Seen ?? new(0, 0, onDemand));

    public override Judgement Judge(Bound ask, Doubt stated) =>
        Worst(ask.OnDemand) is var prior && prior.DoubtIn(ask.Value) is { } doubt ? new(doubt, prior.Mean) : new(Doubt.Total, ask.Ceiling);

    public override TestableModel Observing(Observation other) => new BeliefModel(measure, points, floor, other);

    /// <summary>The same beliefs with less doubt in the weakest.</summary>
    public BeliefModel Surer(Doubt doubt) =>
        new(measure, [.. points.SkipLast(1), points[^1] with { Confidence = new(doubt.Confidence, doubt.Value) }], floor, Seen);
}

/// <summary>Bloomfield et al. 2007: a whole distribution.</summary>
internal sealed class PriorModel(Measure measure, Distribution prior, Observation? record) : TestableModel(record)
{
    private Distribution? posterior;

    public override Measure? Measure => measure;

    public bool OnDemand => measure == Syntax.Measure.Pfd;

    public Distribution Prior => prior;

    public Distribution Posterior => posterior ??= Seen is { } seen ? prior.After(seen) : prior;

    public override IEnumerable<(string Name, double Value)> Figures =>
        [
            .. base.Figures,
            .. Posterior.Mode is { } mode ? [("mode", mode)] : Array.Empty<(string, double)>(),
            ("mean", Posterior.Mean),
            .. (measure == Syntax.Measure.Risk ? [] : SilBands.Levels).Select(level => ($"sil{level}", DoubtInSil(level).Confidence)),
        ];

    public Doubt DoubtInSil(int level) => Posterior.MassAbove(SilBands.Bound(level, OnDemand));

    public override Judgement Judge(Bound ask, Doubt stated) => new(Posterior.MassAbove(ask.Value), Math.Min(Posterior.Mean, ask.Ceiling));

    public override TestableModel Observing(Observation other) => new PriorModel(measure, prior, other);
}

/// <summary>Braband et al. 2005: a Markov model, trusted as far as the evidence's 'confidence'.</summary>
internal sealed class MarkovModel(MarkovChain chain) : EvidenceModel
{
    public MarkovChain Chain => chain;

    public override Measure? Measure => Syntax.Measure.Rate;

    public override IEnumerable<(string Name, double Value)> Figures =>
        [
            ("mtbhe", chain.Figures.Mtbhe),
            ("rateLimit", chain.Figures.RateLimit),
            ("rate", chain.Figures.Rate),
            .. chain.Figures.Pfh is { } pfh ? [("pfh", pfh)] : Array.Empty<(string, double)>(),
        ];

    /// <summary>What the model shows under each measure that it has.</summary>
    public IEnumerable<Bound> Shown =>
        [
            new(Syntax.Measure.Rate, chain.Figures.Rate),
            new(Syntax.Measure.Mtbhe, 1 / chain.Figures.Mtbhe),
            .. chain.Figures.Pfh is { } pfh ? [new Bound(Syntax.Measure.Pfh, pfh)] : Array.Empty<Bound>(),
        ];

    public override Judgement Judge(Bound ask, Doubt stated)
    {
        var figure = Shown.Single(shown => shown.Measure == ask.Measure);
        return new(figure.Meets(ask) ? stated : Doubt.Total, stated.Plug(figure.Value, ask.Ceiling), !figure.Meets(ask));
    }
}

/// <summary>Kuball and Hughes 2003: a checklist's volume, turned into a confidence by SLIM.</summary>
internal sealed class ComplianceModel(Phase checklist, Bound? target, Probability lower, Probability upper, int? knockoutAbove)
    : EvidenceModel
{
    public Phase Checklist => checklist;

    public Bound? Target => target;

    public Probability Lower => lower;

    public Probability Upper => upper;

    public bool IsKnockedOut { get; } = checklist.MissingVital > knockoutAbove;

    public override Measure? Measure => target?.Measure;

    public override bool IsAboutBound => target is not null;

    public override double Volume => IsKnockedOut ? 0 : checklist.Volume ?? 0;

    public Doubt Doubt => IsKnockedOut ? Doubt.Total : Volumes.Slim(lower, upper, Volume);

    public override IEnumerable<(string Name, double Value)> Figures =>
        [
            ("slim", Doubt.Confidence),
            ("missingVital", checklist.MissingVital),
            .. checklist
                .Descendants.Where(entry => entry.Phase.Volume is not null)
                .Select(entry => ($"phase:{entry.Path}", entry.Phase.Volume!.Value)),
        ];

    public override Judgement Judge(Bound ask, Doubt stated) =>
        target is { } shown
            ? new(shown.Meets(ask) ? Doubt : Doubt.Total, Doubt.Plug(shown.Value, ask.Ceiling), !shown.Meets(ask))
            : new(Doubt.Total, ask.Ceiling);

    public ComplianceModel WithMet(IReadOnlySet<ChecklistItem> met) => new(checklist.WithMet(met), target, lower, upper, knockoutAbove);
}
