using MathNet.Numerics.Integration;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Evidence.Priors;

/// <summary>
/// Integrates exp(f) for a concave f, in logarithms and to a relative precision. It works outward from the peak, which
/// a fixed grid would miss when the data sit far from the prior.
/// </summary>
internal sealed class LogConcave
{
    private const double Precision = 1e-9;
    private const double NegligibleDrop = 45;
    private const double BeyondDoubles = 800;
    private const int MostHalvings = 16;

    private static readonly GaussLegendreRule Rule = new(0, 1, 12);

    private readonly Func<double, double> f;

    public LogConcave(Func<double, double> f, double low, double high)
    {
        this.f = f;
        var golden = (Math.Sqrt(5) - 1) / 2;
        for (var round = 0; round < 80; round++)
        {
            var (left, right) = (high - (golden * (high - low)), low + (golden * (high - low)));
            (low, high) = f(left) >= f(right) ? (low, right) : (left, high);
        }

        Peak = (low + high) / 2;
    }

    public double Peak { get; }

    /// <summary>ln ∫ exp(f) between two points, which may be infinite.</summary>
    public double LogIntegral(double from, double to)
    {
        var top = Math.Clamp(Peak, from, to);
        var height = f(top);
        if (from == to || height < f(Peak) - BeyondDoubles)
        {
            return double.NegativeInfinity;
        }

        var area = Side(top, height, -1, top - from) + Side(top, height, 1, to - top);
        return area > 0 && double.IsFinite(area + height) ? height + Math.Log(area) : throw NotConverged();
    }

    private static double Panel(Func<double, double> g, double from, double to)
    {
        var sum = 0.0;
        for (var node = 0; node < Rule.Order; node++)
        {
            sum += Rule.GetWeight(node) * g(from + ((to - from) * Rule.GetAbscissa(node)));
        }

        return sum * (to - from);
    }

    private static double Refine(
        Func<double, double> g,
        double from,
        double to,
        double whole,
        double tolerance,
        int halvings
    )
    {
        var middle = (from + to) / 2;
        var (left, right) = (Panel(g, from, middle), Panel(g, middle, to));
        if (Math.Abs(left + right - whole) <= tolerance)
        {
            return left + right;
        }

        return halvings == MostHalvings || double.IsNaN(whole)
            ? throw NotConverged()
            : Refine(g, from, middle, left, tolerance, halvings + 1)
                + Refine(g, middle, to, right, tolerance, halvings + 1);
    }

    private static CalculationException NotConverged() => new("the integral of the posterior does not converge");

    private double Side(double top, double height, int direction, double length)
    {
        double Drop(double distance) => height - f(top + (direction * distance));
        double Scaled(double distance) => Math.Exp(-Drop(distance));
        if (length < 1e-12)
        {
            return length;
        }

        var width = Math.Min(1, length);
        while (Drop(width) > 2 && width > 1e-13)
        {
            width /= 2;
        }

        var (area, reached) = (0.0, 0.0);
        while (reached < length && (reached == 0 || Drop(reached) < NegligibleDrop))
        {
            var next = Math.Min(length, reached + Math.Max(width, reached));
            area += Refine(Scaled, reached, next, Panel(Scaled, reached, next), Precision * Math.Max(width, area), 0);
            reached = next < 1e6 ? next : throw NotConverged();
        }

        return area;
    }
}
