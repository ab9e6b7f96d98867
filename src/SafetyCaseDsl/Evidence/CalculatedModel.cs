using SafetyCaseDsl.Evidence.Beliefs;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Evidence;

/// <summary>A model that calculates a figure, and is trusted as far as the evidence's 'confidence'.</summary>
internal abstract class CalculatedModel : EvidenceModel
{
    public override bool TakesConfidence => true;

    public override bool MayDispute => true;

    public override bool CanBePart => true;

    public override Bound? AsPart(Measure wanted) =>
        MeasureFor(wanted) is { } measure ? new Bound(measure, FigureFor(measure)) : null;

    public override Judgement Judge(Bound ask, Doubt stated)
    {
        var figure = Figure(ask);
        var meets = figure.Meets(ask);
        return new Judgement(meets ? stated : Doubt.Total, stated.Plug(figure.Value, ask.Ceiling), FallsShort: !meets);
    }

    public override Bound? ShownFor(Bound ask) => Figure(ask);

    public override double? Calculated(Measure measure) => FigureFor(measure);

    public override string? Dispute(Element evidence, Bound bound) =>
        Figure(bound).Meets(bound)
            ? null
            : $"'{evidence}' calculates {Figure(bound).Write(digits: 3)}, which misses {bound}";

    public override BeliefModel AsTestable(Bound ask, Doubt stated) =>
        BeliefModel.In(Figure(ask), stated, floor: FigureFor(ask.Measure));

    public override string DescribeAsTestable(Bound ask, Doubt stated) =>
        BeliefWorkings.AsStandIn(AsTestable(ask, stated));

    /// <summary>Its figure, as <see cref="Bound.Value"/> holds it.</summary>
    protected abstract double FigureFor(Measure measure);

    protected Working MeanWorking(Bound ask, Doubt stated)
    {
        var plug = $"plug({Working.Number(FigureFor(ask.Measure))}, {Working.Number(stated.Value)})";
        return new Working(
            Working.OfMean,
            $"{plug} = {Working.Number(Judge(ask, stated).Mean)}, from its figure and the doubt in the model."
        );
    }

    private Bound Figure(Bound ask) => ask with { Value = FigureFor(ask.Measure) };
}
