using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Model;

/// <summary>"The measure is at most this."</summary>
/// <param name="Measure">What is bounded.</param>
/// <param name="Value">
/// A probability, or a figure per hour or km. Lower is better, so an mtbhe is held as its reciprocal.
/// </param>
/// <param name="Unit">The unit that the author wrote, for showing it.</param>
internal readonly record struct Bound(Measure Measure, double Value, Unit Unit = Unit.None)
{
    /// <summary>
    /// The level that the author wrote. A bound that is made from this one keeps it, whatever its value.
    /// </summary>
    public Target? Origin { private get; init; }

    /// <summary>The SIL, ASIL or PL as which this very bound was written; null if it was written as a number.</summary>
    public Target? WrittenAs => Origin?.Value == Value ? Origin : null;

    public bool IsWrittenAsSil => WrittenAs?.Scale == TargetScale.Sil;

    /// <summary>Whether it may be spoken of in SILs. An ASIL or a PL is no SIL, even where the figures agree.</summary>
    public bool HasSils => Measure.HasSils() && Origin is null or { Scale: TargetScale.Sil };

    /// <summary>With its ASIL or PL, if it was written as one: "ASIL D, pfh &lt;= 1e-8 per hour".</summary>
    public string AsClaimed => WrittenAs is { Scale: not TargetScale.Sil } target ? $"{target}, {this}" : ToString();

    public bool OnDemand => Measure == Measure.Pfd;

    public bool OverDistance => Measure.IsOverDistance();

    public double Ceiling => OnDemand ? 1 : double.PositiveInfinity;

    /// <summary>The value as a reader expects it: in hours, for an mtbhe.</summary>
    public double Natural => Measure == Measure.Mtbhe ? 1 / Value : Value;

    /// <summary>The highest SIL that it meets; 0 for none, or for a measure that implies none.</summary>
    public int Sil => HasSils ? SilBands.LevelOf(Value, OnDemand) : 0;

    public string SilWords => Sil == 0 ? "" : $"SIL {Sil} {DemandWord} demand";

    /// <summary>Whether a bound on one measure is also one on another.</summary>
    public static bool Shows(Measure shown, Measure asked) =>
        shown == asked || (shown == Measure.Rate && asked is Measure.Pfh or Measure.Mtbhe);

    /// <summary>What one of a unit is per hour or km, or in hours or km.</summary>
    public static double SizeOf(Unit unit) => unit.Size();

    public bool Meets(Bound ask) => Numbers.AtMost(Value, ask.Value);

    public bool IsSame(Bound other) => Measure == other.Measure && Meets(other) && other.Meets(this);

    /// <summary>A mean of this measure, rounded up, in the author's unit. That of an mtbhe is a rate.</summary>
    public string ShowMean(double mean, int digits = 3)
    {
        if (double.IsInfinity(mean))
        {
            return Show.Up(mean);
        }

        if (OnDemand)
        {
            return Show.Up(mean, digits);
        }

        return Measure == Measure.Mtbhe
            ? $"{Show.Up(mean, digits)} {Unit.PerHour.Word()}"
            : ShownUnit.After(Show.Up(mean / SizeOf(Unit), digits));
    }

    /// <summary>The bound as a statement of the language, rounded so as not to flatter.</summary>
    public string Write(int digits) =>
        Measure == Measure.Mtbhe
            ? $"mtbhe >= {Show.Down(Natural / SizeOf(Unit), digits)} {ShownUnit.Word()}"
            : $"{Measure.Keyword()} <= {ShowMean(Value, digits)}";

    public override string ToString() => Write(digits: 6);

    private string DemandWord => OnDemand ? "low" : "high";

    private Unit ShownUnit =>
        (Unit, Measure) switch
        {
            (Unit.None, Measure.Mtbhe) => Unit.Hours,
            (Unit.None, _) => OverDistance ? Unit.PerKm : Unit.PerHour,
            _ => Unit,
        };
}
