using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Reports.Charts;
using SafetyCaseDsl.Rounding;
using Scriban.Runtime;

namespace SafetyCaseDsl.Reports.Pages.Sheets;

/// <summary>A SIL verification sheet for each claim with a pfd or pfh that rests on proof-tested hardware.</summary>
internal sealed class SheetView(CaseResult result, ReportFormat format, View view, Func<Element, object?> viewOf)
{
    private const int MostPlotted = 60;

    private readonly Evaluation evaluation = result.Evaluation!;
    private readonly HardwareBeneath hardware = new(result.Evaluation!.Argument);
    private readonly HashSet<Element?> unmet = [.. result.Unmet.Select(check => check.Node)];

    public int AchievedCount => Functions.Count(function => Reservation(function) is null);

    private List<SafetyFunction> Functions => field ??= SafetyFunction.AllIn(evaluation, hardware);

    public ScriptArray Sheets() => View.List(Functions.Index(), entry => Sheet(entry.Item, entry.Index + 1));

    private static string Hours(double hours) => Show.Count(hours, "hour");

    private static ScriptObject Subsystem(EvidenceModel model, TestedHardware tested) =>
        new()
        {
            ["vote"] = tested.Vote,
            ["hft"] = tested.Tolerance,
            ["proof_test"] = Hours(tested.Interval),
            ["coverage"] = tested.Coverage < 1 ? $"{Show.Stated(100 * tested.Coverage)}%" : null,
            ["lifetime"] = tested.Coverage < 1 ? Hours(tested.Renewal) : null,
            ["sff"] = tested.SafeFailureFraction is { } fraction ? $"{Show.Down(100 * fraction)}%" : null,
            ["type"] = tested.DeviceType,
            ["allows"] = Allows(model.SilLimit),
        };

    private static string? Allows(int? limit) =>
        limit switch
        {
            null => null,
            0 => "no SIL",
            _ => $"SIL {limit}",
        };

    private ScriptObject Sheet(SafetyFunction function, int number)
    {
        var (target, figure) = (function.Target, function.Figure);
        var inSeries = hardware.InSeries(function.Claim);
        var reservation = Reservation(function);
        var sheet = new ScriptObject
        {
            ["number"] = number,
            ["element"] = viewOf(function.Claim),
            ["figure"] = Typeset.Signs(figure.Write(digits: 3)),
            ["is_achieved"] = reservation is null,
            ["reservation"] = reservation,
            ["target_rrf"] = target.OnDemand ? Show.Up(1 / target.Value) : null,
            ["rrf"] = target.OnDemand && reservation is null ? Show.Down(1 / figure.Value) : null,
            ["combine"] = function.How?.ToString(),
            ["parts"] = View.List(function.Parts, part => Part(function, part.Element, part.Bound)),
            ["architecture"] = Architecture(target, inSeries),
        };
        (sheet["plot"], sheet["plot_omitted"]) = Plot(function, inSeries, number);
        return sheet;
    }

    /// <summary>Why the figure must not be read as achieved; null if it may.</summary>
    private string? Reservation(SafetyFunction function)
    {
        if (!function.Figure.Meets(function.Target))
        {
            return "The figure misses the target.";
        }

        if (evaluation[function.Claim].Worst.Doubt.IsTotal)
        {
            return "The claim has no confidence.";
        }

        if (unmet.Contains(function.Claim))
        {
            return "The claim does not meet what is required of it.";
        }

        return BoundMargin.Of(function.Claim, evaluation)?.Figure.IsSame(function.Figure) == true
            ? null
            : "The figure does not count as it stands, because of a discount, a limit, another leg or bad news.";
    }

    private ScriptObject Part(SafetyFunction function, Element part, Bound bound)
    {
        var sum = function.Parts.Sum(each => each.Bound.Value);
        var model = hardware.InSeries(part) is [var only] ? only.Facts.Model : null;
        return new ScriptObject
        {
            ["element"] = viewOf(part),
            ["figure"] = Typeset.Signs(bound.Write(digits: 3)),
            ["is_budget"] = part.Kind == ElementKind.Claim,
            ["share"] = function.AddsUp ? View.Percent(bound.Value, sum) : null,
            ["subsystem"] = model?.Hardware is { } tested ? Subsystem(model, tested) : null,
        };
    }

    private ScriptObject Architecture(Bound target, List<Element> inSeries)
    {
        var byLimit = inSeries.ToLookup(part => part.Facts.Model?.SilLimit);
        var limit = byLimit.Min(group => group.Key);
        return new ScriptObject
        {
            ["allows"] = Allows(limit),
            ["is_below_target"] = limit < target.Sil,
            ["set_by"] = view.References(limit is null ? [] : byLimit[limit]),
            ["unchecked"] = view.References(byLimit[null]),
        };
    }

    private (ScriptObject? Plot, string? Omitted) Plot(SafetyFunction function, List<Element> inSeries, int number)
    {
        if (!function.Target.OnDemand)
        {
            return (null, null);
        }

        if (number > MostPlotted)
        {
            return (null, $"Only the first {MostPlotted} sheets have a plot.");
        }

        // A level line would hide the peaks of channels that vote, and hardware in two legs does not add up.
        var subsystems = inSeries.FindAll(hardware.IsBeneath);
        if (!subsystems.TrueForAll(HardwareBeneath.IsHardware) || hardware.HasAlternatives(function.Claim))
        {
            return (null, "The pfd over time is plotted only for a series. Each subsystem has a plot of its own.");
        }

        var plot = new FunctionSawtooth(function, subsystems.ConvertAll(part => part.Facts.Model!)).Plot();
        var item = new ScriptObject
        {
            ["title"] = plot.Title,
            ["svg"] =
                format == ReportFormat.Html
                    ? new Markup(new ChartPicture(plot.Chart).ToSvg($"s{number}", plot.Title))
                    : null,
            ["columns"] = View.Texts(plot.Columns),
            ["rows"] = View.List(plot.Rows, View.Texts),
        };
        return (item, null);
    }
}
