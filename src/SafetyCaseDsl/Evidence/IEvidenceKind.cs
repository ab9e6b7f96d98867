using SafetyCaseDsl.Model;

namespace SafetyCaseDsl.Evidence;

/// <summary>
/// How one kind of evidence is written. The rest of what it knows is behind the <see cref="EvidenceModel"/> that it
/// makes.
/// </summary>
internal interface IEvidenceKind
{
    /// <summary>Whether an observation in the same evidence updates it.</summary>
    bool TakesObservation => false;

    /// <summary>Whether 'confidence' may stand beside it.</summary>
    bool TakesConfidence => false;

    /// <summary>Whether this statement gives evidence a model of this kind.</summary>
    bool IsStatedBy(Statement statement);

    /// <summary>Whether that model is a judgement about a bound, and so can have considered failures.</summary>
    bool IsJudgementOfBound(Statement statement) => true;

    /// <summary>How far that statement is written in years.</summary>
    Years YearsIn(Statement statement);

    /// <summary>
    /// What a further statement of this kind lacks, as in "a 'compliance' statement"; null for any other.
    /// </summary>
    string? Lacks(Statement statement, WrittenEvidence written) => null;

    /// <summary>Null if an error was reported.</summary>
    EvidenceModel? Bind(WrittenEvidence written);
}
