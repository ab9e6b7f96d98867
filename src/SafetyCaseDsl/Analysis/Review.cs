using SafetyCaseDsl.Model;
using SafetyCaseDsl.Sources.Approvals;

namespace SafetyCaseDsl.Analysis;

/// <summary>What an element said when it was approved and says no longer, and the reverse.</summary>
/// <param name="Commit">A commit that has the element just as it was approved.</param>
/// <param name="Removed">What it said then.</param>
/// <param name="Added">What it says now.</param>
internal sealed record ChangeSinceApproval(string Commit, IReadOnlyList<string> Removed, IReadOnlyList<string> Added)
{
    public static ChangeSinceApproval Between(string commit, List<StateLine> approved, List<StateLine> now) =>
        new(commit, OnlyIn(approved, now), OnlyIn(now, approved));

    // A statement may stand twice, as a transition can, so each line cancels only one of the other side.
    private static List<string> OnlyIn(List<StateLine> these, List<StateLine> others)
    {
        var unmatched = others.CountBy(line => line.Hashed).ToDictionary();
        var only = new List<string>();
        foreach (var line in these)
        {
            if (unmatched.GetValueOrDefault(line.Hashed) > 0)
            {
                unmatched[line.Hashed]--;
            }
            else
            {
                only.Add(line.Shown);
            }
        }

        return only;
    }
}

/// <summary>An element that is not approved as it is now.</summary>
/// <param name="Element">The element.</param>
/// <param name="Latest">The approval of an earlier state; null if there never was one.</param>
/// <param name="Change">Null unless the approved state is to be had.</param>
internal sealed record ReviewItem(Element Element, Approval? Latest, ChangeSinceApproval? Change);

/// <summary>What a role has yet to read.</summary>
/// <param name="Role">The role.</param>
/// <param name="Elements">How many elements it answers for.</param>
/// <param name="Items">Those that are not approved, the changed ones first.</param>
internal sealed record Review(string Role, int Elements, IReadOnlyList<ReviewItem> Items)
{
    /// <summary>The claims that require an approval, by role.</summary>
    public static ILookup<string, Element> Required(Argument argument) =>
        (
            from claim in argument.Elements
            from requirement in claim.Facts.Requirements
            where requirement.Role is not null
            select (requirement.Role, Claim: claim)
        ).ToLookup(entry => entry.Role!, entry => entry.Claim);

    /// <param name="argument">The case.</param>
    /// <param name="onlyRole">Null for every role that the case requires or that has approved.</param>
    /// <param name="onlyOf">Null for all that is required of a role or that it has approved.</param>
    /// <param name="changeOf">Finds what became of an element since an approval, if it can.</param>
    public static List<Review> Of(
        Argument argument,
        string? onlyRole,
        Element? onlyOf,
        Func<Element, Approval, ChangeSinceApproval?> changeOf
    )
    {
        var (signOffs, required) = (argument.SignOffs, Required(argument));
        var known = required.Select(claims => claims.Key).Union(signOffs.All.Select(approval => approval.Role));
        IEnumerable<string> roles = onlyRole is null ? known.Order(StringComparer.Ordinal) : [onlyRole];
        return [.. roles.Select(For)];

        Review For(string role)
        {
            var from = onlyOf is null ? AnsweredFor(role) : [onlyOf];
            var items = signOffs.Unapproved(from, role).Select(element => Item(element, role));
            return new Review(role, SignOffs.Scope(from).Count, [.. items.OrderBy(item => item.Latest is null)]);
        }

        List<Element> AnsweredFor(string role)
        {
            var approved = signOffs
                .All.Where(approval => approval.Role == role)
                .Select(approval => argument.Named.GetValueOrDefault(approval.Of))
                .OfType<Element>();
            var elements = required[role].Union(approved).ToList();
            return elements.Count > 0 ? elements : [.. argument.Tops];
        }

        ReviewItem Item(Element element, string role)
        {
            var latest = signOffs.RecordsOf(element, role).FirstOrDefault();
            return new ReviewItem(element, latest, latest is null ? null : changeOf(element, latest));
        }
    }
}
