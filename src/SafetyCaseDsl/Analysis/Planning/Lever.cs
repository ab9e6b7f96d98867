using SafetyCaseDsl.Model;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Analysis.Planning;

/// <summary>Something that a team can improve, in whole steps from 1 to <see cref="Most"/>. A further step never hurts.</summary>
internal abstract class Lever(Element element)
{
    public Element Element => element;

    public abstract double Most { get; }

    /// <summary>The statement that it changes, where the element has one.</summary>
    public Span? At { get; init; }

    /// <summary>Whether it lowers one term and nothing else, so that it can save no more than that term.</summary>
    public virtual double? Saves => null;

    public abstract Facts Apply(Facts facts, double steps);

    public Change Propose(double steps) => Describe(steps) with { At = At ?? Element.At };

    /// <summary>The steps that go with an effort from 0 to 1, to share a burden among several levers.</summary>
    public virtual double StepsFor(double effort) => Math.Max(1, Math.Ceiling(effort * Most));

    protected abstract Change Describe(double steps);
}

/// <summary>Lowers a doubt by up to nine decades. Certainty is never proposed.</summary>
internal sealed class DoubtLever(
    Element element,
    Doubt now,
    Func<Facts, Doubt, Facts> apply,
    Func<Doubt, Change> describe,
    bool isOneTerm = true
) : Lever(element)
{
    private static readonly Grid Grid = new(4);

    private readonly double start = Grid.IndexBelow(now.Value) + 1;

    public override double Most => Math.Clamp(start - Grid.IndexBelow(1e-12), 1, 9 * Grid.PerDecade);

    public override double? Saves => isOneTerm ? now.Value : null;

    public override Facts Apply(Facts facts, double steps) => apply(facts, new(Grid.At(start - steps)));

    protected override Change Describe(double steps) => describe(new(Grid.At(start - steps)));
}

/// <summary>More demands or hours without a failure.</summary>
internal sealed class TestingLever(Element element, Observation seen) : Lever(element)
{
    public override double Most => 4e15;

    public override Facts Apply(Facts facts, double steps) =>
        facts with
        {
            Model = Longer((TestableModel)facts.Model!, steps),
            ModelIfRunningTotals = facts.ModelIfRunningTotals is { } running ? Longer(running, steps) : null,
        };

    public override double StepsFor(double effort) => Math.Ceiling(Math.Min(Most, Math.Max(1, seen.Exposure) * Math.Pow(Most, effort)));

    protected override Change Describe(double steps)
    {
        var (unit, total) = (seen.OnDemand ? "demand" : "hour", seen.Exposure + steps);
        return new(
            Element,
            unit + "s",
            $"run {Show.Count(steps, $"more clean {unit}")} on {Element}, for {Show.Count(total, unit)} in all",
            FormattableString.Invariant($"observed {total:0.######} {unit}s, {seen.Failures:0} failures"),
            total
        );
    }

    private TestableModel Longer(TestableModel model, double steps) => model.Observing(model.Seen!.Value + new Observation(steps, 0, seen.OnDemand));
}

/// <summary>Meets the missing items of a checklist, those that gain most first.</summary>
internal sealed class ChecklistLever(Element element, ComplianceModel model) : Lever(element)
{
    private List<ChecklistItem>? order;

    public override double Most { get; } = model.Checklist.AllItems.Count(item => item.IsMissing);

    public override Facts Apply(Facts facts, double steps) => facts with { Model = model.WithMet(First(steps).ToHashSet()) };

    protected override Change Describe(double steps) =>
        new(Element, "checklist", $"meet {Phrase.List(First(steps).Select(item => item.Id))} in the checklist of {Element}", Value: steps);

    private IEnumerable<ChecklistItem> First(double steps) => (order ??= ByGain()).Take((int)steps);

    private List<ChecklistItem> ByGain()
    {
        var phases = model
            .Checklist.Descendants.Select(entry => entry.Phase)
            .Append(model.Checklist)
            .Select(phase => new Queue<ChecklistItem>(
                phase.Items.Where(item => item.IsMissing).OrderByDescending(item => (item.Weight, -(int)item.Rank))
            ))
            .ToList();
        var chosen = new List<ChecklistItem>();
        while (
            phases.Where(phase => phase.Count > 0).MaxBy(phase => Score(model.WithMet(chosen.Append(phase.Peek()).ToHashSet()))) is { } best
        )
        {
            chosen.Add(best.Dequeue());
        }

        return chosen;
    }

    // While the whole is 0, progress is a vital item met or an empty phase begun.
    private static (double, int, int) Score(ComplianceModel changed) =>
        (
            changed.Volume,
            changed.IsKnockedOut ? -changed.Checklist.MissingVital : 0,
            -changed.Checklist.Descendants.Count(entry => entry.Phase.Volume == 0)
        );
}

/// <summary>A change that is made or not.</summary>
internal sealed class SwitchLever(Element element, Func<Facts, Facts> apply, Change change) : Lever(element)
{
    public override double Most => 1;

    public override Facts Apply(Facts facts, double steps) => apply(facts);

    protected override Change Describe(double steps) => change;
}

/// <summary>Claims less: up to a pfd just under 1, or a rate that is nine decades worse.</summary>
internal sealed class BoundLever(Element element, Bound claimed) : Lever(element)
{
    private static readonly Grid Grid = new(3);

    private readonly double start = Grid.IndexBelow(claimed.Natural / Bound.SizeOf(claimed.Unit));

    public override double Most => claimed.OnDemand ? Grid.IndexBelow(1) - 1 - start : 9 * Grid.PerDecade;

    public override Facts Apply(Facts facts, double steps) =>
        facts with
        {
            Bound = BoundAt(steps),
            AtWorst = facts.AtWorst > BoundAt(steps).Value ? facts.AtWorst : null,
        };

    protected override Change Describe(double steps) =>
        new(
            Element,
            "bound",
            $"claim only {BoundAt(steps)}{(BoundAt(steps).Sil > 0 ? $" ({BoundAt(steps).SilWords})" : "")} in {Element}, the best bound that holds today",
            BoundAt(steps).ToString(),
            BoundAt(steps).Natural
        );

    private Bound BoundAt(double steps) =>
        claimed with
        {
            Value =
                claimed.Measure == Measure.Mtbhe
                    ? 1 / (Grid.At(start + 1 - steps) * Bound.SizeOf(claimed.Unit))
                    : Grid.At(start + steps) * Bound.SizeOf(claimed.Unit),
        };
}
