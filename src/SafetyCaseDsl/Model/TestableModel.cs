using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Model;

/// <summary>A model that operation or testing updates.</summary>
internal abstract class TestableModel(Observation? seen) : EvidenceModel
{
    public override Observation? Seen => seen;

    public override IEnumerable<(string Name, double Value)> Figures =>
        seen is { } record ? [(record.HeldIn, record.Exposure), ("failures", record.Failures)] : [];

    /// <summary>The same beliefs or prior with another observation.</summary>
    public abstract TestableModel Observing(Observation other);

    public override TestableModel AsTestable(Bound ask, Doubt stated) => this;

    /// <summary>Whether it gives no more doubt than this, and no higher mean.</summary>
    public virtual bool IsNoWorse(Bound ask, Judgement than)
    {
        var judgement = Judge(ask, Doubt.Total);
        return judgement.Doubt.Value <= than.Doubt.Value && judgement.Mean <= than.Mean;
    }

    // A Poisson process has a constant rate, which bounds all three per-hour measures.
    public static Measure MeasureOf(Observation record) =>
        record switch
        {
            { OnDemand: true } => Model.Measure.Pfd,
            { OverDistance: true } => Model.Measure.RatePerKm,
            _ => Model.Measure.Rate,
        };
}
