using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Analysis;

/// <summary>A step of a derivation: what is found, and the formula with its inputs.</summary>
internal sealed record Working(string Label, string Text);

/// <summary>The formula of each evidence model with its inputs put in, so that a reader can recompute it.</summary>
internal static class Formulas
{
    /// <summary>Enough digits to recompute a figure from those beneath it.</summary>
    public const int Digits = 6;

    public static string Number(double value) => Show.Up(value, Digits);

    /// <param name="evidence">Any element.</param>
    /// <param name="testimony">Null if it is asked for no bound.</param>
    public static IEnumerable<Working> Of(Element evidence, Testimony? testimony)
    {
        var (facts, ask) = (evidence.Facts, testimony?.Ask);
        if ((testimony?.Model ?? facts.Model) is not { } model)
        {
            return [];
        }

        var lines = OfModel(evidence, model, ask);
        lines = testimony is null ? lines : [.. lines, .. PeerWorkings.Of(evidence, testimony)];
        return facts.CountsForNothing
            ? lines.Prepend(
                new("Not counted", $"It counts for nothing: {Wording.WhyNothing(facts)}. The figures below are what it would give.")
            )
            : lines;
    }

    public static IEnumerable<Working> OfModel(Element evidence, EvidenceModel model, Bound? ask) =>
        (model, ask) switch
        {
            (ComplianceModel compliance, _) => Compliance(compliance),
            (MarkovModel markov, _) => Markov(markov, ask, evidence.Facts.Stated ?? Doubt.Total),
            (_, null) => [new("Model", "Nothing asks this evidence for a bound, so it gives no figure.")],
            (BeliefModel belief, { } bound) => Belief(belief, bound),
            (PriorModel prior, { } bound) => Prior(prior, bound, evidence),
            (_, { } bound) => Observed(model.Seen!.Value, bound),
        };

    private static string Inputs(Observation seen) =>
        $"{(seen.OnDemand ? "n" : "t")} = {Show.Count(seen.Exposure)}{(seen.OnDemand ? "" : " hours")}, k = {Show.Count(seen.Failures)}";

    private static string Likelihood(Observation seen) =>
        $"L(p) = {(seen.OnDemand ? "p^k (1 − p)^(n − k)" : "p^k e^(−pt)")} with {Inputs(seen)}";

    private static IEnumerable<Working> Observed(Observation seen, Bound ask)
    {
        var formula = (seen.OnDemand, seen.Failures) switch
        {
            (true, 0) => "(1 − b)^n",
            (true, _) => "Σ for i = 0…k of C(n, i) b^i (1 − b)^(n − i)",
            (false, 0) => "e^(−bt)",
            _ => "Σ for i = 0…k of e^(−bt) (bt)^i / i!",
        };
        yield return new(
            "Model",
            $"{(seen.OnDemand ? "Bernoulli" : "Poisson")} process (Ladkin and Littlewood 2015), with {Inputs(seen)}."
        );
        yield return new("Model's doubt", $"{formula} = {Number(seen.DoubtIn(ask.Value).Value)}, at b = {Show.Stated(ask.Value)}.");
        yield return new("Model's mean", $"(k + 1) / {(seen.OnDemand ? "(n + 1)" : "t")} = {Number(seen.Mean)}.");
    }

    private static IEnumerable<Working> Belief(BeliefModel belief, Bound ask)
    {
        var judgement = belief.Judge(ask, Doubt.Total);
        var points = belief
            .Points.Select(point =>
                $"{Show.StatedConfidence(point.Confidence.Complement)} sure of {(point.Bound == 0 ? "perfection" : $"p <= {Show.Stated(point.Bound)}")}"
            )
            .Concat(belief.Floor > 0 ? [$"certain of p >= {Show.Stated(belief.Floor)}"] : []);
        var masses = string.Join(
            ", ",
            belief.Worst(ask.OnDemand).Points.Select(point => $"{Show.Stated(point.Mass)} at {Number(point.At)}")
        );
        yield return new(
            "Model",
            $"The worst prior (Bishop et al. 2011) for one who is {Phrase.List(points)}.{(belief.Seen is { } seen ? $" {Likelihood(seen)}." : "")}"
        );
        yield return new(
            "Model's doubt",
            belief.Seen is null
                ? $"The mass that may lie above b = {Show.Stated(ask.Value)} is {Number(judgement.Doubt.Value)}."
                : $"bad / (good + bad) = {Number(judgement.Doubt.Value)}. "
                    + $"Good sums each mass that lies within b = {Show.Stated(ask.Value)} times its least L; bad each other mass times its highest L above b."
        );
        yield return new(
            "Model's mean",
            $"{(belief.Seen is null ? "Σ m·p" : "Σ m·p·L(p) / Σ m·L(p)")} = {Number(judgement.Mean)}, for the masses {masses}."
        );
    }

