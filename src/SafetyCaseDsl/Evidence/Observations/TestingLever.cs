using SafetyCaseDsl.Model;
using SafetyCaseDsl.Model.Levers;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Evidence.Observations;

/// <summary>More exposure without a failure, in whole units of the observation.</summary>
internal sealed class TestingLever(Element element, Observation seen) : Lever(element)
{
    public override double Most => 4e15;

    public override bool IsTesting => true;

    /// <summary>The lever of evidence that has an observation; else none.</summary>
    public static IEnumerable<Lever> Of(Element evidence, Observation? seen) =>
        seen is { } record ? [new TestingLever(evidence, record) { At = evidence.PlaceOf(Topic.Observation) }] : [];

    public override Facts Apply(Facts facts, double steps) =>
        facts with
        {
            Model = Longer((TestableModel)facts.Model!, steps),
            ModelIfRunningTotals = facts.ModelIfRunningTotals is { } running ? Longer(running, steps) : null,
        };

    public override double StepsFor(double effort) =>
        Math.Ceiling(Math.Min(Most, Math.Max(1, seen.Amount) * Math.Pow(Most, effort)));

    protected override Change Describe(double steps)
    {
        var (unit, total) = (seen.Unit, seen.Amount + steps);
        return new Change(
            Element,
            seen.HeldIn,
            $"run {Show.Count(steps)} more clean {unit.NameFor(steps)} on {Element}, for {unit.Count(total)} in all",
            FormattableString.Invariant($"observed {total:0.######} {unit.Many}, {seen.Failures:0} failures"),
            total * unit.Size
        );
    }

    private TestableModel Longer(TestableModel model, double steps) =>
        model.Observing(model.Seen!.Value + new Observation(steps * seen.Unit.Size, 0, seen.OnDemand));
}
