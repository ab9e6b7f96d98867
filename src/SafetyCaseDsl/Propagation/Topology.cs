using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Syntax;

namespace SafetyCaseDsl.Propagation;

/// <summary>What follows from the links alone, and so holds for every "what if": the terms' keys, and who reaches whom.</summary>
internal sealed class Topology
{
    // A key is, from the top: the element whose range it lies in, the element that it belongs to, its kind, a serial number.
    private const int SerialBits = 19;
    private const int KindBits = 4;
    private const int ElementBits = 20;
    private const int HomeShift = ElementBits + KindBits + SerialBits;

    private readonly Argument argument;
    private readonly Dominance dominance;

    // Only for what lies beneath independent legs: markers of the element and of all that it reaches.
    private readonly Dictionary<Element, Ledger> reach = [];

    public Topology(Argument argument)
    {
        this.argument = argument;
        dominance = new(argument);
        var independent = ArgumentGraph.Beneath(
            argument.Graph.Links.Where(link => link.Kind == LinkKind.IndependentBecause).SelectMany(link => link.Source.Legs)
        );
        foreach (var element in argument.BottomUp.Where(independent.Contains))
        {
            reach[element] = element.Links.Where(link => link.Counts).Aggregate(Marker(element), (all, link) => all + reach[link.Target]);
        }
    }

    public Ledger Reach(Element leg) => reach[leg];

    public int OrderOf(Element element) => dominance.NumberOf(element);

    public Ledger Marker(Element element) => new(Term(element, TermKind.Marker, Doubt.None));

    public Term Term(Element element, TermKind kind, Doubt size, int serial = 0, TermDetail? detail = null)
    {
        // Outer independent legs treat a product by where its factors come from, so it lies in a range that holds them all.
        var home =
            detail is ProductDetail product && reach.ContainsKey(element)
                ? dominance.NumberAbove(product.Origins.Terms().Select(origin => origin.Element).Append(element))
                : OrderOf(element);
        return serial < 1 << SerialBits
            ? new(
                ((long)home << HomeShift) | ((long)OrderOf(element) << (KindBits + SerialBits)) | ((long)kind << SerialBits) | (long)serial,
                kind,
                element,
                size.Value
            )
            {
                Detail = detail,
            }
            : throw new CalculationException("it is asked for too many different bounds");
    }

    /// <param name="element">Whose ledgers are being chosen.</param>
    /// <param name="asks">How many bounds it is asked for. With several, its terms can meet again in a parent.</param>
    public Scope ScopeOf(Element element, int asks) =>
        new(
            (long)OrderOf(element) << HomeShift,
            asks > 1 ? -1 : ((long)(dominance.LastNumberBeneath(element) + 1) << HomeShift) - 1,
            reach.Count > 0 && reach.ContainsKey(element),
            argument.Graph.LinksTo(element).Count == 0
        );
}

/// <summary>What the rest of the case could still do with an element's ledgers.</summary>
/// <param name="FirstKey">The start of the terms that can arrive only through this element.</param>
/// <param name="LastKey">Their end.</param>
/// <param name="MayBeMultiplied">Whether it lies beneath independent legs.</param>
/// <param name="IsFinal">Whether nothing uses it, so that only its best ledger matters.</param>
internal readonly record struct Scope(long FirstKey, long LastKey, bool MayBeMultiplied, bool IsFinal);
