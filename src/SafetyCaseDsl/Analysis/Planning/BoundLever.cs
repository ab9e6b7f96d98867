using SafetyCaseDsl.Model;
using SafetyCaseDsl.Model.Levers;

namespace SafetyCaseDsl.Analysis.Planning;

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

    protected override Change Describe(double steps)
    {
        var bound = BoundAt(steps);
        var sil = bound.Sil > 0 ? $" ({bound.SilWords})" : "";
        var advice = $"claim only {bound}{sil} in {Element}, the best bound that holds today";
        return new Change(Element, "bound", advice, bound.ToString(), bound.Natural);
    }

    private Bound BoundAt(double steps) =>
        claimed with
        {
            Value =
                claimed.Measure == Measure.Mtbhe
                    ? 1 / (Grid.At(start + 1 - steps) * Bound.SizeOf(claimed.Unit))
                    : Grid.At(start + steps) * Bound.SizeOf(claimed.Unit),
        };
}
