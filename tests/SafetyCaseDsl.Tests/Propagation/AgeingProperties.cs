using CsCheck;
using static System.FormattableString;

namespace SafetyCaseDsl.Tests.Propagation;

/// <summary>
/// Derived bounds against the average over time of independent channels, each with its own proof tests.
/// </summary>
public sealed class AgeingProperties
{
    // Every test falls on a whole month of a cycle of twelve. Within a month all is a polynomial of low degree,
    // which Gauss and Legendre's rule integrates exactly.
    private const int Months = 12;

    private static readonly Gen<Channel> AnyChannel = Gen.Select(
        Gen.Double[-4, -0.5].Select(exponent => Math.Pow(10, exponent)),
        Gen.OneOf(0, 1, 2, 3, 4, 6, 12, 12, 12),
        Gen.OneOf(0, 0, 0, 1, 5),
        (mean, interval, offset) => new Channel(mean, interval, offset)
    );

    // One channel, or a vote of up to three.
    private static readonly Gen<Group> AnyGroup = Gen.Select(AnyChannel.Array[1, 3], Gen.Int[0, 2], (channels, roll) =>
        new Group(1 + (roll % channels.Length), channels)
    );

    [Fact]
    public void Vote_OfChannelsOrOfVotes_IsNeverUnderTheExactAverage() =>
        Gen.Select(AnyGroup.Array[1, 4], Gen.Int[0, 3])
            .ForAll(400, sample =>
            {
                var (groups, needed) = (sample.Item1, 1 + (sample.Item2 % sample.Item1.Length));
                var exact = Average(time => TooFewWork(needed, [.. groups.Select(group => group.At(time))]));

                Expect.AtMost(exact, Derived("pfd <= 1", Vote(needed, groups.Length), Parts(groups, "G")));
            });

    [Fact]
    public void Layers_InOneStepOrInTwo_AreNeverUnderTheExactAverage() =>
        Gen.Select(AnyGroup.Array[1, 3], AnyGroup.Array[0, 2])
            .ForAll(400, sample =>
            {
                var (inner, outer) = sample;
                var exact = Average(time =>
                    inner.Concat(outer).Aggregate(1.0, (product, layer) => product * layer.At(time))
                );

                const string Demand = "combine demand because Ideal";
                var parts = $"claim Upset \"u\" {{ pfh <= 1 }}\n{Parts(inner, "I")}";
                var derived = Derived("pfh <= 1", Demand, parts);
                if (outer.Length > 0)
                {
                    var first = Invariant($"claim First \"f\" {{ pfh <= {derived:R}; {Demand}\n{parts} }}");
                    derived = Derived("pfh <= 1", Demand, $"{first}\n{Parts(outer, "O")}");
                }

                Expect.AtMost(exact, derived);
            });

    // ∫ (2yt)² dt = 4y²/3, so the allowance is no higher than it must be.
    [Fact]
    public void Vote_OfTwoChannelsTestedTogether_IsTheExactAverage()
    {
        var pair = new Group(1, [new Channel(0.01, Months, 0), new Channel(0.01, Months, 0)]);

        Expect.Close(4e-4 / 3, Average(pair.At));
        Expect.Close(4e-4 / 3, Derived("pfd <= 1", Vote(1, 2), pair.Write("C")));
    }

    private static string Vote(int needed, int channels) =>
        Invariant($"combine {needed}oo{channels} common cause 0% because Ideal");

    private static double Derived(string bound, string combine, string parts)
    {
        var evaluation = Case.Of($"claim Top \"t\" {{ {bound}; {combine}\n{parts} }}{Case.Ideal}").Result.Evaluation!;
        return evaluation[evaluation.Argument.Named["Top"]].Standings[0].Answer!.Combined!.Derived.Value;
    }

    // Each group claims its exact average, the least that it honestly could.
    private static string Parts(Group[] groups, string prefix) =>
        string.Join(
            '\n',
            groups.Select(
                (group, index) =>
                    Invariant($"claim {prefix}{index} \"g\" {{ pfd <= {Average(group.At):R}; ")
                    + $"{Vote(group.Needed, group.Channels.Length)}\n{group.Write($"{prefix}{index}.")} }}"
            )
        );

    private static double Average(Func<double, double> pfd) =>
        Enumerable
            .Range(0, Months)
            .Average(month => MathNet.Numerics.Integration.GaussLegendreRule.Integrate(pfd, month, month + 1, 8));

    private static double TooFewWork(int needed, List<double> pfds) =>
        pfds is [var first, .. var rest]
            ? (first * TooFewWork(needed, rest)) + ((1 - first) * TooFewWork(needed - 1, rest))
            : Math.Clamp(needed, 0, 1);

    /// <summary>A sawtooth; or, with no interval, a constant.</summary>
    private sealed record Channel(double Mean, int Interval, int Offset)
    {
        public double At(double time) => Interval == 0 ? Mean : 2 * Mean * ((time + Offset) % Interval) / Interval;
    }

    private sealed record Group(int Needed, Channel[] Channels)
    {
        public double At(double time) => TooFewWork(Needed, [.. Channels.Select(channel => channel.At(time))]);

        public string Write(string prefix)
        {
            string Claim(Channel channel, int index)
            {
                var steady = channel.Interval == 0 ? "steady" : "";
                return Invariant($"claim {prefix}{index} \"c\" {{ pfd <= {channel.Mean:R}; {steady} }}");
            }

            return string.Join('\n', Channels.Select(Claim));
        }
    }
}
