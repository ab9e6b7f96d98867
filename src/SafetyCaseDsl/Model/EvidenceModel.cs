using SafetyCaseDsl.Statistics;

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

    /// <summary>Whether it says enough of the measure to speak against a bound, and not only for one.</summary>
    public virtual bool MayDispute => false;

    public virtual bool Disputes(Bound bound) => false;

    /// <summary>The model as which it takes part when the failures of its peers are joined to it.</summary>
    public abstract TestableModel AsTestable(Bound ask, Doubt stated);

    /// <summary>The model's own results, by their names in the JSON output.</summary>
    public abstract IEnumerable<(string Name, double Value)> Figures { get; }
}

/// <summary>A model that operation or testing updates.</summary>
internal abstract class TestableModel(Observation? seen) : EvidenceModel
{
    public override Observation? Seen => seen;

    public override IEnumerable<(string Name, double Value)> Figures =>
        seen is { } record ? [(record.OnDemand ? "demands" : "hours", record.Exposure), ("failures", record.Failures)] : [];

    public override TestableModel AsTestable(Bound ask, Doubt stated) => this;

    /// <summary>Whether it gives no more doubt than this, and no higher mean.</summary>
    public virtual bool IsNoWorse(Bound ask, Judgement than)
    {
        var judgement = Judge(ask, Doubt.Total);
        return judgement.Doubt.Value <= than.Doubt.Value && judgement.Mean <= than.Mean;
    }

    /// <summary>The same beliefs or prior with another observation.</summary>
    public abstract TestableModel Observing(Observation other);

    // A Poisson process has a constant rate, which bounds all three per-hour measures.
    protected static Measure MeasureOf(Observation record) => record.OnDemand ? Model.Measure.Pfd : Model.Measure.Rate;
}
