using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Model;

/// <summary>A step of a derivation: what is found, and the formula with its inputs.</summary>
internal sealed record Working(string Label, string Text)
{
    /// <summary>Enough digits to recompute a figure from those beneath it.</summary>
    public const int Digits = 6;

    // The labels that every kind of evidence uses.
    public const string OfModel = "Model";
    public const string OfDoubt = "Model's doubt";
    public const string OfMean = "Model's mean";

    private const int MostNamed = 12;

    public static Working NotAsked { get; } =
        new(OfModel, "Nothing asks this evidence for a bound, so it gives no figure.");

    public static string Number(double value) => Show.Up(value, Digits);

    /// <summary>The parts of a volume.</summary>
    public static string Weighted(IEnumerable<(string Name, double Weight, double Volume)> parts) =>
        Phrase.Some(
            [
                .. parts.Select(part =>
                    $"{part.Name} {Show.Down(part.Volume, Digits)} (weight {Show.Stated(part.Weight)})"
                ),
            ],
            MostNamed
        );
}
