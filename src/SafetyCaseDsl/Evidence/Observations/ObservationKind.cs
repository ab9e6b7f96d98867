using SafetyCaseDsl.Checking;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;

namespace SafetyCaseDsl.Evidence.Observations;

/// <summary>Evidence that is only an observation.</summary>
internal sealed class ObservationKind : IEvidenceKind
{
    public bool IsStatedBy(Statement statement) => statement.Topic == Topic.Observation;

    public bool IsJudgementOfBound(Statement statement) => false;

    public Years YearsIn(Statement statement) =>
        statement is ObservedSyntax observed && Values.IsInYears(observed.Exposure) ? Years.Mentioned : Years.None;

    public string? Lacks(Statement statement, WrittenEvidence written) =>
        statement is GivenSyntax && !written.Statements.Any(IsStatedBy) ? "an 'observed' statement" : null;

    public EvidenceModel? Bind(WrittenEvidence written) => written.Seen is { } seen ? new ObservedModel(seen) : null;
}
