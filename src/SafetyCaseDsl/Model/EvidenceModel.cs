using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model.Levers;
using SafetyCaseDsl.Model.Plots;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Model;

/// <summary>What a piece of evidence gives when asked for a bound.</summary>
/// <param name="Doubt">In the bound.</param>
/// <param name="Mean">Of the measure.</param>
/// <param name="FallsShort">Whether the model's own figure misses the bound, however sure the model is.</param>
internal readonly record struct Judgement(Doubt Doubt, double Mean, bool FallsShort = false);

/// <summary>
/// One paper's way from evidence to a doubt: all that the later stages know of a kind of evidence. Each kind has its
/// folder in Evidence.
/// </summary>
internal abstract class EvidenceModel
{
    // What it is.

    /// <summary>The measure that it speaks of; null if it fits any.</summary>
    public abstract Measure? Measure { get; }

    /// <summary>The measure that it answers in, for a model that has several.</summary>
    public virtual Measure? MeasureFor(Measure wanted) => Measure;

    /// <summary>Whether it has one bound of its own, and so may be a part of 'combine' as it stands.</summary>
    public virtual bool CanBePart => false;

    /// <summary>
    /// For a model of proof-tested hardware: the power of time that its pfd grows with between tests.
    /// </summary>
    public virtual double? Degree => null;

    /// <summary>The highest SIL that its architecture allows; null if that is not known.</summary>
    public virtual int? SilLimit => null;

    /// <summary>What a SIL verification sheet shows of it; null unless it models proof-tested hardware.</summary>
    public virtual TestedHardware? Hardware => null;

    public virtual bool IsAboutBound => true;

    /// <summary>Whether it is trusted as far as the evidence's 'confidence', and computes none of its own.</summary>
    public virtual bool TakesConfidence => false;

    /// <summary>Whether it holds anyone's judgement, and is not just a record.</summary>
    public virtual bool IsJudgement => true;

    /// <summary>Whether its rate holds for a limited time, and so shows no mtbhe.</summary>
    public virtual bool HoldsForMissionOnly => false;

    public virtual Observation? Seen => null;

    /// <summary>The measure is surely no better than this.</summary>
    public virtual double Floor => 0;

    /// <summary>Whether it says enough of the measure to speak against a bound, and not only for one.</summary>
    public virtual bool MayDispute => false;

    // What it gives.

    public virtual double Volume => 1;

    /// <summary>Its doubt where no bound is asked of it.</summary>
    public virtual Doubt DoubtWithoutBound => Doubt.Total;

    /// <summary>The model's own results, by their names in the JSON output.</summary>
    public abstract IEnumerable<(string Name, double Value)> Figures { get; }

    /// <param name="ask">The bound in question.</param>
    /// <param name="stated">The doubt in the evidence's own 'confidence', for a model that takes one.</param>
    public abstract Judgement Judge(Bound ask, Doubt stated);

    /// <summary>The one bound that it shows, for a model that can fall short of an ask.</summary>
    public virtual Bound? ShownFor(Bound ask) => null;

    /// <summary>Its own bound, in <see cref="MeasureFor"/>; null unless it <see cref="CanBePart"/>.</summary>
    public virtual Bound? AsPart(Measure wanted) => null;

    /// <summary>The figure that it calculates for a measure; null if it calculates none.</summary>
    public virtual double? Calculated(Measure measure) => null;

    /// <summary>Why it disputes a bound, as a clause; null if it does not.</summary>
    public virtual string? Dispute(Element evidence, Bound bound) => null;

    /// <summary>The model as which it takes part when the failures of its peers are joined to it.</summary>
    public abstract TestableModel AsTestable(Bound ask, Doubt stated);

    // What it says.

    /// <summary>What it rests on, in a few words, for the register of evidence.</summary>
    public abstract string Basis { get; }

    /// <summary>The headings under which a report lists it as taken on trust.</summary>
    public virtual IEnumerable<string> TakenOnTrust => [];

    /// <summary>Why its volume is under 1, as a clause.</summary>
    public virtual string? Gap => null;

    /// <summary>A sentence on how it could outlive the failures of its peers.</summary>
    public virtual string? AdviceOnFailures => null;

    /// <summary>Why it leaves doubt, as a clause; null if it has no words of its own for that.</summary>
    /// <param name="ask">Null if no bound is asked of it.</param>
    public abstract string? Cause(Bound? ask);

    /// <summary>Its own words for the model of <see cref="AsTestable"/>, where that is not itself.</summary>
    public virtual string? DescribeAsTestable(Bound ask, Doubt stated) => null;

    /// <summary>Why endless clean tests still leave it this doubt, as a clause; null if they would not.</summary>
    public virtual string? WhyTestingStalls(Doubt left) => null;

    /// <summary>The error, if it cannot be asked for this measure though the measures agree.</summary>
    public virtual Diagnostic? FaultWhenAsked(Element evidence, Measure measure) => null;

    /// <summary>What only its figures can show to be amiss.</summary>
    public virtual IEnumerable<Diagnostic> Warnings(Element evidence, IEnumerable<Bound> asks) => [];

    /// <summary>Its formulas with their inputs put in, so that a reader can recompute them.</summary>
    public abstract IEnumerable<Working> Workings(Element evidence, Bound? ask);

    // What a report draws, and what a plan may change.

    public virtual bool HasPlots => true;

    /// <summary>They show the model alone, without the doubt in its conditions.</summary>
    /// <exception cref="CalculationException">It does not converge at a point of a curve.</exception>
    public abstract IEnumerable<Plot> Plots(Bound? ask);

    /// <param name="evidence">Whose model it is.</param>
    /// <param name="mayStrengthen">Whether a stronger judgement may be proposed.</param>
    public virtual IEnumerable<Lever> Levers(Element evidence, bool mayStrengthen) => [];

    /// <summary>Whether it lacks so much that is vital that it counts for nothing.</summary>
    public virtual bool IsKnockedOut => false;
}
