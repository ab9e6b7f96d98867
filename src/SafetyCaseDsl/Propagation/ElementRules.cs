using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation;

/// <summary>The rules of docs/calculus.md for one element, whose links all lead to elements that are already assessed.</summary>
internal sealed class ElementRules
{
    private readonly Evaluation evaluation;
    private readonly Topology topology;
    private readonly Element element;
    private readonly Facts facts;
    private readonly Bound?[] asks;
    private readonly Link[] links;
    private readonly Element? failedEvidence;
    private IndependentLegs? independence;
    private bool wasCut;

    public ElementRules(Evaluation evaluation, Topology topology, Element element, Bound?[] asks)
    {
        (this.evaluation, this.topology, this.element, this.asks) = (evaluation, topology, element, asks);
        facts = evaluation.FactsOf(element);

        // One order, so that ties between choices fall the same way however the case is written.
        links = element.Links.Length > 1 ? [.. element.Links] : element.Links;
        Array.Sort(links, (a, b) => topology.OrderOf(a.Target) - topology.OrderOf(b.Target));
        failedEvidence = facts.HasFailedTest ? element : null;
        foreach (var link in links)
        {
            failedEvidence ??= link.Kind == LinkKind.SupportedBy ? evaluation[link.Target].FailedEvidence : null;
        }
    }

    private Doubt StatedDoubt => facts.StatedOrTotal;

    private TrackRecord Record => field ??= TrackRecord.Of(element, facts);

    private IEnumerable<Element> Supports => links.Where(link => link.Kind == LinkKind.SupportedBy).Select(link => link.Target);

    public Outcome Assess()
    {
        var standings = new Standing[asks.Length];
        for (var serial = 0; serial < asks.Length; serial++)
        {
            standings[serial] =
                asks[serial] is not { } ask ? new(Plain())
                : element.Kind == ElementKind.Evidence ? EvidenceAt(ask, serial)
                : StepAt(ask, serial);
        }

        return new(standings, VolumeRules.Of(element, evaluation), failedEvidence, wasCut || independence?.WasCut == true);
    }

    private Ledger[] Plain()
    {
        var all = Sides();
        switch (element.Kind)
        {
            case ElementKind.Evidence or ElementKind.Assumption:
                all.Add(
                    Term(
                        TermKind.Own,
                        facts switch
                        {
                            { CountsForNothing: true } => Doubt.Total,
                            { Model: { } model } => model.DoubtWithoutBound,
                            _ => StatedDoubt,
                        }
                    )
                );
                break;
            case ElementKind.Defeater:
                all.Add([new Ledger(Term(TermKind.Own, StatedDoubt)), .. AllOf(links.Where(link => link.Kind == LinkKind.RebuttedBy))]);
                break;
            case ElementKind.Claim or ElementKind.Strategy or ElementKind.Leg:
                AddSupports(all, bounded: false);
                if (!facts.Undeveloped && !Array.Exists(links, link => link.Kind == LinkKind.SupportedBy))
                {
                    all.Add(Term(TermKind.Unsupported, facts.Supposed ?? Doubt.Total));
                }

                break;
        }

        return Choose(all);
    }

    private Standing EvidenceAt(Bound ask, int serial)
    {
        var all = Sides();
        var sides = Choose(all)[0].Total;
        var testimony = evaluation.SharedFailures.Judge(element, ask);
        all.Add(TermOf(element, testimony, serial));
        var mean = MeanOf(testimony);
        var answer = new Answer(ask, sides.Plug(mean, ask.Ceiling), mean, sides, Record)
        {
            Testimony = testimony,
            Least = Math.Max(Record.Least, facts.Defeated ? 0 : facts.Model!.Calculated(ask.Measure) ?? 0),
        };
        return new(Choose(all), answer);
    }

    private static double MeanOf(Testimony testimony) =>
        double.IsNaN(testimony.Result.Mean)
            ? throw new CalculationException("its mean came out as no number")
            : Math.Min(testimony.Result.Mean, testimony.Ask.Ceiling);

