using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Statistics.Markov;

namespace SafetyCaseDsl.Model;

/// <summary>Braband et al. 2005: a Markov model, trusted as far as the evidence's 'confidence'.</summary>
internal sealed class MarkovModel(MarkovChain chain) : EvidenceModel
{
    public MarkovChain Chain => chain;

    public override Measure? Measure => Model.Measure.Rate;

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
            new(Model.Measure.Rate, chain.Figures.Rate),
            new(Model.Measure.Mtbhe, 1 / chain.Figures.Mtbhe),
            .. chain.Figures.Pfh is { } pfh ? [new Bound(Model.Measure.Pfh, pfh)] : Array.Empty<Bound>(),
        ];

    public override bool MayDispute => true;

    /// <summary>Without a mission it has no pfh, and its highest rate stands for that.</summary>
    public Bound ShownAs(Measure measure) =>
        Shown.FirstOrDefault(shown => shown.Measure == measure, new Bound(measure, chain.Figures.Rate));

    public override bool Disputes(Bound bound) => !ShownAs(bound.Measure).Meets(bound);

    public override TestableModel AsTestable(Bound ask, Doubt stated)
    {
        var figure = ShownAs(ask.Measure);
        return BeliefModel.In(figure, stated, floor: figure.Value);
    }

    public override Judgement Judge(Bound ask, Doubt stated)
    {
        var figure = ShownAs(ask.Measure);
        return new(figure.Meets(ask) ? stated : Doubt.Total, stated.Plug(figure.Value, ask.Ceiling), !figure.Meets(ask));
    }
}
