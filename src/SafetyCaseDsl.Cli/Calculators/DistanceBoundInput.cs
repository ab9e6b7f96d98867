using System.CommandLine;
using SafetyCaseDsl.Model;

namespace SafetyCaseDsl.Cli.Calculators;

/// <summary>A bound, which may also be a rate over distance.</summary>
internal sealed class DistanceBoundInput
{
    private readonly BoundInput other = new();
    private readonly Option<double?> perKm = Rate("--per-km", "The bound, as a rate per km.");
    private readonly Option<double?> perMile = Rate("--per-mile", "The bound, as a rate per mile.");

    public IEnumerable<Option> All => [.. other.All, perKm, perMile];

    public Bound Required(ParseResult call) =>
        (call.GetValue(perKm), call.GetValue(perMile), other.Optional(call)) switch
        {
            (null, null, { } bound) => bound,
            ({ } rate, null, null) => In(Unit.PerKm, rate),
            (null, { } rate, null) => In(Unit.PerMile, rate),
            _ => throw new CallException(
                "One bound is needed. Give --pfd, --pfh, --per-km, --per-mile, or --sil with --demand."
            ),
        };

    private static Bound In(Unit unit, double rate) => new(Measure.RatePerKm, rate * unit.Size(), unit);

    private static Option<double?> Rate(string name, string description) =>
        Options.Number(name, description, "a number above 0", value => value > 0);
}
