using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Propagation.Rules;
using SafetyCaseDsl.Propagation.Rules.Combining;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Analysis.Planning.Budgets;

/// <summary>
/// The bound that a 'combine' is asked, and the claims that share it. A part that only passes its share on, to a
/// further 'combine' or to one claim, is a <em>relay</em>: its bound follows from those of the <em>free</em> parts.
/// </summary>
internal sealed class Budget
{
    /// <summary>How many digits a new bound has.</summary>
    public const int Digits = 3;

    private static readonly Combination OnePart = new(CombineRule.Series, 0, 0, Combination.NoCredit);

    private readonly Evaluation evaluation;
    private readonly Sum whole;
    private readonly Bound ask;

    // Each after the relays beneath it.
    private readonly List<(Element Claim, Sum Sum)> relays = [];

    /// <param name="step">A step with 'combine' that is asked for a bound.</param>
    /// <param name="evaluation">The figures.</param>
    public Budget(Element step, Evaluation evaluation)
    {
        this.evaluation = evaluation;
        whole = SumOf(step, factor: 1);
        ask = Discount.PassedDown(StrictestAskOf(step), step.Facts);
        var waiting = new Queue<Sum>([whole]);
        while (waiting.TryDequeue(out var sum))
        {
            Steps.Add(sum.Step);
            foreach (var claim in sum.Parts.Select(part => part.Claim).Where(HasBudget).Where(ServesOneStep))
            {
                if (PassedOnBy(claim) is { } beneath && beneath.Parts.Exists(part => HasBudget(part.Claim)))
                {
                    relays.Add((claim, beneath));
                    waiting.Enqueue(beneath);
                }
                else
                {
                    Free.Add(claim);
                }
            }
        }

        relays.Reverse();
        Free.Sort((a, b) => a.Index - b.Index);
    }

    /// <summary>The parts whose bounds can be chosen.</summary>
    public List<Element> Free { get; } = [];

    /// <summary>The steps that it covers.</summary>
    public HashSet<Element> Steps { get; } = [];

    /// <summary>Whether a claim can be written with this bound.</summary>
    public static bool CanState(Facts facts, double value) =>
        value < facts.Bound!.Value.Ceiling && value < (facts.AtWorst ?? double.PositiveInfinity);

    /// <summary>Whether these bounds of the free parts make one that meets the ask.</summary>
    public bool Fits(IReadOnlyDictionary<Element, double> free) => Complete(free, keptRelays: []) is not null;

    /// <summary>The bounds of the free parts and of the relays. A relay keeps its own where there is room.</summary>
    public Dictionary<Element, double> WithRelays(IReadOnlyDictionary<Element, double> free)
    {
        var kept = new HashSet<Element>();
        foreach (var (claim, _) in relays)
        {
            if (Complete(free, [.. kept, claim]) is not null)
            {
                kept.Add(claim);
            }
        }

        return free.Concat(Complete(free, kept)!).ToDictionary();
    }

    // Evidence takes part at its own bound, which no split can move.
    private static bool HasBudget(Element part) => part.Kind == ElementKind.Claim;

    private static double RoundUp(Bound bound)
    {
        var size = Bound.SizeOf(bound.Unit);
        var lastDigit = size * Math.Pow(10, Math.Floor(Math.Log10(bound.Value / size)) - Digits + 1);
        return Math.Ceiling(bound.Value / lastDigit * (1 - Numbers.Slack)) * lastDigit;
    }

    // The bounds of the relays; null if the whole then misses the ask.
    private Dictionary<Element, double>? Complete(
        IReadOnlyDictionary<Element, double> free,
        HashSet<Element> keptRelays
    )
    {
        var relayed = new Dictionary<Element, double>();
        foreach (var (claim, sum) in relays)
        {
            var facts = evaluation.FactsOf(claim);
            var present = facts.Bound!.Value;
            var needed = present with { Value = Derive(sum) };
            relayed[claim] = keptRelays.Contains(claim) && needed.Meets(present) ? present.Value : RoundUp(needed);
            if (relayed[claim] != present.Value && !CanState(facts, relayed[claim]))
            {
                return null;
            }
        }

        return Numbers.AtMost(Derive(whole), ask.Value) ? relayed : null;

        double Derive(Sum sum) => sum.Factor * Combine.DerivedBound(sum.How, sum.Parts.ConvertAll(Moved));

        Part Moved(Part part) =>
            free.TryGetValue(part.Claim, out var value) || relayed.TryGetValue(part.Claim, out value)
                ? part with
                {
                    Bound = part.Bound with { Value = value },
                }
                : part;
    }

    // What others rely on too is not this budget's to change.
    private bool ServesOneStep(Element element) =>
        evaluation.Argument.Graph.LinksTo(element).Count(link => link.Counts) == 1;

    private Sum? PassedOnBy(Element claim)
    {
        var (step, factor) = (claim, 1.0);
        while (step.Facts.Limit is null && ServesOneStep(step) && !BadNewsGuard.IsRefuted(step, evaluation))
        {
            factor *= Math.Pow(10, step.Facts.Discount);
            var carrier = step.Carriers.FirstOrDefault();
            if (step.Facts.Combination is not null || carrier?.Kind == ElementKind.Claim)
            {
                return SumOf(step, factor);
            }

            if (carrier?.Kind != ElementKind.Strategy)
            {
                break;
            }

            step = carrier;
        }

        return null;
    }

    private Bound StrictestAskOf(Element step) =>
        evaluation[step].Standings.Select(one => one.Answer?.Ask).OfType<Bound>().MinBy(bound => bound.Value);

    private Sum SumOf(Element step, double factor)
    {
        var strictest = StrictestAskOf(step);
        Part PartOf(Element part)
        {
            var asked = OwnBound.OrPassedDown(strictest, step.Facts, evaluation.FactsOf(part));
            var answer = evaluation.StandingOf(part, asked).Answer!;
            return new Part(part, answer.Ask, answer.Mean, part.Facts.Severity ?? 0, answer.Degree);
        }

        return new Sum(step, step.Facts.Combination ?? OnePart, [.. step.Carriers.Select(PartOf)], factor);
    }

    /// <summary>How a step makes one bound of its parts', and the factor of the discounts above it.</summary>
    private sealed record Sum(Element Step, Combination How, List<Part> Parts, double Factor);
}
