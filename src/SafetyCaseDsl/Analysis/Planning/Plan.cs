using SafetyCaseDsl.Model.Levers;
using SafetyCaseDsl.Propagation.Gating;

namespace SafetyCaseDsl.Analysis.Planning;

/// <summary>What would close one shortfall.</summary>
/// <param name="Check">The shortfall.</param>
/// <param name="Singles">Changes of which any one would do.</param>
/// <param name="Untried">How many smaller levers were not tried alone.</param>
/// <param name="Together">If no single change does, a set that does.</param>
/// <param name="Fallback">The best bound that can be claimed today.</param>
/// <param name="Remarks">Why more testing cannot help, or what else to do.</param>
internal sealed record Plan(
    Check Check,
    IReadOnlyList<Change> Singles,
    int Untried,
    IReadOnlyList<Change> Together,
    Change? Fallback,
    IReadOnlyList<string> Remarks
);
