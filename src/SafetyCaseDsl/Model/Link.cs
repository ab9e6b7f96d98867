using QuikGraph;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Model;

/// <summary>A link from an element to one that it rests on, or that bears on it.</summary>
internal sealed record Link(Element Source, Element Target, LinkKind Kind, Span At) : IEdge<Element>
{
    /// <summary>A defeater's grounds are shown, but have no effect on a number.</summary>
    public bool Counts => Kind != LinkKind.RaisedBy;

    /// <summary>Whether its target is one of several ways to support its source.</summary>
    public bool IsLeg => Kind == LinkKind.SupportedBy && Target.Kind == ElementKind.Leg;

    /// <summary>Whether GSN draws its target beside its source, as context.</summary>
    public bool IsContextual => Kind is LinkKind.Assumes or LinkKind.InContextOf or LinkKind.IndependentBecause;

    public bool IsAttack => Kind is LinkKind.ChallengedBy or LinkKind.RebuttedBy;
}
