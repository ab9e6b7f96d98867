using SafetyCaseDsl.Model;
using SafetyCaseDsl.Model.Levers;
using SafetyCaseDsl.Model.Plots;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Evidence.Observations;

/// <summary>
/// Ladkin and Littlewood 2015: the observation alone. Its formulas are in <see cref="Observation"/>, which the rules on
/// bad news share.
/// </summary>
internal sealed class ObservedModel(Observation record) : TestableModel(record)
{
    public override Measure? Measure => MeasureOf(Record);

    public override bool IsJudgement => false;

    public override string Basis => Record.InWords;

    private Observation Record => Seen!.Value;

    public override Judgement Judge(Bound ask, Doubt stated) => new(Record.DoubtIn(ask.Value), Record.Mean);

    public override TestableModel Observing(Observation other) => new ObservedModel(other);

    public override string? Cause(Bound? ask) => ask is null ? null : $"{Record.InWords} leave doubt that {ask}";

    public override IEnumerable<Working> Workings(Element evidence, Bound? ask) =>
        ask is { } bound ? ObservationWorkings.Of(Record, bound) : [Working.NotAsked];

    public override IEnumerable<Plot> Plots(Bound? ask) => TestingPlots.Of(this, ask);

    public override IEnumerable<Lever> Levers(Element evidence, bool mayStrengthen) => TestingLever.Of(evidence, Seen);
}
