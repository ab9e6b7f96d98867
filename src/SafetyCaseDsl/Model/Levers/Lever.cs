using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Model.Levers;

/// <summary>
/// Something that a team can improve, in whole steps from 1 to <see cref="Most"/>. A further step never hurts.
/// </summary>
internal abstract class Lever(Element element)
{
    public Element Element => element;

    public abstract double Most { get; }

    /// <summary>The statement that it changes, where the element has one.</summary>
    public Span? At { get; init; }

    /// <summary>The doubt that it lowers, where that is one term and nothing else.</summary>
    public virtual double? Saves => null;

    /// <summary>Whether it adds clean demands or hours, which a team can do without a new judgement.</summary>
    public virtual bool IsTesting => false;

    public abstract Facts Apply(Facts facts, double steps);

    public Change Propose(double steps) => Describe(steps) with { At = At ?? Element.At };

    /// <summary>The steps that go with an effort from 0 to 1, to share a burden among several levers.</summary>
    public virtual double StepsFor(double effort) => Math.Max(1, Math.Ceiling(effort * Most));

    protected abstract Change Describe(double steps);
}
