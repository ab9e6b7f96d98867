using SafetyCaseDsl.Model.Levers;
using SafetyCaseDsl.Propagation.Gating;

namespace SafetyCaseDsl.Analysis.Planning;

/// <summary>What would close one shortfall.</summary>
/// <param name="Check">The shortfall.</param>
internal sealed record Plan(Check Check)
{
    /// <summary>Other bounds on the parts of 'combine', which together do it with no new evidence.</summary>
    public IReadOnlyList<Change> Split { get; init; } = [];

    /// <summary>The doubt sum of the claim with those bounds.</summary>
    public double? DoubtSumAfterSplit { get; init; }

    /// <summary>Changes of which any one would do.</summary>
    public IReadOnlyList<Change> Singles { get; init; } = [];

    /// <summary>How many smaller levers were not tried alone.</summary>
    public int Untried { get; init; }

    /// <summary>If no single change does, a short list that does.</summary>
    public IReadOnlyList<Change> Together { get; init; } = [];

    /// <summary>For 'require no': what to do about each element that stands against it.</summary>
    public IReadOnlyList<Change> ToMend { get; init; } = [];

    /// <summary>The best bound that can be claimed today.</summary>
    public Change? Fallback { get; init; }

    /// <summary>Why more testing cannot help, or what else to do.</summary>
    public IReadOnlyList<string> Remarks { get; init; } = [];

    /// <summary>Whether no short list will do, so that the doubt sum by branch is the best guide.</summary>
    public bool IsToldByBranch { get; init; }
}
