using SafetyCaseDsl.Model;
using SafetyCaseDsl.Rounding;

namespace SafetyCaseDsl.Propagation;

/// <summary>Evidence that speaks against the bound of a claim above it.</summary>
/// <param name="Evidence">A prior, or a calculated figure.</param>
/// <param name="Testimony">What it gives at that bound.</param>
/// <param name="WasHidden">Whether another leg would have given the claim less doubt than that.</param>
internal sealed record Dispute(Element Evidence, Testimony Testimony, bool WasHidden)
{
    /// <summary>As a clause.</summary>
    public string Explain()
    {
        var (ask, model) = (Testimony.Ask, Testimony.Model);
        if (model is MarkovModel markov)
        {
            return $"'{Evidence}' calculates {(markov.ShownAs(ask.Measure) with { Unit = ask.Unit }).Write(digits: 3)}, which misses {ask}";
        }

        var left = Show.Confidence(model.Judge(ask, Statistics.Doubt.Total).Doubt.Value, digits: 6);
        return $"the prior of '{Evidence}' gives {ask} a confidence of {left}, which is under 5%";
    }
}
