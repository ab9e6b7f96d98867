using CsCheck;

namespace SafetyCaseDsl.Tests.Support;

/// <summary>Builds valid random cases with bounds, observations, discounts, limits and 'combine'.</summary>
internal sealed class RandomBoundedCase(Dice dice)
{
    private readonly List<RandomNode> nodes = [];

    public static Gen<RandomCase> Any { get; } = Dice.Any.Select(dice => new RandomBoundedCase(dice).Build());

    private static bool IsBoundedClaim(RandomNode node) => node is { Kind: "claim", Carries: true };

    private RandomCase Build()
    {
        Func<RandomNode>[] start =
        [
            Assumption,
            Assumption,
            PlainEvidence,
            PlainEvidence,
            Belief,
            Belief,
            Prior,
            Observation,
            Observation,
        ];
        Func<RandomNode> leg = () => Carrier("leg"),
            claim = () => Carrier("claim");
        Func<RandomNode>[] more =
        [
            leg,
            leg,
            leg,
            claim,
            claim,
            claim,
            () => Carrier("strategy"),
            () => Plain("leg"),
            () => Plain("claim"),
        ];
        Func<RandomNode>[] end = [claim, () => Plain("leg"), () => Plain("leg"), () => Plain("claim")];
        foreach (
            var make in start
                .Concat(Enumerable.Range(0, 4 + dice.Roll(8)).Select(_ => dice.OneOf(more)).ToList())
                .Concat(end)
        )
        {
            nodes.Add(make());
        }

        // Only now is it known how many failures a judgement can have considered.
        var rules = new Propagation.PlainEvidence([.. nodes]);
        return new([
            .. nodes.Select(
                (node, index) =>
                    node is { Kind: "evidence", Carries: true, Seen: null } && dice.OneIn(2)
                        ? node with
                        {
                            Considered = Math.Max(
                                0,
                                rules.Peers(index).Sum(seen => seen.Failures) - (dice.Roll(4) / 3)
                            ),
                        }
                        : node
            ),
        ]);
    }

    private RandomNode Assumption() => new("assumption", 1 + dice.Roll(30), []);

    private RandomNode PlainEvidence() =>
        new("evidence", 1 + dice.Roll(200), [.. Assumed()]) { Weight = dice.OneOf(1, 10, 100) };

    private RandomNode Belief()
    {
        var (bound, floor) = dice.OneIn(8)
            ? (0.05m, dice.OneOf(0.005m, 0.02m))
            : (dice.OneOf(0.0001m, 0.001m, 0.001m, 0.005m), 0.0001m);
        return new("evidence", 1 + dice.Roll(100), [.. Assumed()])
        {
            Carries = true,
            Bound = bound,
            Floor = dice.OneIn(2) ? floor : null,
        };
    }

    private RandomNode Prior() =>
        new("evidence", 0, [.. Assumed()]) { Carries = true, Prior = dice.OneOf(4, 40, 3000) };

    private RandomNode Observation() =>
        new("evidence", 0, dice.OneIn(8) ? [] : [("assumes", 0)])
        {
            Carries = true,
            Seen = (dice.OneOf(200, 500, 2000), dice.OneOf(0, 0, 1, 2, 3, 5, 9)),
        };

    private RandomNode Plain(string kind)
    {
        var legs = Supports(kind == "claim" ? 3 : 0, node => node is { Kind: "leg", Carries: false });
        return Step(
            kind,
            [
                .. legs,
                .. Supports(1 + dice.Roll(2), node =>
                    IsPlainSupport(node) || (kind == "claim" && IsBoundedClaim(node))
                ),
            ]
        );
    }

    private RandomNode Carrier(string kind)
    {
        var combines = dice.OneIn(4) && nodes.Exists(IsBoundedClaim);
        var main =
            combines ? Supports(3, IsBoundedClaim)
            : dice.OneIn(kind == "claim" ? 2 : 5) ? Supports(3, node => node.Kind == "leg")
            : [];
        if (!main.Exists(link => nodes[link.To].Carries) && !(kind == "claim" && dice.OneIn(12)))
        {
            main.AddRange(Supports(1, node => node is { Carries: true, Kind: not "leg" }));
        }

        var needed = combines ? dice.Roll(main.Count + 1) : (int?)null;
        var bound = kind == "claim" ? dice.OneOf(0.001m, 0.005m, 0.01m, 0.01m, 0.05m, 0.1m) : (decimal?)null;
        return Step(
            kind,
            [
                .. main,
                .. Supports(dice.Roll(combines ? 5 : 4) / 3, IsPlainSupport),
                .. needed > 0 ? [("assumes", 0)] : Assumed(),
            ]
        ) with
        {
            Carries = true,
            Bound = bound,
            AtWorst = dice.OneIn(3) ? bound * dice.OneOf(2, 5) : null,
            Limit = dice.OneIn(7) ? dice.OneOf(0.001m, 0.01m) : null,
            Steady = bound is not null && dice.OneIn(4),
            Discounts = dice.OneIn(6),
            Needed = needed,
            CommonCause = dice.OneOf(0, 0.1m, 1),
        };
    }

    private RandomNode Step(string kind, List<(string Kind, int To)> links)
    {
        var isIndependent = links.Count(link => nodes[link.To].Kind == "leg") > 1 && !dice.OneIn(3);
        return new(
            kind,
            dice.OneIn(3) ? 1 + dice.Roll(100) : 0,
            isIndependent ? [.. links, ("legs independent because", 1)] : [.. links]
        )
        {
            Undeveloped = dice.OneIn(25),
            Weight = kind == "leg" ? 10 : dice.OneOf(1, 10, 100),
            VolumeRule = dice.OneOf("mean", "product", "min"),
        };
    }

    private static bool IsPlainSupport(RandomNode node) => node is { Carries: false, Kind: "evidence" or "claim" };

    private List<(string Kind, int To)> Supports(int count, Func<RandomNode, bool> fits) =>
        dice.Links("supported by", count, nodes, fits);

    private List<(string Kind, int To)> Assumed() =>
        dice.Links("assumes", dice.Roll(4) / 3, nodes, node => node.Kind is "assumption" or "claim");
}
