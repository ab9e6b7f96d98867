using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Syntax;

namespace SafetyCaseDsl.Checking;

/// <summary>Checks a written number's unit and range. Null means that an error was reported.</summary>
internal sealed class Values(DiagnosticBag diagnostics)
{
    private const double LargestCount = 1e18;

    public Probability? Probability(Quantity written, string what)
    {
        if (!HasUnit(written, what, "as 0.99 or 99%", Unit.None, Unit.Percent))
        {
            return null;
        }

        var number = written.Unit == Unit.Percent ? written.Number.Hundredth : written.Number;
        var complement = number.Complement;
        if (number.Digits.Sign < 0 || complement.Digits.Sign < 0)
        {
            diagnostics.Add(
                written.Unit == Unit.None && number.Value is > 1 and <= 100
                    ? Problem.PercentForgotten(written.At)
                    : Problem.OutOfRange(written.At, what, "from 0 to 1, or from 0% to 100%")
            );
            return null;
        }

        if (!complement.IsRepresentable)
        {
            diagnostics.Add(Problem.UnrepresentableNumber(written.At));
            return null;
        }

        return new Probability(number.Value, complement.Value);
    }

    public double? Positive(Quantity written, string what) => Plain(written, what, value => value > 0, "above 0");

    public double? NotNegative(Quantity written, string what) => Plain(written, what, value => value >= 0, "0 or more");

    public double? Count(Quantity written, string what)
    {
        if (written.At.Text.Split(' ')[0] is [.., '.', '0', '0', '0'])
        {
            diagnostics.Add(Problem.PointInCount(written.At with { Length = written.At.Text.Split(' ')[0].Length }));
            return null;
        }

        return Plain(
            written,
            what,
            value => value is >= 0 and <= LargestCount && double.IsInteger(value),
            "a whole number from 0 to 1e18"
        );
    }

    public double? Plain(Quantity written, string what, Func<double, bool> fits, string range) =>
        HasUnit(written, what, "as a plain number", Unit.None)
            ? InRange(written.Number.Value, written, what, fits, range)
            : null;

    public double? PerHour(Quantity written, string what) =>
        OfTime(written, what, Dimension.PerTime, "with 'per hour', 'per year' or 'FIT'");

    public double? Hours(Quantity written, string what) =>
        OfTime(written, what, Dimension.Time, "in 'hours' or 'years'");

    /// <summary>The measure that a keyword means with this value: a rate or a risk may be over distance.</summary>
    public static Measure MeasureOf(Measure keyword, Quantity written) =>
        (keyword, written.Unit.IsOfDistance()) switch
        {
            (Measure.Rate, true) => Measure.RatePerKm,
            (Measure.Risk, true) => Measure.RiskPerKm,
            _ => keyword,
        };

    /// <summary>A value of a measure, as <see cref="Bound.Value"/> holds it.</summary>
    public double? Of(Measure measure, Quantity written) =>
        measure switch
        {
            Measure.Pfd => HasUnit(
                written,
                "a pfd",
                "as a plain number, or use 'pfh' or 'rate'",
                Unit.None,
                Unit.Percent
            )
                ? InRange(
                    (written.Unit == Unit.Percent ? written.Number.Hundredth : written.Number).Value,
                    written,
                    "a pfd",
                    value => value is > 0 and <= 1,
                    "above 0 and at most 1"
                )
                : null,
            Measure.Mtbhe => 1 / Hours(written, "an mtbhe"),
            _ when measure.IsOverDistance() => PerKm(written, $"a {measure.Keyword()}"),
            _ => PerHour(written, $"a {measure.Word()}"),
        };

    /// <summary>A further value on a bounded claim. Beside a bound per year, a bare number could mean either.</summary>
    public double? Beside(Bound bound, Measure measure, Quantity written)
    {
        if (measure != Measure.Pfd && !bound.OverDistance && written.Unit.IsOfDistance())
        {
            diagnostics.Add(
                Problem.DistanceAndTime(written.At, $"'{written.At.Text}'", "the figure that it goes with")
            );
            return null;
        }

        var isClear = written.Unit != Unit.None || bound.OverDistance || bound.Unit.Size() == 1;
        return isClear || HasUnit(written, $"a claim in '{bound.Unit.Word()}'", "with its unit")
            ? Of(measure, written)
            : null;
    }

    public Bound? Bound(BoundSyntax written)
    {
        if (written is ComparisonSyntax comparison && IsFloor(comparison))
        {
            diagnostics.Add(
                Problem.WrongSign(
                    written.At,
                    $"a bound on {comparison.Measure.Word()}",
                    comparison.Sign == Sign.AtMost ? ">=" : "<="
                )
            );
            return null;
        }

        return BoundOrFloor(written);
    }

    /// <summary>Or in days, weeks or months, beside which a bare number misleads in the same way.</summary>
    public static bool IsInYears(Quantity written) =>
        written.Unit.Measures() is Dimension.Time or Dimension.PerTime
        && written.Unit != Unit.Fit
        && written.Unit.Size() != 1;

    public static Years YearsIn(BoundSyntax? written) =>
        written is ComparisonSyntax comparison && IsInYears(comparison.Value) ? Years.Throughout : Years.None;

    public static bool IsFloor(BoundSyntax? written) =>
        written is ComparisonSyntax comparison
        && (comparison.Sign == Sign.AtMost) == (comparison.Measure == Measure.Mtbhe);

    public Bound? BoundOrFloor(BoundSyntax written) =>
        written switch
        {
            SilSyntax sil => Targets.Of(sil, diagnostics),
            TargetSyntax target => Targets.Of(target, diagnostics),
            _ => Compared((ComparisonSyntax)written),
        };

    public bool HasUnit(Quantity written, string what, string advice, params ReadOnlySpan<Unit> allowed)
    {
        var fits = allowed.Contains(written.Unit);
        if (!fits)
        {
            diagnostics.Add(Problem.WrongUnit(written.At, what, advice));
        }

        return fits;
    }

    private Bound? Compared(ComparisonSyntax written)
    {
        var measure = MeasureOf(written.Measure, written.Value);
        return Of(measure, written.Value) is { } number
            ? new Bound(measure, number, measure == Measure.Pfd ? Unit.None : written.Value.Unit)
            : null;
    }

    private double? OfTime(Quantity written, string what, Dimension wanted, string advice)
    {
        if (written.Unit.IsOfDistance())
        {
            diagnostics.Add(Problem.DistanceForTime(written.At, what));
            return null;
        }

        return written.Unit.Measures() == wanted || HasUnit(written, what, advice, Unit.None)
            ? AboveZero(written, what)
            : null;
    }

    // A bare number is per hour everywhere else, and so will not do.
    private double? PerKm(Quantity written, string what)
    {
        if (written.Unit.Measures() != Dimension.PerDistance)
        {
            diagnostics.Add(Problem.NotPerDistance(written.At));
            return null;
        }

        return AboveZero(written, what);
    }

    private double? AboveZero(Quantity written, string what) =>
        InRange(
            written.Number.Value * Model.Bound.SizeOf(written.Unit),
            written,
            what,
            value => value is >= 1e-300 and <= Numbers.Largest,
            "above 0"
        );

    private double? InRange(double value, Quantity written, string what, Func<double, bool> fits, string range)
    {
        if (fits(value))
        {
            return value;
        }

        diagnostics.Add(Problem.OutOfRange(written.At, what, range));
        return null;
    }
}
