using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Analysis.Weakenings;

/// <summary>Whether it weakens a case that an element gained or lost a link. Null means no.</summary>
internal sealed class LinkFlags(Versions versions)
{
    // In the new version: the evidence that the old one had too, and all that it supports.
    private HashSet<Element> RestingOnOldEvidence =>
        field ??= Reachable.From(
            versions.Pairs.Select(pair => pair.Now).Where(now => now.Kind == ElementKind.Evidence),
            element =>
                versions
                    .New.Argument.Graph.LinksTo(element)
                    .Where(link => link.Kind == LinkKind.SupportedBy)
                    .Select(link => link.Source)
        );

    /// <param name="link">In the old version.</param>
    /// <param name="now">Its source in the new one.</param>
    public static string? ForRemoved(Link link, Element now) =>
        link.Kind switch
        {
            LinkKind.ChallengedBy => "defeater removed",
            LinkKind.Assumes => "assumption removed",

            // Even a spare leg: its failures, disputes and open items count against the step, and leave with it.
            LinkKind.SupportedBy => link.IsLeg ? "leg removed" : "support removed",

            // A defeater needs all of its rebuttals, and independence all of its reasons.
            LinkKind.RebuttedBy => "rebuttal removed",
            LinkKind.DischargedBy => "discharge removed",
            LinkKind.IndependentBecause when now.Linked(link.Kind).Any() => "assumption removed",
            LinkKind.InContextOf when MayCost(link.Target) => "challenged context removed",
            _ => null,
        };

    public string? ForAdded(Link link) =>
        link.Kind switch
        {
            LinkKind.IndependentBecause => "legs independent added",
            LinkKind.SupportedBy when RestingOnOldEvidence.Contains(link.Target) => "existing evidence reused",
            LinkKind.RebuttedBy when RestingOnOldEvidence.Contains(link.Target) => "rebutted by existing evidence",
            LinkKind.DischargedBy => ForDischarge(link),
            LinkKind.RaisedBy when WasGatedAsUnlinked(link.Target) => "taken out of the gate",
            _ => null,
        };

    private static bool MayCost(Element context) => context.Facts.Defeated || context.Links.Length > 0;

    // An assumption needs all that discharges it, so only the first can ease. It also meets 'require no unassessed'.
    private string? ForDischarge(Link link)
    {
        var old = versions.OldNamed(link.Source.Name)!;
        if (old.Facts.IsDischarged)
        {
            return null;
        }

        if (RestingOnOldEvidence.Contains(link.Target))
        {
            return "discharged by existing evidence";
        }

        var (before, after) = (versions.Old[old].Worst.Doubt, versions.New[link.Source].Worst.Doubt);
        var wasUnassessed = old.Facts.LacksConfidence || old.Facts.UsesDefault;
        return wasUnassessed || !Numbers.AtMost(before.Value, after.Value) ? "assumption discharged" : null;
    }

    // What nothing links to is gated as a top claim or as a slip. As a defeater's grounds it counts for nothing.
    private bool WasGatedAsUnlinked(Element target) =>
        versions.OldNamed(target.Name) is { } old
        && (old.Kind == ElementKind.Claim || Argument.IsBadNews(old))
        && versions.Old.Argument.Graph.LinksTo(old).Count == 0;
}
