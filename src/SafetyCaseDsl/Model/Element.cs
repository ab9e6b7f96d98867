using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Model;

/// <summary>A node of the argument. Only the binder sets its properties.</summary>
internal sealed class Element(int index, ElementSyntax syntax)
{
    /// <summary>Its place in <see cref="Argument.Elements"/>.</summary>
    public int Index { get; } = index;

    public ElementSyntax Syntax { get; } = syntax;

    public ElementKind Kind { get; } = syntax.Kind;

    public string Name => Syntax.Name.Text;

    public string Text => Syntax.Text;

    public Span At => Syntax.Name.At;

    /// <summary>Its own statements, and those that 'assess' adds.</summary>
    public IReadOnlyList<Statement> Statements { get; set; } = syntax.Body;

    public Link[] Links { get; set; } = [];

    public Facts Facts { get; set; } = Facts.None;

    /// <summary>Whether it can answer an asked bound.</summary>
    public bool Carries { get; set; }

    /// <summary>Whether a statement of it was in error, so that checks which need the whole element stay silent.</summary>
    public bool IsDamaged { get; set; }

    /// <summary>What supports it, legs included.</summary>
    public IEnumerable<Element> Supports => Linked(LinkKind.SupportedBy);

    public IEnumerable<Element> Legs => Supports.Where(support => support.Kind == ElementKind.Leg);

    /// <summary>The supports, other than legs, that carry bounds.</summary>
    public IEnumerable<Element> Carriers => Supports.Where(support => support.Carries && support.Kind != ElementKind.Leg);

    public IEnumerable<Element> Linked(LinkKind kind) => Links.Where(link => link.Kind == kind).Select(link => link.Target);

    /// <summary>The place of its first statement of a kind, or else its own.</summary>
    public Span PlaceOf<T>(Func<T, bool>? which = null)
        where T : Statement => Statements.OfType<T>().FirstOrDefault(which ?? (_ => true))?.At ?? At;

    public override int GetHashCode() => Index;

    public override bool Equals(object? obj) => ReferenceEquals(this, obj);

    public override string ToString() => Name;
}