    private bool Disputes(Element evidence, Bound bound) =>
        evaluation.FactsOf(evidence) is { Defeated: false, Model.MayDispute: true } critic && critic.Models.Any(model => model.Dispute(evidence, bound) is not null);

    private Term TermOf(Element evidence, Testimony testimony, int serial)
    {
        var (ask, judgement, detail) = (testimony.Ask, testimony.Result, new EvidenceDetail(testimony));
        var kind = judgement.FallsShort ? TermKind.FallsShort : TermKind.AtBound;
        if (Disputes(evidence, ask))
        {
            return topology.DisputingTerm(evidence, kind, judgement.Doubt, detail);
        }

        // The same number asked as a rate and as a pfh is one doubt.
        var first = Array.FindIndex(asks, other => other?.IsSame(ask with { Measure = other.Value.Measure }) == true);
        return Term(kind, judgement.Doubt, judgement.FallsShort ? serial : first, detail);
    }

    private List<Dispute> AddDisputes(Alternatives all, Answer answer)
    {
        var critics = answer.Record.Critics.Where(evidence => Disputes(evidence, answer.Ask)).OrderBy(evidence => evidence.Index).ToList();
        var undisputed = critics.Count == 0 ? Doubt.Total : Choose(all)[0].Total;
        var disputes = new List<Dispute>();
        foreach (var evidence in critics)
        {
            var testimony = evaluation.SharedFailures.Judge(evidence, answer.Ask);
            all.Add(TermOf(evidence, testimony, serial: 0));
            disputes.Add(new Dispute(testimony, evaluation.FactsOf(evidence).Models.Prepend(testimony.Model).Select(model => model.Dispute(evidence, answer.Ask)).First(why => why is not null)!, WasHidden: undisputed.Value < testimony.Result.Doubt.Value));
        }

        return disputes;
    }

    private Standing StepAt(Bound ask, int serial)
    {
        var all = Sides();
        AddSupports(all, bounded: true);
        var sides = Choose(all)[0].Total;
        var main = MainSupport(Asks.PassedDown(ask, facts)!.Value, serial);
        all.Add(main.Ledgers);
        if (facts.Limit is { } limit && !limit.Meets(ask))
        {
            all.Add(Term(TermKind.OverLimit, Doubt.Total, serial, new(ask, limit)));
        }

        var mainMean = Math.Min(Math.Max(main.Mean * Math.Pow(10, facts.Discount), facts.Limit?.Value ?? 0), ask.Ceiling);
        var answer = new Answer(ask, sides.Plug(mainMean, ask.Ceiling), mainMean, sides, main.Record)
        {
            Derived = main.Derived,
            Parts = main.Parts,
            Refutation = main.Refutation,
            Least = main.Least,
            Degree = facts.Steady ? 0 : main.Degree,
        };
        return element.Kind == ElementKind.Claim ? ClaimAt(all, answer) : new(Choose(all), answer);
    }

    private Standing ClaimAt(Alternatives all, Answer answer)
    {
        var (bound, record) = (answer.Ask, answer.Record);
        if (record.Against(bound.Value) is { } contradiction)
        {
            all.Add(Term(TermKind.Contradicted, Doubt.Total, detail: new(bound)));
            return new(Choose(all), answer with { Mean = bound.Ceiling, Contradiction = contradiction });
        }

        IReadOnlyList<Dispute> disputes = record.Critics.IsEmpty ? [] : AddDisputes(all, answer);
        var ledgers = Choose(all);
        var doubt = ledgers[0].Total;
        var trusted = facts.AtWorst is { } worst && !doubt.IsTotal && record.Against(worst) is null ? facts.AtWorst : null;
        var fromBound = doubt.Plug(bound.Value, trusted ?? bound.Ceiling);
        var fromSupport = answer.Sides.Plug(answer.MainMean, trusted ?? bound.Ceiling);
        var meanContradicted = fromSupport < fromBound && record.Against(fromSupport) is not null;
        var mean = meanContradicted ? fromBound : Math.Min(fromBound, fromSupport);
        return new(
            ledgers,
            answer with
            {
                Mean = disputes.Aggregate(mean, (highest, dispute) => Math.Max(highest, MeanOf(dispute.Testimony))),
                Disputes = disputes,
                MeanContradicted = meanContradicted,
                TrustedCeiling = trusted,
            }
        );
    }

