using SafetyCaseDsl.Model;

namespace SafetyCaseDsl.Sources;

/// <summary>
/// One way to tie evidence to something outside the case. What lapsed is reported later, with the figures.
/// </summary>
internal interface ISourceCheck
{
    /// <summary>How each such thing that the evidence names stands today.</summary>
    /// <param name="evidence">With its other facts bound.</param>
    /// <param name="statements">Those of its statements that are in order.</param>
    IEnumerable<EvidenceSource> Inspect(Element evidence, IReadOnlyList<Statement> statements);
}
