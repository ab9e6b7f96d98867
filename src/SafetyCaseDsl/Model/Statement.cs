using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Model;

/// <summary>What a statement is about, as far as a later stage may want to point at it.</summary>
internal enum Topic
{
    Other,
    Bound,
    Combine,
    Independence,
    Limit,
    Reasoning,
    Confidence,
    Likelihood,
    Undeveloped,
    Observation,
    Slim,
}

/// <summary>
/// Something that a case says. The model knows only where it stands and what it is about; its forms are in Syntax.
/// </summary>
/// <param name="At">The statement without its body.</param>
internal abstract record Statement(Span At)
{
    public virtual Topic Topic => Topic.Other;
}

/// <summary>The statement that brings an element into a case.</summary>
internal interface IDeclaration
{
    Span At { get; }

    ElementKind Kind { get; }

    Word Name { get; }

    string Text { get; }

    IReadOnlyList<Statement> Body { get; }
}
