using SafetyCaseDsl.Checking;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Evidence.Channels;

/// <summary>Reads the statements of voted channels, and checks their numbers.</summary>
/// <param name="channels">The block.</param>
/// <param name="body">Those of its statements that are in order.</param>
/// <param name="values">Checks units and ranges.</param>
/// <param name="diagnostics">Takes the errors.</param>
internal sealed class ChannelsBinder(
    ChannelsSyntax channels,
    IReadOnlyList<Statement> body,
    Values values,
    DiagnosticBag diagnostics
)
{
    /// <summary>Null if an error was reported.</summary>
    public Subsystem? Bind()
    {
        var errors = diagnostics.Errors;
        var vote = Vote();
        var undetected = Rate(FailureClass.Undetected);
        var detected = Rate(FailureClass.Detected);
        var safe = Rate(FailureClass.Safe);
        var commonCause = One<CommonCauseSyntax>() is { } shares ? CommonCause(shares) : null;
        var test = One<ProofTestSyntax>() is { } testing ? ProofTest(testing) : null;
        var repair = One<RepairSyntax>() is { } repairing ? RepairTime(repairing.Time) : null;
        var type = One<DeviceTypeSyntax>() is { } typed ? Type(typed.Type) : null;

        // A statement that is broken may be the one that seems to be missing.
        if (body.Count < channels.Body.Count)
        {
            return null;
        }

        CheckNothingIsMissing();
        return diagnostics.Errors > errors
            ? null
            : new Subsystem(vote!.Value, undetected!.Value, test!.Value, repair!.Value)
            {
                Detected = detected ?? 0,
                Safe = safe,
                CommonCause = commonCause,
                Type = type,
                TripsOnDetection = One<TripsSyntax>() is not null,
            };
    }

    private T? One<T>()
        where T : Statement => body.OfType<T>().FirstOrDefault();

    private ChannelRateSyntax? RateOf(FailureClass failures) =>
        body.OfType<ChannelRateSyntax>().FirstOrDefault(rate => rate.Class == failures);

    private void CheckNothingIsMissing()
    {
        (Statement? Stated, string Example)[] needed =
        [
            (RateOf(FailureClass.Undetected), "'undetected 500 FIT'"),
            (One<ProofTestSyntax>(), "'proof test 1 year'"),
            (One<RepairSyntax>(), "'repair 8 hours'"),
        ];
        if (needed.Where(one => one.Stated is null).Select(one => one.Example).ToList() is [_, ..] missing)
        {
            diagnostics.Add(ChannelsProblems.Incomplete(channels.At, missing));
        }

        if (One<DeviceTypeSyntax>() is { } type && RateOf(FailureClass.Safe) is null)
        {
            const string Safe = "the rate of safe failures, as in 'safe 300 FIT', for the safe failure fraction";
            diagnostics.Add(Problem.NeedsStatement(type.At, "'type'", Safe));
        }
    }

    private ChannelVote? Vote()
    {
        var vote = ChannelVote.Parse(channels.Vote.Text);
        if (vote is null)
        {
            diagnostics.Add(Problem.OutOfRange(channels.Vote.At, "a vote", ChannelVote.Range));
        }

        return vote;
    }

    private double? Rate(FailureClass failures)
    {
        if (RateOf(failures) is not { Rate: var rate })
        {
            return null;
        }

        var what = $"a rate of {failures.ToString().ToLowerInvariant()} failures";
        Func<Quantity, double?> read = written =>
            HasItsUnit(written, "'FIT', 'per hour' or 'per year'") ? values.PerHour(written, what) : null;
        return failures == FailureClass.Undetected ? read(rate) : ZeroOr(read, rate, what);
    }

    private double? RepairTime(Quantity time) =>
        ZeroOr(written => Hours(written, "a repair time"), time, "a repair time");

    private double? ZeroOr(Func<Quantity, double?> readAboveZero, Quantity written, string what)
    {
        if (written.Number.Value < 0)
        {
            diagnostics.Add(Problem.OutOfRange(written.At, what, "0 or more"));
            return null;
        }

        return written.Number.Value == 0 ? 0 : readAboveZero(written);
    }

    private double? Hours(Quantity written, string what) =>
        HasItsUnit(written, "'hours', 'months' or 'years'") ? values.Hours(written, what) : null;

    // Read in hours, 'proof test 1' would flatter 8,760 times, and 'safe 300' would make nearly all failures safe.
    private bool HasItsUnit(Quantity written, string units)
    {
        var isBare = written is { Unit: Unit.None, Number.Value: > 0 };
        if (isBare)
        {
            diagnostics.Add(ChannelsProblems.UnitMissing(written.At, units));
        }

        return !isBare;
    }

    private CommonCause? CommonCause(CommonCauseSyntax written)
    {
        var undetected = values.Probability(written.Share, "a common cause");
        var detected = written.OfDetected is { } share ? values.Probability(share, "a common cause") : undetected;
        return (undetected, detected) is ({ } beta, { } betaD) ? new CommonCause(beta.Value, betaD.Value) : null;
    }

    private ProofTest? ProofTest(ProofTestSyntax written)
    {
        var interval = Hours(written.Interval, "a proof-test interval");
        var coverage = written.Coverage is { } share ? values.Probability(share, "a coverage")?.Value : 1;
        var lifetime = written.Lifetime is { } life ? Hours(life, "a lifetime") : null;
        if (written.Coverage.HasValue != written.Lifetime.HasValue)
        {
            diagnostics.Add(ChannelsProblems.CoverageGoesWithLifetime(written.At, written.Coverage is not null));
        }

        if ((interval, lifetime) is ({ } between, { } whole) && !Numbers.AtMost(between, whole))
        {
            diagnostics.Add(
                Problem.OutOfRange(written.Lifetime!.Value.At, "a lifetime", "no shorter than the proof-test interval")
            );
        }

        return (interval, coverage) is ({ } hours, { } found) ? new ProofTest(hours, found, lifetime) : null;
    }

    private DeviceType? Type(Word written)
    {
        switch (written.Text.ToUpperInvariant())
        {
            case "A":
                return DeviceType.A;
            case "B":
                return DeviceType.B;
            default:
                diagnostics.Add(Problem.UnknownWord(written.At, "a type", ["A", "B"], null));
                return null;
        }
    }
}
