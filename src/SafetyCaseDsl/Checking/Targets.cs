using System.Globalization;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;
using SafetyCaseDsl.Syntax;

namespace SafetyCaseDsl.Checking;

/// <summary>The bound that a level of a standard stands for. Null means that an error was reported.</summary>
internal static class Targets
{
    public static Bound? Of(SilSyntax written, DiagnosticBag diagnostics)
    {
        if (written.Level is not (1 or 2 or 3 or 4))
        {
            diagnostics.Add(Problem.OutOfRange(written.At, "a SIL", "1, 2, 3 or 4"));
            return null;
        }

        var level = (int)written.Level;
        if (written.Measure is not { } measure)
        {
            diagnostics.Add(Problem.SilWithoutMode(written.At, level));
            return null;
        }

        var value = SilBands.Bound(level, onDemand: measure == Measure.Pfd);
        return BoundOf(new Target(TargetScale.Sil, level.ToString(CultureInfo.InvariantCulture), value), measure);
    }

    public static Bound? Of(TargetSyntax written, DiagnosticBag diagnostics)
    {
        var target = Target.Lettered.FirstOrDefault(known =>
            known.Scale == written.Scale && known.Level.Equals(written.Level, StringComparison.OrdinalIgnoreCase)
        );
        if (target is not null)
        {
            return BoundOf(target, Measure.Pfh);
        }

        diagnostics.Add(
            (written.Scale, written.Level.ToUpperInvariant()) switch
            {
                (TargetScale.Dal, _) => Problem.DalIsNoBound(written.At),
                (TargetScale.Asil, "A") => Problem.AsilWithoutTarget(written.At, "ASIL A"),
                (TargetScale.Asil, "QM") => Problem.AsilWithoutTarget(written.At, "QM"),
                (TargetScale.Asil, _) => Problem.OutOfRange(written.At, "an ASIL", "B, C or D"),
                _ => Problem.OutOfRange(written.At, "a PL", "a, b, c, d or e"),
            }
        );
        return null;
    }

    private static Bound BoundOf(Target target, Measure measure) =>
        new(measure, target.Value, measure == Measure.Pfd ? Unit.None : Unit.PerHour) { Origin = target };
}
