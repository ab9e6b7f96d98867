using System.CommandLine;
using SafetyCaseDsl.Evidence.Priors;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Reports;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Cli.Calculators;

internal sealed class SilCalculator()
    : Calculator(
        "sil",
        "The confidence in each SIL that a judgement gives, after testing (Bloomfield et al.).",
        "--mode 3e-3 --mean 1e-2 --demands 1000"
    )
{
    private readonly Option<string> prior = new Option<string>("--prior")
    {
        Description = "The shape of the judgement.",
        DefaultValueFactory = _ => "lognormal",
    }.AcceptOnlyFromAmong("lognormal", "gamma", "beta", "uniform");

    private readonly Option<string> measure = new Option<string>("--measure")
    {
        Description = "What is judged.",
        DefaultValueFactory = _ => "pfd",
    }.AcceptOnlyFromAmong("pfd", "pfh");
    private readonly Option<double?> mode = Options.Number(
        "--mode",
        "The likeliest value.",
        "a number above 0",
        value => value > 0
    );
    private readonly Option<double?> mean = Options.Number(
        "--mean",
        "The mean, which is above the mode.",
        "a number above 0",
        value => value > 0
    );
    private readonly Option<double?> sigma = Options.Number(
        "--sigma",
        "The spread of a lognormal, in place of its mean.",
        "a number from 1e-4 to 15",
        LognormalDistribution.AllowsSigma
    );
    private readonly Option<double?> alpha = Options.Number(
        "--alpha",
        "The first parameter of a beta prior.",
        "a number from 1e-6 to 1e18",
        BetaDistribution.AllowsShape
    );
    private readonly Option<double?> beta = Options.Number(
        "--beta",
        "The second parameter of a beta prior.",
        "a number from 1e-6 to 1e18",
        BetaDistribution.AllowsShape
    );
    private readonly ObservationInput observation = new();

    protected override IEnumerable<Option> Inputs =>
        [prior, measure, mode, mean, sigma, alpha, beta, .. observation.All];

    protected override Calculation Calculate(ParseResult call)
    {
        var onDemand = call.GetValue(measure) == "pfd";
        var model = new PriorModel(
            onDemand ? Measure.Pfd : Measure.Pfh,
            Prior(call, onDemand),
            observation.Read(call, onDemand)
        );
        var rows = SilBands.Levels.Select(level =>
            new[]
            {
                $"SIL {level}",
                new Bound(model.Measure!.Value, SilBands.Bound(level, onDemand)).ToString(),
                $"confidence {Show.Confidence(model.DoubtInSil(level).Value)}",
            }
        );
        var judged = model.Posterior;
        var andMode = judged.Mode is > 0 and var peak ? $" and the mode {Show.Mode(peak)}" : "";
        var warning = judged.MeanIsWorseThanMode(onDemand) ? "The mean lies in a worse SIL band than the mode.\n" : "";
        return new Calculation(
            TextLayout.Columns(rows, "") + $"The mean is {Show.Up(judged.Mean)}{andMode}.\n" + warning,
            [
                .. model.Figures.Select(figure => (figure.Name, (double?)figure.Value)),
                .. SilBands.Levels.Select(level => ($"doubt{level}", (double?)model.DoubtInSil(level).Value)),
            ]
        );
    }

    private Distribution Prior(ParseResult call, bool onDemand) =>
        (
            call.GetValue(prior),
            call.GetValue(mode),
            call.GetValue(mean),
            call.GetValue(sigma),
            call.GetValue(alpha),
            call.GetValue(beta)
        ) switch
        {
            (_, var peak, var average, _, _, _)
                when average <= peak * (1 + 1e-8) || (onDemand && (average > 1 || peak > 1)) => throw new CallException(
                "--mean must be above --mode, and a pfd is at most 1."
            ),
            ("lognormal", { } peak, { } average, null, null, null) => LognormalDistribution.Of(peak, average),
            ("lognormal", { } peak, null, { } spread, null, null) => new LognormalDistribution(peak, spread),
            ("gamma", { } peak, { } average, null, null, null) => GammaDistribution.Of(peak, average),
            ("beta", null, null, null, { } a, { } b) when onDemand => new BetaDistribution(a, b),
            ("uniform", null, null, null, null, null) when onDemand => new BetaDistribution(1, 1),
            _ => throw new CallException(
                "A lognormal takes --mode with --mean or --sigma, a gamma --mode and --mean, "
                    + "a beta --alpha and --beta, and a uniform nothing. The last two are over pfd."
            ),
        };
}
