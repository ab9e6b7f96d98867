using System.Text;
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

    /// <summary>Where its parameters and names differ from the source, in an instance or with constants.</summary>
    public IReadOnlyList<Filling> Fillings { get; init; } = [];

    /// <summary>The values of the parameters that it uses.</summary>
    public IEnumerable<UsedValue> Values => Fillings.SelectMany(filling => filling.Values);

    /// <summary>As it would be written out by hand, with its values put in.</summary>
    public string Written
    {
        get
        {
            var (text, from) = (new StringBuilder(), At.Start);
            foreach (var filling in Fillings.OrderBy(filling => filling.At.Start))
            {
                text.Append(At.File.Text.AsSpan(from, filling.At.Start - from)).Append(filling.Text);
                from = filling.At.End;
            }

            return text.Append(At.File.Text.AsSpan(from, At.End - from)).ToString();
        }
    }

    /// <summary>The same, with this in place of whatever was there.</summary>
    public Statement Filled(Filling filling) =>
        this with
        {
            Fillings = [.. Fillings.Where(other => other.At.Start != filling.At.Start), filling],
        };
}

/// <summary>What a stretch of a statement stands for.</summary>
/// <param name="At">The stretch.</param>
/// <param name="Text">What it stands for, as text of the language.</param>
/// <param name="From">The cell or value that a number or name was taken from.</param>
internal sealed record Filling(Span At, string Text, Span? From = null)
{
    /// <summary>For a text or a path: the values that were put into it.</summary>
    public IReadOnlyList<UsedValue> InText { get; init; } = [];

    public IReadOnlyList<UsedValue> Values => From is { } from ? [new UsedValue(At.Text[1..], Text, from)] : InText;
}

/// <summary>The value of a parameter, and the cell, import or default that gave it.</summary>
internal sealed record UsedValue(string Parameter, string Text, Span At);

/// <summary>The statement that brings an element into a case.</summary>
internal interface IDeclaration
{
    Span At { get; }

    ElementKind Kind { get; }

    Word Name { get; }

    string Text { get; }

    IReadOnlyList<Statement> Body { get; }
}
