namespace SafetyCaseDsl.Statistics;

/// <summary>The chance that a statement is false, kept as such so that 1e-20 survives.</summary>
internal readonly record struct Doubt(double Value)
{
    public static Doubt None => new(0);

    public static Doubt Total => new(1);

    public double Value { get; } =
        Value >= 0 ? Math.Min(1, Value) : throw new CalculationException("a doubt came out as no number");

    public double Confidence => 1 - Value;

    public bool IsTotal => Value >= 1;

    /// <summary>A doubt that is above zero in theory, and stays so where a double underflows.</summary>
    public static Doubt Positive(double value) => new(Numbers.AboveZero(value));

    /// <summary>
    /// The mean of a measure that is <paramref name="value"/> unless this doubt comes true: Bloomfield's x + y − xy.
    /// </summary>
    public double Plug(double value, double ceiling) =>
        Value switch
        {
            0 => value,
            1 => ceiling,
            var x => ((1 - x) * value) + (x * ceiling),
        };
}
