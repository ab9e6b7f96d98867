using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation.Bookkeeping;
using SafetyCaseDsl.Propagation.Rules.BadNews;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation.Rules.Combining;

/// <summary>One way to make a bound from several.</summary>
internal interface ICombineRule
{
    /// <summary>The derived bound.</summary>
    double Bound(IReadOnlyList<Part> parts);

    /// <summary>A mean from the parts' means, which holds whatever their dependence.</summary>
    double Mean(IReadOnlyList<Part> parts);
}

/// <summary>What all kinds of 'combine' have in common.</summary>
internal static class Combine
{
    /// <summary>All of the parts, if the bound derived from theirs meets the ask; else doubt 1.</summary>
    public static MainSupport Of(Subject step, Combination how, Bound ask)
    {
        Bound? AskOf(Element part) => OwnBound.OrPassedDown(ask, step.Facts, step.FactsOf(part));
        var answers = step
            .Links.Where(IsToPart)
            .Select(link => (Claim: link.Target, Answer: step.AnswerOf(link.Target, AskOf(link.Target))))
            .ToList();
        var parts = answers.ConvertAll(part => new Part(
            part.Claim,
            part.Answer.Ask,
            part.Answer.Mean,
            step.FactsOf(part.Claim).Severity ?? 0,
            part.Answer.Degree
        ));
        var derived = ask with { Value = Math.Min(DerivedBound(how, parts), ask.Ceiling) };
        var ledgers = step.AllOf(IsToPart, AskOf)!.Value;
        var doubtInParts = ledgers.Each().MinBy(ledger => ledger.Sum)!.Total;
        var mean = Math.Min(doubtInParts.Plug(derived.Value, ask.Ceiling), RuleOf(how).Mean(parts));

        var refutation = Refutation(step, derived);
        if (refutation is not null)
        {
            ledgers += step.TermAtBound(TermKind.Refuted, Doubt.Total, refutation);
            mean = ask.Ceiling;
        }

        if (!derived.Meets(ask))
        {
            ledgers = step.TermAtBound(TermKind.TooWeak, Doubt.Total, new TermDetail(ask, derived));
        }

        // Bad news passes up through a series only.
        List<Answer> inSeries = how.IsSeries ? answers.ConvertAll(part => part.Answer) : [];
        var record = inSeries.Aggregate(TrackRecord.None, (all, part) => all + part.Record.AsPart);
        return new MainSupport(ledgers, mean, record, Degree.OfCombination(how, parts), Least.OfSeries(inSeries))
        {
            Combined = new Combined(parts, derived, refutation),
        };
    }

    public static double DerivedBound(Combination how, IReadOnlyList<Part> parts) =>
        Numbers.AboveZero(RuleOf(how).Bound(parts));

    private static bool IsToPart(Link link) => link is { Kind: LinkKind.SupportedBy, Target.Carries: true };

    private static ICombineRule RuleOf(Combination how) =>
        how.Rule switch
        {
            CombineRule.Series => new Series(),
            CombineRule.Vote => new Vote(how.Needed, how.CommonCause),
            CombineRule.Demand => new Demand(how.Layering!),
            _ => new Risk(),
        };

    /// <summary>If a failed peer of the step contradicts the derived bound, the parts cannot all be right.</summary>
    private static RefutationDetail? Refutation(Subject step, Bound derived) =>
        step.SharedFailures.Against(step.Element, derived) is { } contradiction
            ? new RefutationDetail(derived, contradiction)
            : null;
}
