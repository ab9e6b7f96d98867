using SafetyCaseDsl.Model;

namespace SafetyCaseDsl.Propagation.Gating;

/// <summary>Which elements stand against each word of 'require no'. None of it needs a number.</summary>
internal sealed class Flaws(Evaluation evaluation)
{
    // The elements that are, or reach, something that can rebut nothing.
    private HashSet<Element> Unsound =>
        field ??= evaluation.Argument.Graph.Above(evaluation.Argument.Elements.Where(ShowsNothing));

    public bool Has(Element element, Criterion flaw) =>
        flaw switch
        {
            Criterion.Undeveloped => IsUndeveloped(element),
            Criterion.Defeated => IsDefeated(element),
            Criterion.Lapsed => IsLapsed(element),
            Criterion.Open => IsOpenDefeater(element),
            Criterion.Missed => IsMissed(element),
            Criterion.Unassessed => IsUnassessed(element),
            _ => throw new ArgumentOutOfRangeException(nameof(flaw), flaw, "It is a figure, and no flaw."),
        };

    /// <summary>Those of the elements that have the flaw, in the order of their declaration.</summary>
    public List<Element> Among(IEnumerable<Element> elements, Criterion flaw) =>
        [.. elements.Where(element => Has(element, flaw)).OrderBy(element => element.Index)];

    private bool ShowsNothing(Element element) =>
        IsUndeveloped(element)
        || IsDefeated(element)
        || IsLapsed(element)
        || IsMissed(element)
        || element.Facts.Floor is { Doubt.IsTotal: true }
        || (element.Kind == ElementKind.Evidence && evaluation.FactsOf(element).Stated is { IsTotal: true });

    private bool IsUndeveloped(Element element)
    {
        var facts = evaluation.FactsOf(element);
        var isSupported =
            Array.Exists(element.Links, link => link.Kind == LinkKind.SupportedBy) || facts.Supposed is not null;
        return facts.Undeveloped || (element.Kind.IsStep() && !isSupported);
    }

    private bool IsDefeated(Element element) => evaluation.FactsOf(element).Defeated;

    private bool IsLapsed(Element element) =>
        evaluation.FactsOf(element) is { CountsForNothing: true } or { Model.IsKnockedOut: true };

    private bool IsOpenDefeater(Element element)
    {
        if (element is { Kind: ElementKind.Defeater, Facts.Floor.Doubt.IsTotal: true })
        {
            return true;
        }

        if (element.Kind != ElementKind.Defeater || evaluation.FactsOf(element).Accepted is not null)
        {
            return false;
        }

        var rebuttals = element.Linked(LinkKind.RebuttedBy).ToList();
        return rebuttals.Count == 0 || rebuttals.Exists(Unsound.Contains);
    }

    private bool IsMissed(Element element) =>
        element.Facts.Bound is not null && evaluation[element].Standings[0].Doubt.IsTotal;

    // A default is no assessment.
    private bool IsUnassessed(Element element) =>
        element.Kind is ElementKind.Evidence or ElementKind.Assumption
        && evaluation.FactsOf(element) is { LacksConfidence: true } or { UsesDefault: true };
}
