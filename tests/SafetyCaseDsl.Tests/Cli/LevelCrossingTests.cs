using SafetyCaseDsl.Cli;

namespace SafetyCaseDsl.Tests.Cli;

/// <summary>examples/level-crossing, against sums made from its files. Doubts are in per cent.</summary>
public sealed class LevelCrossingTests
{
    // The columns of hazards.csv, by how many rows have 99.95%, 99.9% and 99.8%.
    private const double CausesKnown = (4 * 0.05) + (16 * 0.1) + (5 * 0.2);
    private const double Adequate = (7 * 0.05) + (11 * 0.1) + (7 * 0.2);
    private const double InPlace = (9 * 0.05) + (15 * 0.1) + (1 * 0.2);
    private const double Hazards = 1 + CausesKnown + Adequate + InPlace;

    // Each machine has its own copy of the supplier's evidence, and its own survey. Power and maintenance count once.
    private const double Machine = 0.1 + 0.2;
    private const double PowerAndMaintenance = 0.1 + 0.3;
    private const double Barriers = (2 * Machine) + 0.05 + 0.1 + PowerAndMaintenance;

    private static readonly Run Gate = Run.Of("gate", PathOf("case.scase"), "--strict", "--format", "json");

    [Theory]
    [InlineData("H01.Top", 0.1 + 0.05 + 0.05)]
    [InlineData("H14.Top", 0.2 + 0.2 + 0.2)]
    [InlineData("Hazards", Hazards)]
    [InlineData("North.Top", Machine + 0.05 + PowerAndMaintenance)]
    [InlineData("South.Top", Machine + 0.1 + PowerAndMaintenance)]
    [InlineData("Barriers", Barriers)]
    [InlineData("Crossing", Hazards + Barriers)]
    public void Doubt_IsTheSumOfThoseBeneath(string name, double percent) =>
        Assert.Equal(percent / 100, (double)Gate.Json["nodes"]![name]!["doubt"]!, 1e-12);

    [Fact]
    public void Gate_Passes_WithAnOwnerForEachOf25Hazards()
    {
        var owners = Gate.Json["nodes"]!.AsObject().Select(node => node.Value!["tags"]?["Owner"]);

        Assert.Equal(0, Gate.Exit);
        Assert.Equal(25, owners.Count(owner => owner is not null));
    }

    [Fact]
    public void Pattern_IsTheOneThatInitWrites() =>
        Assert.Equal(
            Starter.Read("hazard-mitigation.scase"),
            File.ReadAllText(PathOf("patterns/hazard-mitigation.scase"))
        );

    private static string PathOf(string name) => Repository.PathOf($"examples/level-crossing/{name}");
}