    private static IEnumerable<Working> Prior(PriorModel prior, Bound ask, Element evidence)
    {
        var judgement = prior.Judge(ask, Doubt.Total);
        var which = prior.Seen is null ? "prior" : "posterior";
        yield return new(
            "Model",
            $"'{evidence.PlaceOf<PriorSyntax>().Text}' (Bloomfield et al. 2007): {Describe(prior.Prior)}."
                + (prior.Seen is { } seen ? $" The posterior is {Describe(prior.Posterior)}; {Likelihood(seen)}." : "")
        );
        yield return new("Model's doubt", $"The {which}'s mass above b = {Show.Stated(ask.Value)} is {Number(judgement.Doubt.Value)}.");
        yield return new("Model's mean", $"The {which}'s mean is {Number(judgement.Mean)}.");
        if (ask.Measure != Measure.Risk)
        {
            yield return new(
                "SIL bands",
                $"Confidence in at least {string.Join(", ", SilBands.Levels.Select(level => $"SIL {level}: {Show.Confidence(prior.DoubtInSil(level).Value)}"))}."
            );
        }
    }

    private static string Describe(Distribution distribution) =>
        distribution switch
        {
            BetaDistribution beta => $"beta({Show.Stated(beta.A)}, {Show.Stated(beta.B)})",
            GammaDistribution gamma => $"gamma with shape {Show.Stated(gamma.Shape)} and rate {Show.Stated(gamma.Rate)}",
            LognormalDistribution lognormal => FormattableString.Invariant(
                $"lognormal with μ = {lognormal.Mu:G8} and σ = {lognormal.Sigma:G8}"
            ),
            _ => "the prior times L, normalised",
        };

    private static IEnumerable<Working> Markov(MarkovModel markov, Bound? ask, Doubt stated)
    {
        var (chain, figures) = (markov.Chain, markov.Chain.Figures);
        yield return new(
            "Model",
            $"A Markov chain (Braband 2005) of {Show.Count(chain.States, "safe state")} and {Show.Count(chain.Transitions.Count, "transition")}."
        );
        yield return new(
            "MTBHE",
            $"T(start) = {Show.Down(figures.Mtbhe, Digits)} hours, where T(i) = (1 + Σ q(i, j)·T(j)) / Σ q(i, j) and T(hazard) = 0."
        );
        yield return new(
            "Hazard rate",
            $"Flow into hazards / chance of none so far is at most {Number(figures.Rate)} per hour "
                + $"{(chain.Mission is { } hours ? $"in the mission of {Show.Count(hours, "hour")}" : "at any time")}, and tends to {Number(figures.RateLimit)}."
        );
        if (figures.Pfh is { } pfh)
        {
            yield return new("PFH", $"Expected hazards in the mission, restarting after each, / its length = {Number(pfh)} per hour.");
        }

        if (ask is { } bound)
        {
            var figure = markov.ShownAs(bound.Measure).Value;
            yield return new(
                "Model's mean",
                $"plug({Number(figure)}, {Number(stated.Value)}) = {Number(markov.Judge(bound, stated).Mean)}, from its figure and the doubt in the model."
            );
        }
    }

    private static IEnumerable<Working> Compliance(ComplianceModel compliance)
    {
        var checklist = compliance.Checklist;
        yield return new(
            "Model",
            $"The checklist '{checklist.Name}' (Kuball and Hughes 2003), with {Show.Count(checklist.MissingVital, "vital requirement")} unmet."
        );
        foreach (var (path, phase) in checklist.Descendants.Append(("the whole", checklist)).Where(entry => entry.Item2.Volume is not null))
        {
            var applicable = phase.Items.Where(item => item.Status != ItemStatus.NotApplicable).ToList();
            var missing = applicable.Where(item => item.IsMissing).Select(item => item.Id).ToList();
            var parts =
                applicable.Count == 0
                    ? Derivation.Weighted(
                        phase
                            .Phases.Where(inner => inner.Volume is not null)
                            .Select(inner => (inner.Name, inner.Weight, inner.Volume!.Value))
                    )
                    : $"weights of {Show.Stated(applicable.Where(item => !item.IsMissing).Sum(item => item.Weight))} met in {Show.Stated(applicable.Sum(item => item.Weight))}";
            yield return new(
                $"Volume of {path}",
                $"{Show.Down(phase.Volume!.Value, Digits)}, the {phase.RuleInForce.ToString().ToLowerInvariant()} of {parts}.{(missing.Count > 0 ? $" Not met: {string.Join(", ", missing)}." : "")}"
            );
        }

        yield return new(
            "Model's doubt",
            compliance.IsKnockedOut
                ? "1: too many vital requirements are unmet."
                : $"1 − lower^(1 − v) · upper^v = {Number(compliance.Doubt.Value)}, with lower = {Show.Stated(compliance.Lower.Value)}, "
                    + $"upper = {Show.Stated(compliance.Upper.Value)} and v = {Show.Down(compliance.Volume, Digits)} (SLIM)."
        );
    }
}
