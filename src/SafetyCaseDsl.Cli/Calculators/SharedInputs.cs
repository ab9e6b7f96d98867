using System.CommandLine;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Cli.Calculators;

/// <summary>A bound, given as a pfd, a pfh or a SIL with its mode.</summary>
internal sealed class BoundInput
{
    private readonly Option<double?> pfd = Options.Number(
        "--pfd",
        "The bound, as a probability of failure on demand.",
        "a number above 0 and under 1",
        value => value is > 0 and < 1
    );
    private readonly Option<double?> pfh = Options.Number("--pfh", "The bound, per hour.", "a number above 0", value =>
        value > 0
    );
    private readonly Option<double?> sil = Options.Number(
        "--sil",
        "The bound, as a SIL; needs --demand.",
        "1, 2, 3 or 4",
        value => value is 1 or 2 or 3 or 4
    );
    private readonly Option<string> demand = new Option<string>("--demand")
    {
        Description = "The mode of operation of --sil.",
    }.AcceptOnlyFromAmong("low", "high", "continuous");

    public IEnumerable<Option> All => [pfd, pfh, sil, demand];

    public Bound Required(ParseResult call) =>
        Optional(call) ?? throw new CallException("A bound is needed. Give --pfd, --pfh, or --sil with --demand.");

    public Bound? Optional(ParseResult call) =>
        (call.GetValue(pfd), call.GetValue(pfh), call.GetValue(sil), call.GetValue(demand)) switch
        {
            (null, null, null, null) => null,
            ({ } value, null, null, null) => new Bound(Measure.Pfd, value),
            (null, { } value, null, null) => new Bound(Measure.Pfh, value),
            (null, null, { } level, { } mode) => new Bound(
                mode == "low" ? Measure.Pfd : Measure.Pfh,
                SilBands.Bound((int)level, mode == "low")
            ),
            (null, null, not null, null) => throw new CallException(
                "A SIL needs its mode: the two readings are four decades apart. Add '--demand low' or '--demand high'."
            ),
            _ => throw new CallException("Give one bound: --pfd, --pfh, or --sil with --demand."),
        };
}

/// <summary>What was observed, if anything.</summary>
internal sealed class ObservationInput
{
    private readonly Option<double?> demands = Options.Count("--demands", "The demands that were observed.");
    private readonly Option<double?> hours = Options.Number(
        "--hours",
        "The hours that were observed.",
        "a number from 0 to 1e100",
        value => value is >= 0 and <= 1e100
    );
    private readonly Option<double?> failures = Options.Count(
        "--failures",
        "The failures among them; by default none."
    );

    public IEnumerable<Option> All => [demands, hours, failures];

    public Observation Read(ParseResult call, bool onDemand)
    {
        var seen = new Observation(
            call.GetValue(onDemand ? demands : hours) ?? 0,
            call.GetValue(failures) ?? 0,
            onDemand
        );
        if (call.GetValue(onDemand ? hours : demands) is not null)
        {
            throw new CallException("A pfd goes with --demands, and a pfh with --hours. Use one measure.");
        }

        return seen.IsPossible
            ? seen
            : throw new CallException(
                "There are more failures than demands, or failures in no time. Check the numbers."
            );
    }
}
