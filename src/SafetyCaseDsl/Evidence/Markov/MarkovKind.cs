using SafetyCaseDsl.Checking;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;

namespace SafetyCaseDsl.Evidence.Markov;

/// <summary>Evidence with a 'markov' block.</summary>
internal sealed class MarkovKind : IEvidenceKind
{
    public bool TakesConfidence => true;

    public bool IsStatedBy(Statement statement) => statement is MarkovSyntax;

    public Years YearsIn(Statement statement)
    {
        var inYears = ((MarkovSyntax)statement)
            .Body.OfType<TransitionSyntax>()
            .Select(arrow => Values.IsInYears(arrow.Rate))
            .ToList();
        if (!inYears.Contains(true))
        {
            return Years.None;
        }

        return inYears.Contains(false) ? Years.Mentioned : Years.Throughout;
    }

    public EvidenceModel? Bind(WrittenEvidence written)
    {
        var markov = written.One<MarkovSyntax>()!;
        var body = written.Tools.Placement.Allowed(markov.Body, Places.Markov);
        var model = new MarkovBinder(written.Values, written.Diagnostics).Bind(markov, body);

        // A syntax error in the block was reported before binding began.
        written.Element.IsDamaged |= model is null;
        return model;
    }
}
