using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation.Bookkeeping;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation.Rules;

/// <summary>What an element needs whatever supports it.</summary>
internal static class Sides
{
    public static Ledgers Of(Subject subject) =>
        subject.Facts.Undeveloped
            ? ButUndeveloped(subject) + subject.Term(TermKind.Undeveloped, Doubt.Total)
            : ButUndeveloped(subject);

    /// <summary>Those that no weight of other evidence makes up for.</summary>
    public static Ledgers ButUndeveloped(Subject subject)
    {
        var facts = subject.Facts;
        var sides = Ledgers.None;
        foreach (var link in subject.Links)
        {
            // Context has sides only, so its defeaters and its 'defeated' arrive through it.
            if (link.Kind is LinkKind.Assumes or LinkKind.InContextOf or LinkKind.ChallengedBy)
            {
                sides += subject.LedgersOf(link.Target);
            }
        }

        if (facts.Reasoning is { } reasoning)
        {
            sides += subject.Term(TermKind.Reasoning, reasoning);
        }

        return sides
            + Floor.UnderReasoning(subject)
            + TermOfOneIf(facts.Defeated, TermKind.Defeated)
            + TermOfOneIf(FailedTests.Support(subject), TermKind.FailedTest)
            + TermOfOneIf(facts.Dropped.Count > 0, TermKind.DroppedPart);

        Ledgers TermOfOneIf(bool holds, TermKind kind) => holds ? subject.Term(kind, Doubt.Total) : Ledgers.None;
    }
}
