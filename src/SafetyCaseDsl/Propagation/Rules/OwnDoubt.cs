using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation.Bookkeeping;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation.Rules;

/// <summary>The doubt in an assumption, or in evidence that is asked for no bound.</summary>
internal static class OwnDoubt
{
    /// <summary>What discharges an assumption takes the place of its own doubt.</summary>
    public static Ledgers Of(Subject subject) =>
        subject.Facts.IsDischarged
            ? subject.AllOf(link => link.Kind == LinkKind.DischargedBy)!.Value
            : subject.Term(TermKind.Own, Size(subject.Facts));

    public static Doubt Size(Facts facts) =>
        facts switch
        {
            { CountsForNothing: true } => Doubt.Total,
            { Model: { } model } => model.DoubtWithoutBound,

            // The binder has put the default in the place of a confidence that is not stated.
            _ => facts.StatedOrTotal,
        };
}
