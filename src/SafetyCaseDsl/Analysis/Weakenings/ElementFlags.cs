using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;

namespace SafetyCaseDsl.Analysis.Weakenings;

/// <summary>Whether it weakens a case that an element came, went or changed its kind. Null means no.</summary>
internal static class ElementFlags
{
    /// <summary>A new element is flagged for what it asks a reader to take on trust. A defeater only costs.</summary>
    public static string? ForAdded(Element element)
    {
        var trusted = element.Statements.Select(TakenOnTrust).OfType<string>().Distinct().ToList();
        return trusted.Count > 0 ? $"{string.Join(", ", trusted)} added" : null;
    }

    public static string? ForRemoved(Element element, Argument old) =>
        element switch
        {
            { Kind: ElementKind.Defeater } => "defeater removed",
            { Facts: { Requirements.IsEmpty: false } or { Ways.IsEmpty: false } } => "requirement removed",
            { Facts.Sources.IsEmpty: false } => "check on evidence removed",
            { Facts.SawFailure: true } => "fewer failures",
            { Kind: ElementKind.Assumption } => "assumption removed",

            // A caller may require something of every top claim.
            { Kind: ElementKind.Claim } when old.Graph.LinksTo(element).Count == 0 => "top claim removed",
            _ => null,
        };

    public static string? ForKind(ElementKind old, ElementKind now) =>
        (old, now) switch
        {
            (ElementKind.Defeater, _) => "defeater removed",
            (ElementKind.Assumption, _) => "assumption removed",
            (_, ElementKind.Leg) => $"{old.Word()} turned into a leg",
            _ when old.IsExplanation() => null,
            _ => "kind changed",
        };

    private static string? TakenOnTrust(Statement statement) =>
        statement switch
        {
            LinkSyntax { Kind: LinkKind.IndependentBecause } => "legs independent",
            SlimSyntax { Because.Count: > 0 } => "slim",
            CombineSyntax { Because.Count: > 0 } => "because",
            AtWorstSyntax => "at worst",
            SteadySyntax => "steady",
            ConsideredSyntax => "considered",
            _ => null,
        };
}
