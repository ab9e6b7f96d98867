using System.CommandLine;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Cli.Calculators;

internal sealed class SlimCalculator()
    : Calculator(
        "slim",
        "The confidence that an evidential volume gives (Kuball and Hughes).",
        "--volume 0.95 --pfd 1e-3"
    )
{
    private readonly BoundInput bound = new();
    private readonly Option<Probability?> volume = Options.Probability(
        "--volume",
        "The evidential volume.",
        required: true
    );
    private readonly Option<Probability?> lower = Options.Probability(
        "--lower",
        "The confidence with no evidence; by default the pfd bound."
    );
    private readonly Option<Probability?> upper = Options.Probability(
        "--upper",
        "The confidence with all evidence; by default 99%."
    );

    protected override IEnumerable<Option> Inputs => [volume, lower, upper, .. bound.All];

    protected override Calculation Calculate(ParseResult call)
    {
        var target = bound.Optional(call);
        var from = call.GetValue(lower)
            ?? (
                target is { OnDemand: true } pfd
                    ? Probability.Of(pfd.Value)
                    : throw new CallException("Give --lower, or a pfd bound to stand for it.")
            );
        var (to, share) = (call.GetValue(upper) ?? Volumes.UsualSlimUpper, call.GetValue(volume)!.Value.Value);
        var doubt =
            from.Value > 0 && from.Value <= to.Value
                ? Volumes.Slim(from, to, share)
                : throw new CallException("--lower must be above 0, and no more than --upper.");
        var atNone = Show.StatedConfidence(from.Complement);
        var atFull = Show.StatedConfidence(to.Complement);
        return new Calculation(
            $"A volume of {Show.Stated(share)} gives {Show.Confidence(doubt.Value)} confidence, "
                + $"between {atNone} at 0 and {atFull} at 1.\n",
            [
                ("volume", share),
                ("lower", from.Value),
                ("upper", to.Value),
                ("doubt", doubt.Value),
                ("confidence", doubt.Confidence),
            ]
        );
    }
}
