using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Model;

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

    public override TestableModel AsTestable(Bound ask, Doubt stated) => BeliefModel.In(target!.Value, Doubt, floor: 0);

    public ComplianceModel WithMet(IReadOnlySet<ChecklistItem> met) => new(checklist.WithMet(met), target, lower, upper, knockoutAbove);
}
