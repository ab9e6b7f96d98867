using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Model;

/// <summary>A node of the argument. Only the binder sets its properties.</summary>
/// <param name="index">Its place in <see cref="Argument.Elements"/>.</param>
/// <param name="declaration">The statement that declares it.</param>
internal sealed class Element(int index, IDeclaration declaration)
{
    public int Index { get; } = index;

    public IDeclaration Declaration { get; } = declaration;

    public ElementKind Kind { get; } = declaration.Kind;

    public string Name => Declaration.Name.Text;

    public string Text => Declaration.Text;

    public Span At => Declaration.Name.At;

    public Instance? Instance => At.File.Instance;

    /// <summary>Its name within its instance.</summary>
    public string OwnName => Instance is { } instance ? instance.Unqualify(Name) : Name;

    /// <summary>Its own statements, and those that 'assess' adds.</summary>
    public IReadOnlyList<Statement> Statements { get; set; } = declaration.Body;

    public Link[] Links { get; set; } = [];

    public Facts Facts { get; set; } = Facts.None;

    /// <summary>Whether it can answer an asked bound.</summary>
    public bool Carries { get; set; }

    /// <summary>Whether it is evidence that is a part of a 'combine' as it stands.</summary>
    public bool IsEvidencePart { get; set; }

    /// <summary>
    /// Whether it stands for one component, which must not be credited twice: a bounded claim, evidence that takes the
    /// place of one, or a model of proof-tested hardware.
    /// </summary>
    public bool IsComponent => IsEvidencePart || Facts is { Bound: not null } or { Model.Degree: not null };

    /// <summary>
    /// Whether a statement of it was in error, so that checks which need the whole element stay silent.
    /// </summary>
    public bool IsDamaged { get; set; }

    /// <summary>What supports it, legs included.</summary>
    public IEnumerable<Element> Supports => Linked(LinkKind.SupportedBy);

    public IEnumerable<Element> Legs => Supports.Where(support => support.Kind == ElementKind.Leg);

    /// <summary>The supports, other than legs, that carry bounds.</summary>
    public IEnumerable<Element> Carriers =>
        Supports.Where(support => support.Carries && support.Kind != ElementKind.Leg);

    public IEnumerable<Element> Linked(LinkKind kind) =>
        Links.Where(link => link.Kind == kind).Select(link => link.Target);

    /// <summary>The place of its first statement on a topic, or else its own.</summary>
    public Span PlaceOf(Topic topic) => PlaceOf<Statement>(statement => statement.Topic == topic);

    /// <summary>The place of its first statement of a kind, or else its own.</summary>
    public Span PlaceOf<T>(Func<T, bool>? which = null)
        where T : Statement => Statements.OfType<T>().FirstOrDefault(which ?? (_ => true))?.At ?? At;

    public override int GetHashCode() => Index;

    public override bool Equals(object? obj) => ReferenceEquals(this, obj);

    public override string ToString() => Name;
}
