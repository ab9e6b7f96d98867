using System.CommandLine;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Cli.Calculators;

internal sealed class TestsCalculator()
    : Calculator("tests", "How much testing shows a bound (Ladkin and Littlewood).", "--pfd 1e-3 --confidence 99%")
{
    private readonly DistanceBoundInput bound = new();
    private readonly Option<Probability?> confidence = Options.Probability(
        "--confidence",
        "The confidence to reach.",
        required: true
    );
    private readonly Option<double?> failures = Options.Count(
        "--failures",
        "The failures to allow for; by default none."
    );

    protected override IEnumerable<Option> Inputs => [.. bound.All, confidence, failures];

    protected override Calculation Calculate(ParseResult call)
    {
        var target = bound.Required(call);
        var wanted = call.GetValue(confidence)!.Value;
        var allowed = call.GetValue(failures) ?? 0;
        if (wanted.Complement is 0 or 1)
        {
            throw new CallException(
                "--confidence must be above 0% and under 100%: no amount of testing gives certainty."
            );
        }

        var needed = Observation.Needed(target.Value, wanted.Doubt, allowed, target.OnDemand);
        var (amount, heldIn) = target switch
        {
            { OnDemand: true } => (Show.Count(needed, "demand"), "demands"),
            { Unit: Unit.PerMile } => (Whole(needed, ExposureUnit.Miles), "km"),
            { Unit: Unit.PerKm } => (Whole(needed, ExposureUnit.Km), "km"),
            _ => ($"{Whole(needed, ExposureUnit.Hours)} ({Show.Up(needed / Numbers.HoursPerYear)} years)", "hours"),
        };
        var outcome = allowed == 0 ? "no failure" : $"at most {Show.Count(allowed, "failure")}";
        return new Calculation(
            $"{amount} with {outcome} show {target} with {Show.StatedConfidence(wanted.Complement)} confidence.\n"
                + $"That holds only under the conditions of an observation: {string.Join(", ", Conditions.Names)}.\n",
            [("bound", target.Value), ("confidence", wanted.Value), ("failures", allowed), (heldIn, needed)]
        )
        {
            Per = target.OverDistance ? target.Measure.Per() : null,
        };
    }

    private static string Whole(double exposure, ExposureUnit unit) => unit.Count(Math.Ceiling(exposure / unit.Size));
}
