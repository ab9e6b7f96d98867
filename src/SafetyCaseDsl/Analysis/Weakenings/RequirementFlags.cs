using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Analysis.Weakenings;

/// <summary>Whether an element still demands all that one of its 'require' statements did.</summary>
internal sealed class RequirementFlags(Versions versions)
{
    private ILookup<Span?, Requirement> OldByPlace => field ??= ByPlace(versions.Old);

    private ILookup<Span?, Requirement> NewByPlace => field ??= ByPlace(versions.New);

    /// <summary>Null if nothing was lost, as when a list of flaws became 'require complete'.</summary>
    public string? For(RequireSyntax old, Element now)
    {
        var demanded = now
            .Statements.OfType<RequireSyntax>()
            .Where(require => require.Each == old.Each)
            .SelectMany(require => NewByPlace[require.At])
            .DistinctBy(Demand)
            .ToLookup(Subject);
        var lost = OldByPlace[old.At]
            .DistinctBy(Demand)
            .Where(before => demanded[Subject(before)].All(after => IsLower(after, before)))
            .ToList();
        if (lost.Count == 0)
        {
            return null;
        }

        return lost.TrueForAll(before => demanded.Contains(Subject(before)))
            ? "requirement lowered"
            : "requirement removed";
    }

    // The levels of a 'require each' are on the claims beneath it, so they are found by the statement's place.
    private static ILookup<Span?, Requirement> ByPlace(Evaluation version) =>
        version.Argument.Elements.SelectMany(claim => claim.Facts.Requirements).ToLookup(requirement => requirement.At);

    // One role's approval does not stand in for another's.
    private static (Criterion, string?) Subject(Requirement requirement) => (requirement.Criterion, requirement.Role);

    private static (Criterion, string?, Statistics.Probability) Demand(Requirement requirement) =>
        (requirement.Criterion, requirement.Role, requirement.Level);

    private static bool IsLower(Requirement after, Requirement before) =>
        before.Criterion is Criterion.Mean or Criterion.DoubtSum
            ? after.Level.Value > before.Level.Value
            : after.Level.Complement > before.Level.Complement;
}
