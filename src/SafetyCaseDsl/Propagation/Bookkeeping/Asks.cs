using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation.Rules.Combining;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation.Bookkeeping;

/// <summary>
/// Passes each claim's bound down to the strategies, legs and evidence that must answer it. Null asks for no bound.
/// </summary>
internal static class Asks
{
    private const int MostPerElement = 10_000;

    private static readonly Bound?[] NoBound = [null];

    public static Bound?[][] Of(Argument argument, Func<Element, Facts> factsOf)
    {
        var asks = new Bound?[argument.Elements.Count][];
        for (var position = argument.BottomUp.Length - 1; position >= 0; position--)
        {
            var element = argument.BottomUp[position];
            asks[element.Index] = element switch
            {
                { Carries: false } => NoBound,
                { Kind: ElementKind.Claim } => [factsOf(element).Bound],
                _ => Distinct(element, FromAbove(element)),
            };
        }

        return asks;

        IEnumerable<Bound?> FromAbove(Element element) =>
            argument
                .Graph.LinksTo(element)
                .Where(link => link.Kind == LinkKind.SupportedBy)
                .SelectMany(link => asks[link.Source.Index].Select(ask => Along(link, ask)));

        Bound? Along(Link link, Bound? ask)
        {
            try
            {
                return OwnBound.OrPassedDown(ask, factsOf(link.Source), factsOf(link.Target));
            }
            catch (CalculationException problem)
            {
                throw new EvaluationException(link.Target, problem.Message);
            }
        }
    }

    // Of two asks that differ only by rounding, the stricter stands for both.
    private static Bound?[] Distinct(Element element, IEnumerable<Bound?> asks)
    {
        var distinct = new List<Bound?>();
        foreach (var ask in asks.Distinct().OrderBy(ask => (ask?.Measure, ask?.Value, ask?.Unit)))
        {
            if (distinct is not [.., { } last] || ask is not { } next || !last.IsSame(next))
            {
                distinct.Add(ask);
            }
        }

        if (distinct.Count == 0)
        {
            return NoBound;
        }

        return distinct.Count <= MostPerElement
            ? [.. distinct]
            : throw new EvaluationException(element, "it is asked for over 10,000 different bounds");
    }
}
