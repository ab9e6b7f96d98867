using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Model;

/// <summary>What a claim can require: a figure, an approval, or that nothing beneath it has a flaw.</summary>
internal enum Criterion
{
    Confidence,
    Mean,
    Volume,
    DoubtSum,
    Approval,
    Undeveloped,
    Defeated,
    Lapsed,
    Open,
    Missed,
    Unassessed,
}

/// <summary>What the gate demands of a claim.</summary>
/// <param name="Criterion">Of which figure, or which flaw.</param>
/// <param name="Level">The least confidence or volume, or the highest mean or doubt sum. For a flaw it is 0.</param>
/// <param name="At">The statement; null if the command line made it.</param>
internal sealed record Requirement(Criterion Criterion, Probability Level, Span? At)
{
    /// <summary>The step whose 'require each' puts it on this claim.</summary>
    public Element? From { get; init; }

    /// <summary>For an approval: whose.</summary>
    public string? Role { get; init; }

    public static Requirement ApprovedBy(string role, Span? at) =>
        new(Criterion.Approval, Probability.Of(0), at) { Role = role };

    public static Requirement NoneOf(Criterion flaw, Span? at) => new(flaw, Probability.Of(0), at);
}

/// <summary>What lies between a 'require each' and its claims. A gap there could hide a claim.</summary>
/// <param name="Steps">The step that requires, and the strategies and legs beneath it.</param>
/// <param name="At">The statement; null if the command line made it.</param>
internal sealed record WayToClaims(IReadOnlyList<Element> Steps, Span? At);

/// <summary>How the criteria are grouped and spelt.</summary>
internal static class Criteria
{
    /// <summary>What 'require complete' forbids.</summary>
    public static IReadOnlyList<Criterion> Complete { get; } =
    [Criterion.Undeveloped, Criterion.Defeated, Criterion.Lapsed, Criterion.Open, Criterion.Missed];

    public static bool IsFlaw(this Criterion criterion) => criterion >= Criterion.Undeveloped;

    /// <summary>As it is written after 'require' or 'require no'.</summary>
    public static string Word(this Criterion criterion) =>
        criterion switch
        {
            Criterion.DoubtSum => "doubt sum",
            Criterion.Open => "open defeaters",
            _ => criterion.ToString().ToLowerInvariant(),
        };
}
