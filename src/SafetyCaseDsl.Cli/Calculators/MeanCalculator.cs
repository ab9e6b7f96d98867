using System.CommandLine;
using SafetyCaseDsl.Evidence.Beliefs;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Cli.Calculators;

internal sealed class MeanCalculator()
    : Calculator(
        "mean",
        "The worst mean that fits a belief, after testing (Bishop et al.).",
        "--pfd 5e-4 --confidence 99% --perfect 50% --demands 100"
    )
{
    private readonly BoundInput bound = new();
    private readonly ObservationInput observation = new();
    private readonly Option<Probability?> confidence = Options.Probability(
        "--confidence",
        "The confidence in the bound, before testing.",
        required: true
    );
    private readonly Option<Probability?> perfect = Options.Probability(
        "--perfect",
        "The chance that there is no fault at all."
    );
    private readonly Option<double?> floor = Options.Number(
        "--floor",
        "The measure is surely no better than this.",
        "a number above 0",
        value => value > 0
    );

    protected override IEnumerable<Option> Inputs => [.. bound.All, confidence, perfect, floor, .. observation.All];

    protected override Calculation Calculate(ParseResult call)
    {
        var believed = bound.Required(call);
        var sure = call.GetValue(confidence)!.Value;
        var flawless = call.GetValue(perfect) ?? new Probability(0, 1);
        var best = call.GetValue(floor) ?? 0;
        var perfectExceedsConfidence = flawless.Complement < sure.Complement || flawless.Value > sure.Value;
        var floorConflicts = best > believed.Value || (best > 0 && flawless.Value > 0);
        if (perfectExceedsConfidence || floorConflicts)
        {
            throw new CallException(
                "The beliefs contradict each other. --perfect may not exceed --confidence, "
                    + "and --floor must be under the bound and rules out perfection."
            );
        }

        var seen = observation.Read(call, believed.OnDemand);
        var model = new BeliefModel(
            believed.Measure,
            [new BeliefPoint(0, flawless), new BeliefPoint(believed.Value, sure)],
            best,
            seen
        );
        var (doubt, mean, _) = model.Judge(believed, Doubt.Total);
        var masses = model
            .Worst(believed.OnDemand)
            .Points.Select(point => $"{Show.Stated(point.Mass)} at {Show.Up(point.At, 4)}");
        var after = seen.Exposure > 0 ? $", after {seen.InWords}" : "";
        return new Calculation(
            $"The worst-case mean is {believed.ShowMean(mean, 6)}{after}.\n"
                + $"The worst-case confidence in {believed} is {Show.Confidence(doubt.Value)}.\n"
                + $"The worst prior has the masses {Phrase.List(masses)}.\n",
            [
                ("bound", believed.Value),
                ("mean", mean),
                ("doubt", doubt.Value),
                ("confidence", doubt.Confidence),
                .. model.Figures.Select(figure => (figure.Name, (double?)figure.Value)),
            ]
        );
    }
}
