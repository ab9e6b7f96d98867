using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Model;

/// <summary>The least doubt that a second opinion allows.</summary>
/// <param name="Doubt">The assessor's.</param>
/// <param name="At">The statement in the opinion.</param>
internal sealed record Reassessment(Doubt Doubt, Span At);
