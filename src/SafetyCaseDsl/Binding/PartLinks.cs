using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;

namespace SafetyCaseDsl.Binding;

/// <summary>What the links beneath a 'combine' tell of its parts: that one may be counted twice.</summary>
internal sealed class PartLinks(Element step, DiagnosticBag diagnostics)
{
    private readonly List<Element> parts = [.. step.Carriers];

    /// <param name="combination">As it is written.</param>
    /// <param name="restOnLayers">The claims whose bound rests on a 'combine demand'.</param>
    public Combination Amend(Combination combination, IReadOnlySet<Element> restOnLayers)
    {
        if (combination.Rule == CombineRule.Demand)
        {
            return combination with { Layering = Layering(restOnLayers) };
        }

        if (combination is { Rule: CombineRule.Vote, CommonCause.Complement: > 0 } && SharedClaim(parts) is { } shared)
        {
            diagnostics.Add(Problem.CountedTwice(step.PlaceOf(Topic.Combine), shared.Name));
            return combination with { CommonCause = Combination.NoCredit };
        }

        return combination;
    }

    // Evidence that stands for a component counts as a bounded claim.
    private static IEnumerable<Element> BoundedClaimsReachedBy(IEnumerable<Element> claims) =>
        ArgumentGraph.Beneath(claims).Where(element => element.IsComponent);

    private static Element? SharedClaim(IEnumerable<Element> claims)
    {
        var reached = new HashSet<object>();
        return claims
            .SelectMany(claim => BoundedClaimsReachedBy([claim]).DistinctBy(IdentityOf))
            .FirstOrDefault(claim => !reached.Add(IdentityOf(claim)));
    }

    // Copies that a plain import made are one claim, so that a forgotten import cannot hide a shared power supply.
    public static object IdentityOf(Element claim) =>
        claim.At.File.MaybeSharedAs is { } file ? (file, claim.At.OnDisk.Start) : claim;

    private Layering Layering(IReadOnlySet<Element> restOnLayers)
    {
        var layers = parts.FindAll(part => CombineCheck.MeasureOf(part, Measure.Pfd) == Measure.Pfd);
        var rate = parts.Except(layers).Single();
        return new Layering(
            HasReason: step.Statements.OfType<CombineSyntax>().First().Because.Count > 0,
            FollowsOthers: restOnLayers.Contains(rate),
            SharedWithRate: BoundedClaimsReachedBy(layers)
                .IntersectBy(BoundedClaimsReachedBy([rate]).Select(IdentityOf), IdentityOf)
                .FirstOrDefault(),
            SharedByLayers: SharedClaim(layers)
        );
    }
}
