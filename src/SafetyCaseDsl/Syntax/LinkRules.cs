using SafetyCaseDsl.Model;

namespace SafetyCaseDsl.Syntax;

/// <summary>Which kinds of element a link may join.</summary>
internal static class LinkRules
{
    private const Places Supporting = Places.Step | Places.Evidence;
    private const Places Assumable = Places.Assumption | Places.Claim;

    public static Places TargetsOf(LinkKind kind) =>
        kind switch
        {
            LinkKind.SupportedBy => Supporting,
            LinkKind.Assumes or LinkKind.IndependentBecause => Assumable,
            LinkKind.InContextOf => Places.Context | Places.Justification | Places.Assumption,
            LinkKind.ChallengedBy => Places.Defeater,
            LinkKind.RebuttedBy or LinkKind.DischargedBy => Places.Claim | Places.Evidence,
            _ => Places.Element,
        };

    /// <summary>The link that an element of this kind gets by being written inside another.</summary>
    public static LinkKind ByNesting(ElementKind kind) =>
        kind switch
        {
            ElementKind.Assumption => LinkKind.Assumes,
            ElementKind.Context or ElementKind.Justification => LinkKind.InContextOf,
            ElementKind.Defeater => LinkKind.ChallengedBy,
            _ => LinkKind.SupportedBy,
        };
}
