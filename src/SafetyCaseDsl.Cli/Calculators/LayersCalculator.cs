using System.CommandLine;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation.Rules;
using SafetyCaseDsl.Propagation.Rules.Combining;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Cli.Calculators;

internal sealed class LayersCalculator()
    : Calculator(
        "layers",
        "The pfd and SIL that a last layer of protection must reach.",
        "--rate 0.1 --target 1e-5 --layer 0.1 --independent"
    )
{
    private readonly Option<double?> rate = Rate("--rate", "The rate of demands, per hour or per year.");
    private readonly Option<double?> target = Rate("--target", "The tolerable rate of the hazard, in the same unit.");
    private readonly Option<double[]> tested = Options.Pfds(
        "--layer",
        "The pfd of a proof-tested layer without redundancy that is already there. Give it once for each."
    );
    private readonly Option<double[]> steady = Options.Pfds(
        "--steady-layer",
        "The same for a layer whose pfd does not change with time, such as a conditional modifier."
    );
    private readonly Option<double?> degree = Options.Number(
        "--degree",
        "The degree of the last layer: 0 if it is steady, 2 for 1oo2 or 2oo3; by default 1.",
        "a whole number from 0 to 100",
        value => value is >= 0 and <= 100 && double.IsInteger(value)
    );
    private readonly Option<bool> independent = new("--independent")
    {
        Description = "The layers fail independently. Without it only the best counts.",
    };

    protected override IEnumerable<Option> Inputs => [rate, target, tested, steady, degree, independent];

    protected override Calculation Calculate(ParseResult call)
    {
        List<AveragePfd> layers =
        [
            .. (call.GetValue(tested) ?? []).Select(pfd => new AveragePfd(pfd, Degree.Usual)),
            .. (call.GetValue(steady) ?? []).Select(pfd => new AveragePfd(pfd, Degree.OfSteady)),
        ];
        var layering = new Layering(HasReason: call.GetValue(independent), FollowsOthers: false, null, null);
        var (demands, tolerable) = (call.GetValue(rate)!.Value, call.GetValue(target)!.Value);
        var without = demands * (layers.Count == 0 ? 1 : Demand.Factor(layering, layers));
        var today = $"Without a last layer the rate is {Show.Up(without)}";
        if (Numbers.AtMost(without, tolerable))
        {
            return new Calculation($"{today}, which meets the target. None is needed.\n", Figures(without, pfd: 1));
        }

        // The factor is the lower of the last layer's own pfd and, for independent layers, c · Π y.
        var lastDegree = call.GetValue(degree) ?? Degree.Usual;
        var credit = layering.IsArgued ? Math.Min(1, Ageing.Product([.. layers, new AveragePfd(1, lastDegree)])) : 1;
        var needed = tolerable / demands / credit;
        return new Calculation(
            $"{today}.\n"
                + $"The last layer must reach pfd <= {Show.Down(needed)}, a risk reduction of {Show.Up(1 / needed)}. "
                + $"{InBand(needed)}\n{Why(layering, layers, lastDegree)}",
            Figures(without, needed)
        );
    }

    private static Option<double?> Rate(string name, string description) =>
        Options.Number(
            name,
            description,
            "a number from 1e-100 to 1e100",
            value => value is >= 1e-100 and <= 1e100,
            required: true
        );

    private static IEnumerable<(string Name, double? Value)> Figures(double without, double pfd) =>
        [("rateWithout", without), ("pfd", pfd), ("rrf", 1 / pfd), ("sil", IsBeyondBands(pfd) ? null : SilOf(pfd))];

    private static int SilOf(double pfd) => SilBands.LevelOf(pfd, onDemand: true);

    private static bool IsBeyondBands(double pfd) =>
        !Numbers.AtMost(SilBands.Bound(SilBands.Highest, onDemand: true) / 10, pfd);

    private static string InBand(double pfd) =>
        SilOf(pfd) switch
        {
            0 => "That takes no SIL.",
            _ when IsBeyondBands(pfd) => "That is beyond the band of SIL 4.",
            var sil when Numbers.AtMost(SilBands.Bound(sil, onDemand: true), pfd) => $"That is SIL {sil}.",
            var sil => $"That lies in the band of SIL {sil}, whose worse end is not enough.",
        };

    private static string Why(Layering layering, List<AveragePfd> layers, double lastDegree)
    {
        if (layers.Count == 0)
        {
            return "";
        }

        if (!layering.IsArgued)
        {
            return "Without --independent only the best layer counts, so the others earn nothing.\n";
        }

        var allowance = Ageing.Allowance(layers.Select(layer => layer.Degree).Append(lastDegree));
        return allowance > 1
            ? $"Pfds that grow between proof tests are high together, which costs a factor of {Show.Up(allowance)}.\n"
            : "";
    }
}
