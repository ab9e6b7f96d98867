using SafetyCaseDsl.Model;

namespace SafetyCaseDsl.Analysis.Weakenings;

/// <summary>One statement that was added, removed or changed, with both versions of its element.</summary>
/// <param name="Old">The element as it was.</param>
/// <param name="Now">The element as it is.</param>
/// <param name="From">Null if the statement was added, or was the default confidence.</param>
/// <param name="To">Null if the statement was removed, or is the default confidence.</param>
internal sealed record StatementEdit(Element Old, Element Now, Statement? From, Statement? To);
