namespace SafetyCaseDsl.Tests.Cli;

/// <summary>examples/overpressure-trip, against the formulas of IEC 61508-6 for each vote, written out.</summary>
public sealed class OverpressureTripTests
{
    private const double Year = 8760;

    private static readonly Run Gate = Run.Of(
        "gate",
        Repository.PathOf("examples/overpressure-trip/case.scase"),
        "--strict",
        "--format",
        "json"
    );

    [Fact]
    public void Trip_IsTheSumOfItsSubsystemsAndItsSoftware()
    {
        static double SensorDown(int k) => ((5 * ((Year / k) + 8)) + (8 * 8)) / 13;
        static double ValveDown(int k) => (0.9 * Year / k) + (0.1 * 10 * Year / k) + 48;
        var sensors =
            (6 * Math.Pow((0.9 * 5e-7) + (0.95 * 8e-7), 2) * SensorDown(2) * SensorDown(3))
            + (0.1 * 5e-7 * ((Year / 2) + 8))
            + (0.05 * 8e-7 * 8);
        var logic = (2e-8 * ((5 * Year / 2) + 8)) + (1.5e-6 * 8);
        var valves = (2 * Math.Pow(0.9 * 2e-6, 2) * ValveDown(2) * ValveDown(3)) + (0.1 * 2e-6 * ValveDown(2));

        Assert.Equal(sensors + logic + valves + 1e-3, Derived("Trip"), 1e-12);
    }

    [Fact]
    public void Rupture_IsTheProductOfItsLayers_WithTheAllowanceForAgeing()
    {
        // The operator is steady, the relief valve's pfd grows as t and the trip's as t². Over a test interval,
        // the average of 1 · 2t · 3t² is 6/4.
        const double PerYear = 0.1 * 0.1 * 1e-2 * 1e-2 * 6 / 4;

        Assert.Equal(PerYear, Derived("Rupture") * Year, 1e-15);
    }

    [Fact]
    public void Gate_Passes_WithTheSumOfTheDoubts()
    {
        const double Trip = 0.005 + 0.005 + 0.01 + 0.01;

        Assert.Equal(0, Gate.Exit);
        Assert.Equal(0.01 + 0.01 + Trip + 0.005 + 0.01, (double)Gate.Json["nodes"]!["Rupture"]!["doubt"]!, 1e-12);
    }

    private static double Derived(string name) => (double)Gate.Json["nodes"]![name]!["figures"]!["derived"]!;
}
