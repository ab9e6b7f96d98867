using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation.Bookkeeping;
using SafetyCaseDsl.Propagation.Rules.BadNews;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Propagation;

internal enum TermKind
{
    /// <summary>No doubt: records that a ledger takes this leg, or that a set holds this element.</summary>
    Marker,

    /// <summary>An assumption's or evidence's own doubt, or a defeater's likelihood.</summary>
    Own,

    /// <summary>Evidence about a bound, at one bound.</summary>
    AtBound,

    /// <summary>Evidence whose model shows a weaker bound than the one asked.</summary>
    FallsShort,

    Reasoning,
    Undeveloped,
    Defeated,
    Unsupported,

    /// <summary>A bound is asked, and only words support it.</summary>
    NoCarrier,

    /// <summary>The supporting claim, or the combination of several, is weaker than the bound asked.</summary>
    TooWeak,

    OverLimit,

    /// <summary>A SIL is claimed that the architecture beneath does not allow.</summary>
    OverSilLimit,

    Contradicted,
    FailedTest,

    /// <summary>A bounded claim beneath a 'combine' is left out of it.</summary>
    DroppedPart,

    /// <summary>Failures of the whole contradict the bound that its parts add up to.</summary>
    Refuted,

    /// <summary>What SLIM leaves of a weighed step, at its expected volume.</summary>
    Weighed,

    /// <summary>What a second opinion adds to a derived doubt.</summary>
    Reassessed,

    /// <summary>What it adds to a doubt that is all the element's own.</summary>
    ReassessedOwn,

    /// <summary>What it adds to the doubt in a step of reasoning.</summary>
    ReassessedReasoning,

    /// <summary>
    /// Independent legs all fail by their private doubts. It stays last: see the keys in <see cref="Topology"/>.
    /// </summary>
    Product,
}

/// <summary>One source of doubt with its size.</summary>
/// <param name="Key">The same for the same doubt, along whichever path it arrives.</param>
/// <param name="Kind">What could go wrong.</param>
/// <param name="Element">Where.</param>
/// <param name="Size">The chance of it.</param>
internal sealed record Term(long Key, TermKind Kind, Element Element, double Size)
{
    /// <summary>What only some kinds have; kept apart because there is a term for nearly every element.</summary>
    public TermDetail? Detail { get; init; }

    /// <summary>
    /// It is the chance that the claim itself is false, prior and all. That is one event in every leg, so independence
    /// never multiplies it.
    /// </summary>
    public bool IsAlwaysShared =>
        Kind is TermKind.AtBound or TermKind.FallsShort or TermKind.Weighed or TermKind.Reassessed;
}

/// <param name="Ask">The bound that was asked.</param>
/// <param name="Shown">The bound that was shown instead.</param>
internal record TermDetail(Bound? Ask, Bound? Shown = null);

/// <param name="Factors">Each leg with its private terms.</param>
/// <param name="Origins">Markers of all the elements that the factors come from.</param>
internal sealed record ProductDetail(IReadOnlyList<(Element Leg, Ledger Private)> Factors, Ledger Origins)
    : TermDetail(Ask: null);

/// <param name="Testimony">What the evidence gives at the bound, and how.</param>
internal sealed record EvidenceDetail(Testimony Testimony) : TermDetail(Testimony.Ask);

/// <param name="Claimed">The bound of the SIL.</param>
/// <param name="Limiting">The evidence whose architecture allows less.</param>
internal sealed record SilLimitDetail(Bound Claimed, IReadOnlyList<Element> Limiting) : TermDetail(Claimed)
{
    public string Explain() => Phrase.Some([.. Limiting.Select(LimitOf)], 5);

    private static string LimitOf(Element evidence) =>
        evidence.Facts.Model!.SilLimit is > 0 and var limit
            ? $"'{evidence}' allows only SIL {limit}"
            : $"'{evidence}' allows no SIL";
}

/// <param name="Derived">The bound that the parts make.</param>
/// <param name="Contradiction">Why it cannot be believed.</param>
internal sealed record RefutationDetail(Bound Derived, Contradiction Contradiction) : TermDetail(Derived)
{
    public string Explain() => Contradiction.Explain(Derived with { Value = Show.RoundUp(Derived.Value, 6) });
}
