using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Evidence.Beliefs;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Model.Levers;
using SafetyCaseDsl.Model.Plots;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Syntax;

namespace SafetyCaseDsl.Evidence.Checklists;

/// <summary>Kuball and Hughes 2003: a checklist's volume, turned into a confidence by SLIM.</summary>
internal sealed class ChecklistModel(
    Phase checklist,
    Bound? target,
    Probability lower,
    Probability upper,
    double? knockoutAbove
) : EvidenceModel
{
    public Phase Checklist => checklist;

    public Probability Lower => lower;

    public Probability Upper => upper;

    public override bool IsKnockedOut { get; } = checklist.MissingVital > knockoutAbove;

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

    public override Doubt DoubtWithoutBound => IsAboutBound ? Doubt.Total : Doubt;

    public override string Basis => "checklist";

    public override string Gap => $"{Show.Count(Missing, "requirement")} of its checklist not met";

    private int Missing => checklist.AllItems.Count(item => item.IsMissing);

    public override Judgement Judge(Bound ask, Doubt stated)
    {
        if (target is not { } shown)
        {
            return new Judgement(Doubt.Total, ask.Ceiling);
        }

        var meets = shown.Meets(ask);
        return new Judgement(meets ? Doubt : Doubt.Total, Doubt.Plug(shown.Value, ask.Ceiling), FallsShort: !meets);
    }

    public override Bound? ShownFor(Bound ask) => target;

    public override BeliefModel AsTestable(Bound ask, Doubt stated) => BeliefModel.In(target!.Value, Doubt, floor: 0);

    public override string DescribeAsTestable(Bound ask, Doubt stated) =>
        BeliefWorkings.AsStandIn(AsTestable(ask, stated));

    public override string Cause(Bound? ask) =>
        IsKnockedOut
            ? "the checklist is knocked out"
            : $"the checklist, at a volume of {Show.Volume(Volume)}, leaves doubt";

    public override IEnumerable<Diagnostic> Warnings(Element evidence, IEnumerable<Bound> asks) =>
        IsKnockedOut
            ? [ChecklistProblems.KnockedOut(evidence.PlaceOf<KnockoutSyntax>(), evidence.Name, checklist.MissingVital)]
            : [];

    public override IEnumerable<Working> Workings(Element evidence, Bound? ask) => ChecklistWorkings.Of(this);

    public override IEnumerable<Plot> Plots(Bound? ask)
    {
        var phases = checklist.PhasesAndWhole.Select(entry => (entry.Path, Volume: entry.Phase.Volume!.Value)).ToList();
        var chart = new Chart(new Scale("volume", 0, 1, IsLogarithmic: false), null, [new Bars(phases)]);
        var rows = phases.ConvertAll(phase => new[] { phase.Path, Show.Volume(phase.Volume) });
        return [new Plot("Evidential volume by phase", chart, ["Phase", "Volume"], rows)];
    }

    public override IEnumerable<Lever> Levers(Element evidence, bool mayStrengthen) =>
        Missing > 0 ? [new ChecklistLever(evidence, this) { At = evidence.PlaceOf<ComplianceSyntax>() }] : [];

    public ChecklistModel WithMet(IReadOnlySet<ChecklistItem> met) =>
        new(checklist.WithMet(met), target, lower, upper, knockoutAbove);
}
