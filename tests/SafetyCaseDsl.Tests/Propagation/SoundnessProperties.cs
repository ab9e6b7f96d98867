using CsCheck;

namespace SafetyCaseDsl.Tests.Propagation;

public sealed class SoundnessProperties
{
    [Fact]
    [Trait("Speed", "Slow")]
    public void Doubt_WhenAllFailIndependently_IsNoLessThanTheExactChance() =>
        RandomCase
            .Any(independentLegs: true)
            .ForAll(250, sample =>
            {
                var atoms = sample.Atoms;
                var worlds = Enumerable
                    .Range(0, 1 << atoms.Length)
                    .Select(world =>
                        (
                            Chance: atoms
                                .Select(
                                    (atom, bit) => (world >> bit & 1) == 1 ? Size(sample, atom) : 1 - Size(sample, atom)
                                )
                                .Aggregate(1.0, (a, b) => a * b),
                            Holds: sample.Holds(node => (world >> Array.IndexOf(atoms, node) & 1) == 1)
                        )
                    );

                AssertBounds(sample, [.. worlds]);
            });

    // Each doubt is an arc of one circle, so that they overlap, nest or exclude each other at random.
    [Fact]
    [Trait("Speed", "Slow")]
    public void Doubt_UnderAnyDependence_IsNoLessThanTheExactChance() =>
        RandomCase
            .Any(independentLegs: false)
            .Select(Gen.Int[0, 999].Array[20], Gen.Int[1, 1000])
            .ForAll(200, sample =>
            {
                var (dag, starts, spread) = sample;
                AssertBounds(
                    dag,
                    [
                        .. Enumerable
                            .Range(0, 1000)
                            .Select(point =>
                                (
                                    0.001,
                                    dag.Holds(node =>
                                        (point + (starts[node] % spread)) % 1000 < dag.Nodes[node].Permille
                                    )
                                )
                            ),
                    ]
                );
            });

    [Fact]
    [Trait("Speed", "Slow")]
    public void Doubt_OfAnyElement_IsThatOfTheCheapestSetThatMakesItHold() =>
        RandomCase
            .Any(independentLegs: false)
            .ForAll(300, sample =>
            {
                var (atoms, assessment) = (sample.Atoms, Case.Of(sample.Text));
                var sets = Enumerable
                    .Range(0, 1 << atoms.Length)
                    .Select(set =>
                        (
                            Cost: atoms.Where((_, bit) => (set >> bit & 1) == 1).Sum(atom => Size(sample, atom)),
                            Holds: sample.Holds(node => (set >> Array.IndexOf(atoms, node) & 1) == 0)
                        )
                    )
                    .ToList();

                Assert.All(Numbered(sample), node =>
                    Expect.Close(
                        Math.Min(1, sets.Where(set => set.Holds[node]).Min(set => set.Cost)),
                        assessment.Doubt($"N{node}")
                    )
                );
            });

    [Fact]
    public void Doubt_WithIndependentLegs_IsThatOfTheRulesAppliedWithNoShortcut() =>
        RandomCase
            .Any(independentLegs: true)
            .ForAll(500, sample =>
            {
                var (rules, assessment) = (new PlainCalculus(sample), Case.Of(sample.Text));

                Assert.All(Numbered(sample), node =>
                    Expect.Close(rules.At(node).Ledgers.Doubt, assessment.Doubt($"N{node}"))
                );
                Assert.DoesNotContain("SC3009", assessment.Codes());
            });

    [Fact]
    [Trait("Speed", "Slow")]
    public void Figures_WithBounds_AreThoseOfTheRulesAppliedWithNoShortcut() =>
        RandomBoundedCase.Any.ForAll(600, sample =>
        {
            var (rules, assessment) = (new PlainCalculus(sample), Case.Of(sample.Text));
            var claims = Enumerable
                .Range(0, sample.Nodes.Length)
                .Where(node => sample.Nodes[node].Kind == "claim")
                .ToList();
            foreach (var (claim, figures) in claims.Select(claim => (claim, assessment.Get($"N{claim}"))))
            {
                Expect.Close(rules.At(claim).Ledgers.Doubt, figures.Doubt);
                Expect.Close(rules.VolumeOf(claim), figures.Volume);
                Expect.Close(rules.At(claim).Mean, figures.Mean ?? 1);
            }

            Assert.Equal(
                claims.Where(claim => rules.At(claim).IsContradicted).Select(claim => $"N{claim}"),
                assessment
                    .Requirements.Where(check => check is { What: "contradiction", IsMet: false })
                    .Select(check => check.Node)
            );
        });

    [Fact]
    [Trait("Speed", "Slow")]
    public void Confidence_AfterABetterNumber_IsNeverLower() =>
        RandomCase
            .Any(independentLegs: true)
            .Select(Gen.Int[0, 99], Gen.Int[2, 50])
            .ForAll(400, sample =>
            {
                var (dag, which, factor) = sample;
                var atom = dag.Atoms[which % dag.Atoms.Length];
                var better = new RandomCase([
                    .. dag.Nodes.Select(
                        (node, index) =>
                            index == atom ? node with { Permille = Math.Max(1, node.Permille / factor) } : node
                    ),
                ]);
                var (before, after) = (Case.Of(dag.Text), Case.Of(better.Text));

                Assert.All(Numbered(dag), node => Expect.AtMost(after.Doubt($"N{node}"), before.Doubt($"N{node}")));
            });

    [Fact]
    [Trait("Speed", "Slow")]
    public void Figures_InAnyOrderOfStatementsAndFiles_AreTheSameToTheLastBit() =>
        Gen.OneOf(RandomCase.Any(independentLegs: true), RandomBoundedCase.Any)
            .Select(Gen.Int)
            .ForAll(200, sample =>
            {
                var (dag, random) = (sample.Item1, new Random(sample.Item2));
                var files = Enumerable
                    .Range(0, dag.Nodes.Length)
                    .OrderBy(_ => random.Next())
                    .ToLookup(
                        _ => random.Next(3),
                        index => dag.Declaration(index, statements => statements.OrderBy(_ => random.Next()))
                    );

                var shuffled = Case.Of(
                    $"{string.Concat(files[0])}import \"b.scase\"\nimport \"a.scase\"",
                    ("a.scase", $"import \"case.scase\"\n{string.Concat(files[1])}"),
                    ("b.scase", $"\n{string.Concat(files[2])}")
                );

                Assert.Equal(Case.Of(dag.Text).Everything(), shuffled.Everything());
            });

    private static double Size(RandomCase sample, int node) => sample.Nodes[node].Permille / 1000.0;

    private static IEnumerable<int> Numbered(RandomCase sample) =>
        Enumerable.Range(0, sample.Nodes.Length).Where(node => sample.Nodes[node].Kind != "context");

    private static void AssertBounds(RandomCase sample, List<(double Chance, bool[] Holds)> worlds)
    {
        var assessment = Case.Of(sample.Text);
        Assert.All(Numbered(sample), node =>
            Expect.AtMost(
                worlds.Where(world => !world.Holds[node]).Sum(world => world.Chance),
                assessment.Doubt($"N{node}")
            )
        );
    }
}
