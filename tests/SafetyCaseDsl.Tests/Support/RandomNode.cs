using static System.FormattableString;

namespace SafetyCaseDsl.Tests.Support;

/// <summary>An element of a random case. Its bounds are on the pfd.</summary>
/// <param name="Kind">Its keyword.</param>
/// <param name="Permille">Its own doubt, in thousandths.</param>
/// <param name="Links">To earlier nodes only.</param>
internal sealed record RandomNode(string Kind, int Permille, (string Kind, int To)[] Links)
{
    /// <summary>Whether it can answer an asked bound.</summary>
    public bool Carries { get; init; }

    /// <summary>What a claim states, or what evidence believes with its own doubt.</summary>
    public decimal? Bound { get; init; }

    public decimal? Floor { get; init; }

    /// <summary>The first node argues its conditions, if it assumes that one.</summary>
    public (int Demands, int Failures)? Seen { get; init; }

    /// <summary>The b of a prior beta(1, b).</summary>
    public int? Prior { get; init; }

    public int? Considered { get; init; }

    public bool Steady { get; init; }

    public decimal? AtWorst { get; init; }

    public decimal? Limit { get; init; }

    public bool Discounts { get; init; }

    /// <summary>The M of a vote; 0 for a series.</summary>
    public int? Needed { get; init; }

    public decimal CommonCause { get; init; } = 1;

    public bool Undeveloped { get; init; }

    public int Weight { get; init; } = 10;

    public string VolumeRule { get; init; } = "mean";

    public bool IsStep => Kind is "claim" or "strategy" or "leg";

    public List<int> Linked(params string[] kinds) =>
        [.. Links.Where(link => kinds.Contains(link.Kind)).Select(link => link.To)];

    public IEnumerable<string> Statements(RandomNode[] nodes)
    {
        var confidence = Invariant($"{100 - (Permille / 10m)}%");
        var parts = Linked("supported by").Count(to => nodes[to].Carries);
        string?[] statements =
        [
            Permille == 0 ? null : OwnFigure(confidence),
            Kind == "claim" && Bound is not null ? Invariant($"pfd <= {Bound}") : null,
            Floor is null ? null : Invariant($"belief pfd >= {Floor}"),
            Seen is var (demands, failures) ? Invariant($"observed {demands} demands, {failures} failures") : null,
            Seen is not null && Linked("assumes").Contains(0) ? "given all by N0" : null,
            Prior is null ? null : Invariant($"prior beta 1 {Prior}"),
            Considered is null ? null : Invariant($"considered {Considered} failures"),
            Steady ? "steady" : null,
            AtWorst is null ? null : Invariant($"at worst {AtWorst}"),
            Limit is null ? null : Invariant($"limit pfd <= {Limit}"),
            Discounts ? "discount 1 decade" : null,
            Needed == 0 ? "combine series" : null,
            Needed > 0 ? Invariant($"combine {Needed}oo{parts} common cause {CommonCause} because N0") : null,
            Undeveloped ? "undeveloped" : null,
            Weight == 10 ? null : Invariant($"weight {Weight}"),
            VolumeRule == "mean" ? null : Invariant($"volume {VolumeRule}"),
        ];
        return statements.OfType<string>().Concat(Links.Select(link => $"{link.Kind} N{link.To}"));
    }

    private string OwnFigure(string confidence) =>
        Kind switch
        {
            "defeater" => Invariant($"likelihood {Permille / 10m}%"),
            "evidence" when Bound is not null => Invariant($"belief pfd <= {Bound} confidence {confidence}"),
            "evidence" or "assumption" => $"confidence {confidence}",
            _ => $"reasoning {confidence}",
        };
}
