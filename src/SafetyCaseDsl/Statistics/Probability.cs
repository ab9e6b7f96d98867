namespace SafetyCaseDsl.Statistics;

/// <summary>A probability with its complement, each rounded from the written digits on its own.</summary>
internal readonly record struct Probability(double Value, double Complement)
{
    public Doubt Doubt => new(Complement);

    public static Probability Of(double value) => new(value, 1 - value);
}
