using System.CommandLine;
using SafetyCaseDsl.Evidence.Channels;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Cli.Calculators;

internal sealed class ChannelsCalculator()
    : Calculator(
        "channels",
        "The pfd and pfh of voted channels (IEC 61508-6).",
        "--vote 2oo3 --undetected 5e-7 --common-cause 10% --test-hours 8760 --repair-hours 8"
    )
{
    private readonly Option<string> vote = new("--vote")
    {
        Description = "How many of how many channels must work.",
        HelpName = "MooN",
        Required = true,
    };
    private readonly Option<double?> undetected = Options.Number(
        "--undetected",
        "The dangerous undetected failures of a channel, per hour.",
        "a rate per hour above 0 and under 1, such as 500e-9 for 500 FIT",
        value => value is > 0 and < 1,
        required: true
    );
    private readonly Option<double?> detected = Rate("--detected", "Its dangerous detected failures; by default none.");
    private readonly Option<double?> safe = Rate("--safe", "Its safe failures, for the safe failure fraction.");
    private readonly Option<Probability?> beta = Options.Probability("--common-cause", "β; by default 100%.");
    private readonly Option<Probability?> betaD = Options.Probability("--common-cause-detected", "βD; by default β.");
    private readonly Option<double?> interval = Hours("--test-hours", "The proof-test interval.", required: true);
    private readonly Option<Probability?> coverage = Options.Probability(
        "--coverage",
        "The share of undetected failures that a proof test finds; needs --lifetime-hours."
    );
    private readonly Option<double?> lifetime = Hours("--lifetime-hours", "The time until a channel is renewed.");
    private readonly Option<double?> repair = Options.Number(
        "--repair-hours",
        "The time to restore a channel.",
        "a number from 0 to 1e100",
        value => value is >= 0 and <= 1e100,
        required: true
    );
    private readonly Option<string> type = new Option<string>("--type")
    {
        Description = "The type of device, for the architectural constraints; needs --safe.",
    }.AcceptOnlyFromAmong("A", "B");
    private readonly Option<bool> trips = new("--trips-on-detection")
    {
        Description = "A detected failure of the last channel brings the plant to a safe state.",
    };

    protected override IEnumerable<Option> Inputs =>
        [vote, undetected, detected, safe, beta, betaD, interval, coverage, lifetime, repair, type, trips];

    protected override Calculation Calculate(ParseResult call)
    {
        var subsystem = Read(call);
        var model = new ChannelsModel(subsystem);
        if (double.IsNaN(model.Pfd + model.Pfh))
        {
            throw new CalculationException("a figure came out as no number");
        }

        List<string> lines =
        [
            $"{subsystem.Vote} gives {InBand(new Bound(Measure.Pfd, model.Pfd))}, "
                + $"a risk reduction of {Show.Down(1 / model.Pfd)}.",
            $"In high demand it gives {InBand(new Bound(Measure.Pfh, model.Pfh))}.",
            ChannelsWorkings.Architecture(subsystem),
        ];
        if (subsystem is { CommonCause: null, Vote.Fatal: > 1 })
        {
            lines.Add("Without --common-cause, the redundancy earns nothing.");
        }

        if (model.ExcessiveFailures is { } expected)
        {
            lines.Add($"Here {ChannelsProblems.WhyTheyOverstate(expected)}.");
        }

        return new Calculation(
            string.Concat(lines.Select(line => line + "\n")),
            model.Figures.Select(figure => (figure.Name, (double?)figure.Value))
        );
    }

    private static string InBand(Bound figure) =>
        $"{figure.Write(digits: 3)} ({(figure.Sil == 0 ? "in no SIL's band" : $"in the band of SIL {figure.Sil}")})";

    private static Option<double?> Rate(string name, string description) =>
        Options.Number(name, description, "a rate per hour under 1, such as 500e-9 for 500 FIT", value =>
            value is >= 0 and < 1
        );

    private static Option<double?> Hours(string name, string description, bool required = false) =>
        Options.Number(
            name,
            description,
            "a number above 0, up to 1e100",
            value => value is > 0 and <= 1e100,
            required
        );

    private Subsystem Read(ParseResult call)
    {
        var voted = ChannelVote.Parse(call.GetValue(vote)!)
            ?? throw new CallException($"--vote takes {ChannelVote.Range}, such as 2oo3.");
        return new Subsystem(voted, call.GetValue(undetected)!.Value, ReadTest(call), call.GetValue(repair)!.Value)
        {
            Detected = call.GetValue(detected) ?? 0,
            Safe = call.GetValue(safe),
            CommonCause = ReadCommonCause(call),
            Type = ReadType(call),
            TripsOnDetection = call.GetValue(trips),
        };
    }

    private ProofTest ReadTest(ParseResult call)
    {
        var hours = call.GetValue(interval)!.Value;
        return (call.GetValue(coverage), call.GetValue(lifetime)) switch
        {
            (null, null) => new ProofTest(hours),
            ({ } share, { } life) when life >= hours => new ProofTest(hours, share.Value, life),
            (not null, not null) => throw new CallException("--lifetime-hours may not be less than --test-hours."),
            _ => throw new CallException("--coverage and --lifetime-hours go together. Give both, or neither."),
        };
    }

    private CommonCause? ReadCommonCause(ParseResult call) =>
        (call.GetValue(beta), call.GetValue(betaD)) switch
        {
            (null, null) => null,
            ({ } share, var ofDetected) => new CommonCause(share.Value, (ofDetected ?? share).Value),
            _ => throw new CallException("--common-cause-detected needs --common-cause. Give that too."),
        };

    private DeviceType? ReadType(ParseResult call) =>
        (call.GetValue(type), call.GetValue(safe)) switch
        {
            (null, _) => null,
            (_, null) => throw new CallException("--type needs --safe, for the safe failure fraction. Give that too."),
            ("A", _) => DeviceType.A,
            _ => DeviceType.B,
        };
}