    private Alternatives Sides()
    {
        var all = new Alternatives(topology.ScopeOf(element, asks.Length));
        foreach (var link in links)
        {
            if (link.Kind is LinkKind.Assumes or LinkKind.InContextOf or LinkKind.ChallengedBy)
            {
                all.Add(evaluation.StandingOf(link.Target, null).Ledgers);
            }
        }

        AddIf(facts.Reasoning is not null, TermKind.Reasoning, facts.Reasoning ?? Doubt.None);
        AddIf(facts.Undeveloped, TermKind.Undeveloped, Doubt.Total);
        AddIf(facts.Defeated, TermKind.Defeated, Doubt.Total);
        AddIf(failedEvidence is not null && failedEvidence != element, TermKind.FailedTest, Doubt.Total);
        AddIf(facts.Dropped.Count > 0, TermKind.DroppedPart, Doubt.Total);
        AddIf(element.Kind == ElementKind.Leg, TermKind.Marker, Doubt.None);
        return all;

        void AddIf(bool applies, TermKind kind, Doubt size)
        {
            if (applies)
            {
                all.Add(Term(kind, size));
            }
        }
    }

    // Every support that is needed as it stands: under an asked bound, those that do not carry it.
    private void AddSupports(Alternatives all, bool bounded)
    {
        var (hasLegs, legsCarry) = (false, false);
        foreach (var link in links)
        {
            if (link.IsLeg)
            {
                (hasLegs, legsCarry) = (true, legsCarry || link.Target.Carries);
            }
            else if (link.Kind == LinkKind.SupportedBy && !(bounded && link.Target.Carries))
            {
                all.Add(evaluation.StandingOf(link.Target, null).Ledgers);
            }
        }

        if (hasLegs && !(bounded && legsCarry))
        {
            all.Add(LegsTogether(leg => evaluation.StandingOf(leg, null).Ledgers));
        }
    }

    private Main MainSupport(Bound ask, int serial)
    {
        if (facts.Combination is { } combination)
        {
            return Combined(combination, ask, serial);
        }

        if (element.Carriers.FirstOrDefault() is { } carrier)
        {
            var standing = evaluation.StandingOf(carrier, ask);
            var shown = standing.Answer!;
            return new(
                shown.Ask.Meets(ask) ? standing.Ledgers : Hopeless(TermKind.TooWeak, serial, new(ask, shown.Ask)),
                shown.Mean,
                shown.Record,
                shown.Degree
            )
            {
                Least = shown.Least,
            };
        }

        var answers = Supports.Where(leg => leg.Carries).Select(leg => evaluation.StandingOf(leg, ask).Answer!).ToList();
        return answers.Count == 0
            ? new(
                [facts.Undeveloped ? Ledger.Empty : new(Term(TermKind.NoCarrier, facts.Supposed ?? Doubt.Total, serial, new(ask)))],
                ask.Ceiling,
                TrackRecord.None,
                Degree: 1
            )
            : new(
                LegsTogether(leg =>
                    leg.Carries
                        ? evaluation.StandingOf(leg, ask).Ledgers
                        : [new(topology.Term(leg, TermKind.NoCarrier, Doubt.Total, 0, new(ask)))]
                ),
                answers.Min(answer => answer.Mean),
                answers.Aggregate(TrackRecord.None, (record, answer) => record + answer.Record),
                answers.Max(answer => answer.Degree)
            )
            {
                Least = answers.Max(answer => answer.Least),
            };
    }

