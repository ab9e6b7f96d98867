using SafetyCaseDsl.Model;

namespace SafetyCaseDsl.Reports.Diagrams;

/// <summary>What is the matter with an element itself, the gravest last.</summary>
internal enum Concern
{
    None,
    Unassessed,
    Open,
    Bad,
}

/// <summary>An element with the totals of all that hangs beneath it in a <see cref="CaseTree"/>.</summary>
internal sealed class Twig(Element element, Concern concern)
{
    private int leavesBeneath;

    public Element Element => element;

    public Concern Concern => concern;

    public List<Twig> Children { get; } = [];

    public int Count { get; private set; } = 1;

    /// <summary>How many elements have nothing beneath them.</summary>
    public int Leaves => Math.Max(1, leavesBeneath);

    public int OpenCount { get; private set; } = concern >= Concern.Open ? 1 : 0;

    /// <summary>The sum of the terms that the top claims have here, without gaps.</summary>
    public double Doubt { get; set; }

    /// <summary>Itself, or the one beneath it with the gravest concern.</summary>
    public Twig Gravest
    {
        get => field ?? this;
        private set;
    }

    /// <summary>Adds the totals of its children, which must have gathered theirs.</summary>
    public void Gather()
    {
        foreach (var child in Children)
        {
            Count += child.Count;
            leavesBeneath += child.Leaves;
            OpenCount += child.OpenCount;
            Doubt += child.Doubt;
            Gravest = child.Gravest.Concern > Gravest.Concern ? child.Gravest : Gravest;
        }
    }
}
