using SafetyCaseDsl.Model;

namespace SafetyCaseDsl.Propagation.Rules.Combining;

/// <summary>Evidence that is a part of 'combine' is asked for its own bound: its figure, or its one belief.</summary>
internal static class OwnBound
{
    /// <summary>What a step asks of a support: that own bound, or else the step's ask after any discount.</summary>
    public static Bound? OrPassedDown(Bound? ask, Facts step, Facts support) =>
        (ask, step.Combination, support.Model) is ({ } asked, { } how, { CanBePart: true } model)
            ? model.AsPart(how.WantedOfParts(asked.Measure))
            : Discount.PassedDown(ask, step);

    /// <summary>Whether evidence is asked this only because it is its own bound.</summary>
    public static bool Is(Bound ask, Element evidence) =>
        evidence.IsEvidencePart && evidence.Facts.Model!.AsPart(ask.Measure) == ask;
}