    private Main Combined(Combination combination, Bound ask, int serial)
    {
        var claims = Array.FindAll(links, link => link is { Kind: LinkKind.SupportedBy, Target.Carries: true });
        var parts = Array.ConvertAll(claims, claim =>
        {
            var answer = evaluation.StandingOf(claim.Target, null).Answer!;
            return new Part(claim.Target, answer.Ask, answer.Mean, evaluation.FactsOf(claim.Target).Severity ?? 0, answer.Degree);
        });
        var derived = ask with { Value = Math.Min(Combining.Bound(combination, parts), ask.Ceiling) };
        var ledgers = AllOf(claims);
        var mean = Math.Min(ledgers[0].Total.Plug(derived.Value, ask.Ceiling), Combining.Mean(combination, parts));
        var inSeries = combination.IsSeries ? Array.ConvertAll(parts, part => evaluation[part.Claim].Standings[0].Answer!) : [];
        var refutation = evaluation.SharedFailures.Against(element, derived) is { } why ? new RefutationDetail(derived, why) : null;
        return new(
            !derived.Meets(ask) ? Hopeless(TermKind.TooWeak, serial, new(ask, derived))
                : refutation is null ? ledgers
                : [.. ledgers.Select(ledger => ledger + Hopeless(TermKind.Refuted, serial, refutation)[0])],
            refutation is null ? mean : ask.Ceiling,
            inSeries.Aggregate(TrackRecord.None, (all, answer) => all + answer.Record.AsPart),
            Combining.Degree(combination, parts)
        )
        {
            Derived = derived,
            Parts = parts,
            Refutation = refutation,
            Least = inSeries.Sum(answer => answer.Least),
        };
    }

    private Ledger[] LegsTogether(Func<Element, Ledger[]> ledgersOf)
    {
        var legs = Supports.Where(support => support.Kind == ElementKind.Leg).Select(leg => (Leg: leg, Ledgers: ledgersOf(leg))).ToList();
        List<Ledger> together = [.. legs.SelectMany(leg => leg.Ledgers)];
        if (AllOf(links.Where(link => link.Kind == LinkKind.IndependentBecause)) is { Length: > 0 } reasons)
        {
            together.AddRange((independence ??= new(topology, element)).Ledgers(legs, reasons));
        }

        return [.. together];
    }

    // One group of the element's links, such as its rebuttals; no ledger if the group is empty.
    private Ledger[] AllOf(IEnumerable<Link> members)
    {
        var group = members.ToList();
        if (group.Count == 0)
        {
            return [];
        }

        var all = new Alternatives(topology.ScopeOf(element, asks.Length) with { IsFinal = false });
        group.ForEach(member => all.Add(evaluation.StandingOf(member.Target, null).Ledgers));
        var toBeMet = links
            .Except(group)
            .Where(link => link.Counts)
            .SelectMany(link => evaluation[link.Target].Standings)
            .SelectMany(standing => standing.Ledgers);
        return Choose(all, toBeMet);
    }

    private Ledger[] Choose(Alternatives all, IEnumerable<Ledger>? toBeMet = null)
    {
        var chosen = all.Choose(toBeMet ?? []);
        wasCut |= all.WasCut;
        return chosen;
    }

    private Ledger[] Hopeless(TermKind kind, int serial, TermDetail detail) => [new(Term(kind, Doubt.Total, serial, detail))];

    private Term Term(TermKind kind, Doubt size, int serial = 0, TermDetail? detail = null) =>
        topology.Term(element, kind, size, serial, detail);

    private sealed record Main(Ledger[] Ledgers, double Mean, TrackRecord Record, double Degree)
    {
        public Bound? Derived { get; init; }

        public IReadOnlyList<Part> Parts { get; init; } = [];

        public RefutationDetail? Refutation { get; init; }

        public double Least { get; init; }
    }
}
