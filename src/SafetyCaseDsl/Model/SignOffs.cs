namespace SafetyCaseDsl.Model;

/// <summary>
/// Holds the elements against the approvals. A record can only add to what is approved, so to lose one never opens the
/// gate.
/// </summary>
/// <param name="approvals">Every record that is whole.</param>
/// <param name="hashOf">What an element is now.</param>
internal sealed class SignOffs(IReadOnlyList<Approval> approvals, Func<Element, string> hashOf)
{
    private readonly ILookup<(string Role, string Name), Approval> records = approvals
        .OrderByDescending(approval => approval.Date)
        .SelectMany(approval => approval.Hashes.Keys, (approval, name) => (Approval: approval, Name: name))
        .ToLookup(entry => (entry.Approval.Role, entry.Name), entry => entry.Approval);

    public static SignOffs None { get; } = new([], _ => "");

    public IReadOnlyList<Approval> All => approvals;

    /// <summary>
    /// The elements and all that they reach, in the order of their declaration. A defeater's grounds move no figure,
    /// but a reviewer reads them too.
    /// </summary>
    public static List<Element> Scope(IEnumerable<Element> from) =>
        [
            .. Reachable
                .From(from, element => element.Links.Select(link => link.Target))
                .OrderBy(element => element.Index),
        ];

    /// <summary>Whether the approval is of the element as it is now.</summary>
    public bool Covers(Approval approval, Element element) =>
        approval.Hashes.TryGetValue(element.Name, out var hash) && hash == hashOf(element);

    public bool IsApproved(Element element, string role) =>
        RecordsOf(element, role).Any(approval => Covers(approval, element));

    /// <summary>The approvals of the element in any state, the latest first.</summary>
    public IEnumerable<Approval> RecordsOf(Element element, string role) => records[(role, element.Name)];

    public List<Element> Unapproved(IEnumerable<Element> from, string role) =>
        Scope(from).FindAll(element => !IsApproved(element, role));
}
