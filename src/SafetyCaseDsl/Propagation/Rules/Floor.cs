using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation.Bookkeeping;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation.Rules;

/// <summary>
/// A second opinion's doubt is a floor under the element's. What is lacking is one more term in every ledger. No term
/// is taken away, so no parent can do better for it.
/// </summary>
internal static class Floor
{
    /// <summary>The term that brings the lowest total of these ledgers up to the floor, if they are below it.</summary>
    public static Ledgers Under(Subject subject, Ledgers ledgers, Bound? ask = null)
    {
        if (subject.Facts.Floor is not { } floor)
        {
            return Ledgers.None;
        }

        var best = subject.Best(ledgers)[0];
        if (Lacking(floor, best.Total) is not { } lacking)
        {
            return Ledgers.None;
        }

        var kind = ask is null && IsAllItsOwn(subject, best) ? TermKind.ReassessedOwn : TermKind.Reassessed;
        return subject.TermAtBound(kind, lacking, new TermDetail(ask));
    }

    /// <summary>The term that brings a step's own 'reasoning' doubt up to the floor under it.</summary>
    public static Ledgers UnderReasoning(Subject step) =>
        step.Facts.ReasoningFloor is { } floor && Lacking(floor, step.Facts.Reasoning ?? Doubt.None) is { } lacking
            ? step.Term(TermKind.ReassessedReasoning, lacking)
            : Ledgers.None;

    /// <summary>The doubt that evidence enters a weighed step with.</summary>
    public static Doubt UnderOwn(Facts facts, Doubt own) =>
        facts.Floor is { } floor && floor.Doubt.Value > own.Value ? floor.Doubt : own;

    private static Doubt? Lacking(Reassessment floor, Doubt derived)
    {
        if (floor.Doubt.Value <= derived.Value)
        {
            return null;
        }

        // No confidence at all is a gap, however small the step to it.
        return floor.Doubt.IsTotal ? Doubt.Total : new Doubt(floor.Doubt.Value - derived.Value);
    }

    // Of a derived doubt nobody can say where the rest lies. It may lie in what independent legs share.
    private static bool IsAllItsOwn(Subject subject, Ledger best) =>
        !subject.Element.Kind.IsStep()
        && !subject.Facts.IsDischarged
        && best.Doubts().All(term => term.Element == subject.Element);
}
