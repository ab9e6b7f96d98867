using SafetyCaseDsl.Model;
using SafetyCaseDsl.Model.Levers;

namespace SafetyCaseDsl.Analysis.Planning.Budgets;

/// <summary>A bound that a part could take, and the doubt sum that it would then have.</summary>
internal readonly record struct Offer(double Bound, double Doubt);

/// <summary>
/// A part's doubt against its bound, as far as it has been tried. Tests make it smooth, and a belief or a calculated
/// figure makes it jump, so it is tried most where it changes most.
/// </summary>
internal sealed class DoubtCurve
{
    private const int Decades = 6;

    // Stands for the doubt at a barred bound, so that the edge of what is barred is found as a jump is.
    private const double Barred = 10;

    private static readonly Grid Grid = new(Budget.Digits);

    // By place in the grid; null where the bound is barred.
    private readonly SortedList<double, Offer?> tried = [];
    private readonly double size;
    private readonly double negligible;
    private readonly double first;
    private readonly double last;

    /// <param name="part">A bounded claim.</param>
    /// <param name="present">Its bound and doubt today.</param>
    /// <param name="negligible">A doubt too small to move a bound for.</param>
    public DoubtCurve(Element part, Offer present, double negligible)
    {
        (Part, Present, this.negligible) = (part, present, negligible);
        size = Bound.SizeOf(part.Facts.Bound!.Value.Unit);
        var ceiling = Math.Min(part.Facts.AtWorst ?? double.PositiveInfinity, part.Facts.Bound.Value.Ceiling);
        first = PlaceOf(present.Bound) - (Decades * Grid.PerDecade);
        last = PlaceOf(Math.Min(ceiling, present.Bound * Math.Pow(10, Decades))) - 1;
    }

    public Element Part { get; }

    public Offer Present { get; }

    public double BoundAt(double place) => Grid.At(place) * size;

    /// <param name="place">What was tried.</param>
    /// <param name="doubt">Null if the bound is barred.</param>
    public void Record(double place, double? doubt) =>
        tried[place] = doubt is { } sum ? new Offer(BoundAt(place), sum) : null;

    /// <summary>The next place that would tell most of its shape; null if none would.</summary>
    public double? NextAnywhere()
    {
        if (Untried([last, first, PlaceOf(Present.Bound)]) is { } start)
        {
            return start;
        }

        var least = tried.Values.Min(offer => offer?.Doubt ?? Barred);
        double Height(int index) => Math.Log((tried.Values[index]?.Doubt ?? Barred) - least + (100 * negligible));
        var (steepest, next) = (0.01, (double?)null);
        for (var index = 1; index < tried.Count; index++)
        {
            var (left, right) = (tried.Keys[index - 1], tried.Keys[index]);
            var drop = Math.Abs(Height(index - 1) - Height(index));
            if (right - left > 1 && drop > steepest)
            {
                (steepest, next) = (drop, Math.Floor((left + right) / 2));
            }
        }

        return next;
    }

    /// <summary>The next place within so many of a bound; null if all are tried.</summary>
    public double? NextNear(double bound, int places)
    {
        var middle = PlaceOf(bound);
        return Untried(Enumerable.Range(-places, (2 * places) + 1).Select(offset => middle + offset));
    }

    /// <summary>All that may be proposed, the tightest first.</summary>
    public List<Offer> Offers() => [.. tried.Values.OfType<Offer>().Prepend(Present).OrderBy(offer => offer.Bound)];

    /// <summary>The offers whose looser bound buys less doubt.</summary>
    public List<Offer> WorthwhileOffers()
    {
        var worthwhile = new List<Offer>();
        foreach (var offer in Offers())
        {
            if (worthwhile.Count == 0 || offer.Doubt < worthwhile[^1].Doubt - negligible)
            {
                worthwhile.Add(offer);
            }
        }

        return worthwhile;
    }

    private double PlaceOf(double bound) => Grid.IndexBelow(bound / size);

    private double? Untried(IEnumerable<double> places) =>
        places
            .Where(place => place >= first && place <= last && !tried.ContainsKey(place))
            .Select(place => (double?)place)
            .FirstOrDefault();
}
