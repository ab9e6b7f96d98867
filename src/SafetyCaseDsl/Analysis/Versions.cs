using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;

namespace SafetyCaseDsl.Analysis;

/// <summary>Two valid versions of a case. Their elements are matched by name.</summary>
internal sealed record Versions(CaseResult Before, CaseResult After)
{
    public Evaluation Old => Before.Evaluation!;

    public Evaluation New => After.Evaluation!;

    /// <summary>The name of every element of either version, those of the new one first.</summary>
    public IEnumerable<string> Names =>
        New.Argument.Elements.Concat(Old.Argument.Elements).Select(element => element.Name).Distinct();

    /// <summary>The elements that both versions have.</summary>
    public IEnumerable<(Element Old, Element Now)> Pairs =>
        from now in New.Argument.Elements
        let old = OldNamed(now.Name)
        where old is not null
        select (old, now);

    public Element? OldNamed(string name) => Old.Argument.Named.GetValueOrDefault(name);

    public Element? NewNamed(string name) => New.Argument.Named.GetValueOrDefault(name);

    /// <summary>What bears directly on an element's figures, in either version.</summary>
    public IEnumerable<string> Below(string name) =>
        new[] { OldNamed(name), NewNamed(name) }
            .OfType<Element>()
            .SelectMany(element => element.Links)
            .Where(link => link.Counts)
            .Select(link => link.Target.Name);

    /// <summary>The elements whose figures it bears directly on, in either version.</summary>
    public IEnumerable<string> Above(string name) =>
        LinksTo(Old, name).Concat(LinksTo(New, name)).Where(link => link.Counts).Select(link => link.Source.Name);

    private static ArraySegment<Link> LinksTo(Evaluation version, string name) =>
        version.Argument.Named.TryGetValue(name, out var element)
            ? version.Argument.Graph.LinksTo(element)
            : ArraySegment<Link>.Empty;
}
