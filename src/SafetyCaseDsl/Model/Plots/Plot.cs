using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Model.Plots;

/// <summary>A picture of a model, and a few of its values for readers who get no picture.</summary>
internal sealed record Plot(string Title, Chart Chart, string[] Columns, IReadOnlyList<string[]> Rows);

/// <summary>What a picture shows. How it looks is up to the report.</summary>
/// <param name="Across">The axis at the bottom.</param>
/// <param name="Up">The axis at the left; null for bars, whose names stand there.</param>
/// <param name="Shapes">In the order of the legend.</param>
internal sealed record Chart(Scale Across, Scale? Up, IReadOnlyList<ChartShape> Shapes);

/// <summary>An axis.</summary>
internal sealed record Scale(string Title, double From, double To, bool IsLogarithmic)
{
    public Func<double, string> Label { get; init; } = Show.Stated;

    /// <summary>Whole decades, with a margin round these values.</summary>
    public static Scale Around(string title, IReadOnlyCollection<double> values) =>
        new(title, DecadeBelow(values.Min() / 1.2), DecadeAbove(values.Max() * 1.2), IsLogarithmic: true);

    public static double DecadeBelow(double value) => Math.Pow(10, Math.Floor(Math.Log10(value)));

    public static double DecadeAbove(double value) => Math.Pow(10, Math.Ceiling(Math.Log10(value)));

    /// <summary>Both ends and the points between them, at so many equal steps of a logarithmic axis.</summary>
    public static IEnumerable<double> Spread(double from, double to, int steps) =>
        Enumerable
            .Range(0, steps + 1)
            .Select(step => Math.Exp(Math.Log(from) + ((Math.Log(to) - Math.Log(from)) * step / steps)));
}

internal abstract record ChartShape;

internal sealed record Curve(string Title, IReadOnlyList<(double X, double Y)> Points) : ChartShape
{
    /// <summary>A level line across a whole axis.</summary>
    public static Curve Level(string title, double y, Scale across) => new(title, [(across.From, y), (across.To, y)]);
}

internal sealed record Spot(string Title, double X, double Y) : ChartShape;

/// <summary>An upright stripe, with its title at the given height.</summary>
internal sealed record Band(string Title, double From, double To, double TitleAt, bool IsShaded) : ChartShape;

/// <summary>A level stripe, with its title at the given place along it.</summary>
internal sealed record LevelBand(string Title, double From, double To, double TitleAt, bool IsShaded) : ChartShape
{
    /// <summary>The bands of low demand that lie within an axis of pfds.</summary>
    public static IEnumerable<LevelBand> OfSils(Scale across, Scale up) =>
        from level in SilBands.Levels
        let top = SilBands.Bound(level, onDemand: true)
        where Numbers.AtMost(top, up.To) && Numbers.AtMost(up.From, top / 10)
        let titleAt = across.From + (0.93 * (across.To - across.From))
        select new LevelBand($"SIL {level}", top / 10, top, titleAt, IsShaded: level % 2 == 0);
}

internal sealed record Bars(IReadOnlyList<(string Name, double Value)> Values) : ChartShape;
