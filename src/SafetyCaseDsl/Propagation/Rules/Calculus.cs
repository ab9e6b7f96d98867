using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation.Bookkeeping;
using SafetyCaseDsl.Propagation.Rules.BadNews;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation.Rules;

/// <summary>Which rules of docs/calculus.md make up each kind of element. Between ledgers, + means "all of".</summary>
internal static class Calculus
{
    /// <param name="subject">The element.</param>
    /// <param name="ask">The bound that it is asked, if any.</param>
    public static Standing Assess(Subject subject, Bound? ask) =>
        (subject.Element.Kind, ask) switch
        {
            (_, null) => Unasked(subject),
            (ElementKind.Evidence, { } bound) => EvidenceAtBound(subject, bound),
            (_, { } bound) => StepAtBound(subject, bound),
        };

    private static Standing Unasked(Subject subject)
    {
        var ledgers = Sides.Of(subject) + WithoutBound(subject);
        return subject.Stands(ledgers + Floor.Under(subject, ledgers));
    }

    private static Ledgers WithoutBound(Subject subject) =>
        subject.Element.Kind switch
        {
            ElementKind.Assumption or ElementKind.Evidence => OwnDoubt.Of(subject),
            ElementKind.Defeater => Rebuttals.OrLikelihood(subject),
            _ when subject.Facts.Slim is { } slim => WeighedStep.Of(subject, slim),
            ElementKind.Claim or ElementKind.Strategy or ElementKind.Leg => Supports.AllOf(subject),
            _ => Ledgers.None,
        };

    private static Standing EvidenceAtBound(Subject evidence, Bound ask)
    {
        var sides = Sides.Of(evidence);
        var testimony = evidence.SharedFailures.Judge(evidence.Element, ask);
        var disputesItsAsk = Disputes.Why(evidence.Element, evidence.Facts, testimony) is not null;
        var term = disputesItsAsk ? evidence.DisputingTerm(evidence.Element, testimony) : evidence.TermOf(testimony);
        sides += Floor.Under(evidence, sides + term, ask);
        var answer = new Answer(ask, Mean.OfModel(testimony), evidence.DoubtOf(sides), evidence.OwnRecord)
        {
            Testimony = testimony,
            Degree = Degree.OfEvidence(evidence.Facts),
            Least = Least.OfEvidence(evidence, ask),
        };
        return evidence.Stands(sides + term, answer with { Mean = Mean.FromSupport(answer, ask.Ceiling) });
    }

    private static Standing StepAtBound(Subject step, Bound ask)
    {
        var sides = Sides.Of(step) + Supports.BesideCarriers(step);
        var main = MainSupport.Of(step, Discount.PassedDown(ask, step.Facts));
        var ledgers = sides + main.Ledgers + Limit.Of(step, ask);
        var floor = Floor.Under(step, ledgers, ask);
        var doubtInSides = step.DoubtOf(sides + floor);
        ledgers += floor;
        var answer = new Answer(ask, Mean.OfMainSupport(main.Mean, step.Facts, ask), doubtInSides, main.Record)
        {
            Combined = main.Combined,
            Degree = step.Facts.Steady ? Degree.OfSteady : main.Degree,
            Least = main.Least,
        };
        return step.Element.Kind == ElementKind.Claim
            ? BoundedClaim(step, ledgers, answer)
            : step.Stands(ledgers, answer with { Mean = Mean.FromSupport(answer, ask.Ceiling) });
    }

    private static Standing BoundedClaim(Subject claim, Ledgers ledgers, Answer answer)
    {
        var bound = answer.Ask;
        ledgers += Architecture.Of(claim, answer);
        if (answer.Record.Against(bound.Value) is { } contradiction)
        {
            var term = claim.TermAtBound(TermKind.Contradicted, Doubt.Total, new TermDetail(bound));
            return claim.Stands(ledgers + term, answer with { Mean = bound.Ceiling, Contradiction = contradiction });
        }

        var disputes = Disputes.Beneath(claim, ledgers, answer);
        var standing = claim.Stands(ledgers + Disputes.TermsOf(claim, disputes));
        return standing with
        {
            Answer = Mean.OfClaim(answer with { Disputes = disputes }, standing.Doubt, claim.Facts),
        };
    }
}
