using CsCheck;

namespace SafetyCaseDsl.Tests.Propagation;

/// <summary>
/// Draws a joint distribution first, and writes its marginals into the case. SLIM says how likely the claim is at each
/// volume that is truly sound. An adversary then puts that chance where something needed has gone wrong.
/// </summary>
public sealed class WeighedStepProperties
{
    private const int Worlds = 20;

    [Fact]
    public void WeighedStep_UnderAnyJointDistribution_IsNoSurerThanTheTruth()
    {
        var (withConfidence, tight) = (0, 0);
        RandomCase
            .Any(independentLegs: false)
            .Select(Dice.Any)
            .ForAll(600, drawn =>
            {
                var (shape, dice) = drawn;
                var wrongIn = shape.Nodes.Select(node => WorldsWhereWrong(node, dice)).ToArray();
                var sample = new RandomCase([
                    .. shape.Nodes.Select((node, index) => Marked(node, wrongIn[index].Count, dice)),
                ]);
                var (lower, upper) = (dice.OneOf(1, 10, 50), dice.OneOf(60, 99, 100));

                var confidence = Confidence(sample, lower, upper);

                var truth = Truth(sample, wrongIn, volume =>
                    Math.Pow(lower / 100.0, 1 - volume) * Math.Pow(upper / 100.0, volume)
                );
                Assert.True(confidence <= truth + 1e-12, $"{confidence} is above {truth}:\n{sample}");
                withConfidence += confidence > 0 ? 1 : 0;
                tight += confidence > 0 && truth - confidence < 0.01 ? 1 : 0;
            });

        // Else a confidence of 0, or one far too low, would pass.
        Assert.InRange(withConfidence, 300, 600);
        Assert.InRange(tight, 10, 600);
    }

    // Runs of equally likely worlds, which may overlap in any way: together, apart or in between.
    private static HashSet<int> WorldsWhereWrong(RandomNode node, Dice dice)
    {
        var count = node.Permille == 0 ? 0 : 1 + dice.Roll(node.Kind == "evidence" ? 8 : 2);
        return [.. Enumerable.Range(dice.OneOf(0, 0, dice.Roll(Worlds)), count).Select(world => world % Worlds)];
    }

    private static RandomNode Marked(RandomNode node, int wrongWorlds, Dice dice) =>
        node with
        {
            Permille = wrongWorlds * 1000 / Worlds,
            Weight = node.Kind is "evidence" or "claim" or "strategy" ? dice.OneOf(1, 10, 10, 30) : 10,
            Undeveloped = node.Kind is "strategy" or "leg" && dice.OneIn(8),
            VolumeRule = node.Kind is "strategy" && dice.OneIn(4) ? "min" : "mean",
        };

    private static double Confidence(RandomCase sample, int lower, int upper)
    {
        var top = $"N{sample.Nodes.Length - 1}";
        var weighed = $"assess {top} {{ slim lower {lower}% upper {upper}% because Ideal }}";
        return Case.Of(sample.Text + weighed + Case.Ideal).Get(top).Confidence!.Value;
    }

    private static double Truth(RandomCase sample, HashSet<int>[] wrongIn, Func<double, double> slim) =>
        Enumerable
            .Range(0, Worlds)
            .Select(world => new World(sample, index => wrongIn[index].Contains(world)))
            .GroupBy(world => Math.Round(world.SoundVolume(sample.Nodes.Length - 1), 14))
            .Sum(same =>
                Math.Max(
                    0,
                    (slim(same.Key) * same.Count()) - same.Count(world => !world.HasAllItNeeds(sample.Nodes.Length - 1))
                )
            ) / Worlds;

    private sealed class World(RandomCase sample, Func<int, bool> goesWrong)
    {
        private readonly RandomNode[] nodes = sample.Nodes;
        private readonly bool[] holds = sample.Holds(goesWrong);

        public double SoundVolume(int index)
        {
            var node = nodes[index];
            if (node.Kind == "evidence")
            {
                return goesWrong(index) ? 0 : 1;
            }

            if (node.Undeveloped || node.Linked("supported by").Count == 0)
            {
                return 0;
            }

            var weighed = node.Linked("supported by")
                .Where(to => !IsNeeded(to))
                .ToLookup(to => nodes[to].Kind == "leg");
            var items = weighed[false].Select(to => (nodes[to].Weight, Volume: SoundVolume(to))).ToList();
            if (weighed[true].Any())
            {
                items.Add((10, weighed[true].Max(SoundVolume)));
            }

            return items.Count == 0 ? 1 : items.Sum(item => item.Weight * item.Volume) / items.Sum(item => item.Weight);
        }

        public bool HasAllItNeeds(int index) =>
            !(nodes[index].IsStep && goesWrong(index))
            && nodes[index].Linked("assumes", "challenged by", "in context of").TrueForAll(to => holds[to])
            && nodes[index].Linked("supported by").TrueForAll(to => IsNeeded(to) ? holds[to] : HasAllItNeeds(to));

        private bool IsNeeded(int index) => nodes[index].VolumeRule != "mean";
    }
}
