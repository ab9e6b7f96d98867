using System.Collections.Immutable;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation.Bookkeeping;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation.Rules.BadNews;

/// <summary>
/// Joins its failed peers to a piece of evidence, one by one. Its doubt and its mean are each the highest on the way.
/// </summary>
internal sealed class SharedFailures(Argument argument, Func<Element, Facts> factsOf)
{
    private readonly Dictionary<(ImmutableHashSet<Element>, string? Per, LogForm), JoiningOrder> orders = [];
    private readonly Dictionary<ImmutableHashSet<Element>, TrackRecord> records = [];

    public Testimony Judge(Element evidence, Bound ask)
    {
        var facts = factsOf(evidence);
        if (facts.CountsForNothing)
        {
            var nothing = new Judgement(Doubt.Total, ask.Ceiling);
            return new Testimony(ask, facts.Model!, nothing, nothing);
        }

        var perRow = Judge(evidence, ask, LogForm.PerRow);
        return argument.HasUnclearLog ? Worse(perRow, Judge(evidence, ask, LogForm.RunningTotals)) : perRow;
    }

    /// <summary>Tries each failure that a step has in view, alone, against the bound that its parts make.</summary>
    public Contradiction? Against(Element step, Bound derived)
    {
        var inView = argument.Peers.InViewOf(step);
        if (!records.TryGetValue(inView, out var record))
        {
            var peers = inView.OrderBy(peer => peer.Name, StringComparer.Ordinal);
            record = peers.Aggregate(TrackRecord.None, (all, peer) => all + TrackRecord.Of(peer, factsOf(peer)).AsPart);
            records[inView] = record;
        }

        return record.Against(derived.Value);
    }

    private static Testimony Worse(Testimony first, Testimony second)
    {
        var forDoubt = second.Result.Doubt.Value > first.Result.Doubt.Value ? second : first;
        var forMean = second.Result.Mean > first.Result.Mean ? second : first;
        return forDoubt with
        {
            Result = forDoubt.Result with { Mean = forMean.Result.Mean },
            ForMean = forMean.ForMean,
        };
    }

    private Testimony Judge(Element evidence, Bound ask, LogForm form)
    {
        var facts = factsOf(evidence);
        var (model, stated) = (facts.ModelAs(form)!, facts.StatedOrTotal);
        var own = model.Judge(ask, stated);
        var alone = new Testimony(ask, model, own, own);
        if (!argument.Peers.HasAny(evidence))
        {
            return alone;
        }

        var order = OrderFor(evidence, ask.Measure.Per(), form);
        var seen = model.Seen ?? new Observation(0, 0, ask.OnDemand);
        alone = alone with { FailuresOfPeers = order.Joined(order.Count, evidence, seen).Failures - seen.Failures };
        return alone.FailuresOfPeers <= facts.Considered
            ? alone with
            {
                HasConsideredThem = true,
            }
            : new WorstJoining(evidence, model.AsTestable(ask, stated), seen, order).Apply(alone);
    }

    private JoiningOrder OrderFor(Element evidence, string? per, LogForm form)
    {
        var inView = argument.Peers.InViewOf(evidence);
        if (!orders.TryGetValue((inView, per, form), out var order))
        {
            // A belief in perfection fits any measure, and so may have peers in demands, in hours and in km.
            var observations = inView.Select(peer => (peer, Seen: factsOf(peer).ModelAs(form)!.Seen!.Value));
            order = new JoiningOrder(observations.Where(entry => TestableModel.MeasureOf(entry.Seen).Per() == per));
            orders[(inView, per, form)] = order;
        }

        return order;
    }
}
