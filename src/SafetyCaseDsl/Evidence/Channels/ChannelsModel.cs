using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Model.Levers;
using SafetyCaseDsl.Model.Plots;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Evidence.Channels;

/// <summary>IEC 61508-6 Annex B: the pfd and the pfh of like channels that vote and are proof-tested.</summary>
internal sealed class ChannelsModel(Subsystem subsystem) : CalculatedModel
{
    public Subsystem Subsystem => subsystem;

    public double Pfd { get; } = AnnexB.For(subsystem, onDemand: true).Pfd;

    public double Pfh { get; } = AnnexB.For(subsystem, onDemand: false).Pfh;

    /// <summary>DU·T, if it is so high that the formulas overstate.</summary>
    public double? ExcessiveFailures =>
        subsystem.Undetected * subsystem.Test.Interval is var expected
        && !Numbers.AtMost(expected, AnnexB.MostExpectedFailures)
            ? expected
            : null;

    public override Measure? Measure => Model.Measure.Pfd;

    public override double? Degree => subsystem.Vote.Fatal;

    public override int? SilLimit => Route1H.SilLimit(subsystem);

    public override TestedHardware Hardware =>
        new(
            subsystem.Vote.ToString(),
            subsystem.Vote.Tolerance,
            subsystem.Test.Interval,
            subsystem.Test.Coverage,
            subsystem.Test is { Coverage: < 1, Lifetime: { } lifetime } ? lifetime : subsystem.Test.Interval,
            AnnexB.For(subsystem, onDemand: true).PfdAt
        )
        {
            SafeFailureFraction = Route1H.SafeFailureFraction(subsystem),
            DeviceType = subsystem.Type?.ToString(),
        };

    public override IEnumerable<(string Name, double Value)> Figures
    {
        get
        {
            yield return ("pfd", Pfd);
            yield return ("pfh", Pfh);
            yield return ("rrf", 1 / Pfd);
            yield return ("hft", subsystem.Vote.Tolerance);
            if (Route1H.SafeFailureFraction(subsystem) is { } fraction)
            {
                yield return ("sff", fraction);
            }

            if (SilLimit is { } limit)
            {
                yield return ("silLimit", limit);
            }
        }
    }

    public override string Basis => $"{subsystem.Vote} channels";

    public override IEnumerable<string> TakenOnTrust
    {
        get
        {
            if (subsystem.TripsOnDetection)
            {
                yield return "Channels said to trip on detection, so that the pfh leaves detected failures out";
            }

            if (subsystem.Type is null)
            {
                yield return "Channels without a type, whose architectural constraints were not checked";
            }
        }
    }

    // Its pfh is an average over the test interval, and so shows no rate at every moment.
    public override Measure? MeasureFor(Measure wanted) => wanted == Model.Measure.Pfd ? wanted : Model.Measure.Pfh;

    public override string? Cause(Bound? ask) =>
        ask is null ? null : "the model of the channels or its data may be wrong";

    public override IEnumerable<Diagnostic> Warnings(Element evidence, IEnumerable<Bound> asks) =>
        ExcessiveFailures is { } expected
            ? [ChannelsProblems.FormulasOverstate(PlaceOfProofTest(evidence), evidence.Name, expected)]
            : [];

    public override IEnumerable<Working> Workings(Element evidence, Bound? ask) =>
        ask is { } bound
            ? [.. ChannelsWorkings.Of(subsystem, bound.OnDemand), MeanWorking(bound, evidence.Facts.StatedOrTotal)]
            : ChannelsWorkings.Of(subsystem, onDemand: true);

    public override IEnumerable<Plot> Plots(Bound? ask) => [SawtoothPlot.Of(subsystem, ask)];

    // A shorter interval changes the plant and not a judgement, so it may be proposed whatever has been seen.
    public override IEnumerable<Lever> Levers(Element evidence, bool mayStrengthen) =>
        new ProofTestLever(evidence, subsystem) { At = PlaceOfProofTest(evidence) } is { Most: >= 1 } lever
            ? [lever]
            : [];

    protected override double FigureFor(Measure measure) => measure == Model.Measure.Pfd ? Pfd : Pfh;

    private static Span PlaceOfProofTest(Element evidence) =>
        ModelBlock.Unfold(evidence.Statements).OfType<ProofTestSyntax>().First().At;
}
