using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Model;

/// <summary>Ladkin and Littlewood 2015: the observation alone.</summary>
internal sealed class ObservedModel(Observation record) : TestableModel(record)
{
    public override Measure? Measure => MeasureOf(Seen!.Value);

    public override Judgement Judge(Bound ask, Doubt stated) => new(Seen!.Value.DoubtIn(ask.Value), Seen.Value.Mean);

    public override TestableModel Observing(Observation other) => new ObservedModel(other);
}
