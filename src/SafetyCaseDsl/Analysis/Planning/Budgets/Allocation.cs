using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Analysis.Planning.Budgets;

/// <summary>
/// One offer of each free part, such that they fit the budget. It starts with the doubt spread evenly, and lets pairs
/// of parts trade. That finds the least doubt for two parts, and for any number in a sum whose curves are convex.
/// </summary>
internal sealed class Allocation(Budget budget, List<DoubtCurve> curves)
{
    private const int MostRounds = 20;

    private readonly Dictionary<Element, double> bounds = [];
    private readonly double[] doubts = new double[curves.Count];

    public IReadOnlyDictionary<Element, double> Bounds => bounds;

    /// <summary>Puts each part as near to its own least doubt as all can be. False if no offers fit.</summary>
    public bool Start()
    {
        var offers = curves.ConvertAll(curve => curve.WorthwhileOffers());
        static double Excess(Offer offer, List<Offer> all) => offer.Doubt - all[^1].Doubt;
        var levels = offers.SelectMany(all => all.Select(offer => Excess(offer, all))).Order().ToList();
        bool FitsAt(double level)
        {
            foreach (var (part, all) in offers.Index())
            {
                Take(part, all.First(offer => Excess(offer, all) <= levels[(int)level]));
            }

            return budget.Fits(bounds);
        }

        return FitsAt(Numbers.LeastWhole(-1, levels.Count - 1, FitsAt));
    }

    /// <summary>Whether any trade lowered the doubt.</summary>
    public bool Trade()
    {
        var offers = curves.ConvertAll(curve => curve.WorthwhileOffers());
        var atFirst = doubts.Sum();
        for (var round = 0; round < MostRounds; round++)
        {
            var before = doubts.Sum();
            foreach (var (one, other) in Pairs())
            {
                Trade(one, offers[one], other, offers[other]);
            }

            if (Numbers.AtMost(before, doubts.Sum()))
            {
                break;
            }
        }

        return doubts.Sum() < atFirst;
    }

    /// <summary>Moves each part back towards its present bound, as far as that fits and costs nothing.</summary>
    public void SpareEdits(double negligible)
    {
        foreach (var (part, curve) in curves.Index())
        {
            var chosen = Chosen(part);
            var nearest = curve
                .Offers()
                .Where(offer => offer.Doubt <= chosen.Doubt + negligible)
                .OrderBy(offer => Math.Abs(Math.Log(offer.Bound / curve.Present.Bound)))
                .First(offer => FitsWith(part, offer));
            Take(part, nearest);
        }
    }

    // All pairs of a few parts. Of many, those at a distance of 1, 2, 4 and so on, which still lets any reach any.
    private IEnumerable<(int One, int Other)> Pairs() =>
        from distance in Enumerable.Range(1, curves.Count - 1)
        where curves.Count <= 12 || int.IsPow2(distance)
        from one in Enumerable.Range(0, curves.Count - distance)
        select (one, one + distance);

    // For each offer of the one, only the tightest offer of the other that would be a gain need be tried.
    private void Trade(int one, List<Offer> ofOne, int other, List<Offer> ofOther)
    {
        var best = (One: Chosen(one), Other: Chosen(other));
        var position = 0;
        foreach (var offer in Enumerable.Reverse(ofOne))
        {
            Take(one, offer);
            for (; position < ofOther.Count; position++)
            {
                var answer = ofOther[position];
                if (Numbers.AtMost(best.One.Doubt + best.Other.Doubt, offer.Doubt + answer.Doubt))
                {
                    continue;
                }

                if (!FitsWith(other, answer))
                {
                    break;
                }

                best = (offer, answer);
            }
        }

        Take(one, best.One);
        Take(other, best.Other);
    }

    private bool FitsWith(int part, Offer offer)
    {
        Take(part, offer);
        return budget.Fits(bounds);
    }

    private Offer Chosen(int part) => new(bounds[curves[part].Part], doubts[part]);

    private void Take(int part, Offer offer) => (bounds[curves[part].Part], doubts[part]) = offer;
}
