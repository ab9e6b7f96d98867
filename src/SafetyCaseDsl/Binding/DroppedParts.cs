using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;

namespace SafetyCaseDsl.Binding;

/// <summary>
/// Finds the bounded claims that hang under words beside what carries a step's bound, and so add nothing to it.
/// </summary>
internal static class DroppedParts
{
    /// <summary>
    /// Those that fall out of a 'combine'. Without one nothing is summed, and they get only a warning.
    /// </summary>
    /// <param name="step">Any step.</param>
    /// <param name="asked">The measures that it is asked for.</param>
    /// <param name="diagnostics">Takes the warnings.</param>
    public static List<Element> Of(Element step, List<Measure> asked, DiagnosticBag diagnostics)
    {
        var combines = step.Facts.Combination is not null;
        var hanging = Hanging(step)
            .Where(entry =>
                combines || asked.Exists(measure => Bound.Shows(entry.Claim.Facts.Bound!.Value.Measure, measure))
            )
            .ToList();
        if (hanging.Count == 0)
        {
            return [];
        }

        var counted = Reachable.From(step.Supports.Where(support => support.Carries), element => element.Supports);
        hanging.RemoveAll(entry => counted.Contains(entry.Claim));
        var isSummed = Reachable
            .From([step], element => element.Carriers.Where(carrier => carrier.Kind == ElementKind.Strategy))
            .Any(element => element.Facts.Combination is not null);
        var at = step.PlaceOf(Topic.Combine);
        diagnostics.AddRange(
            hanging.Select(entry => Problem.DroppedPart(at, step.Name, entry.Claim.Name, entry.Between.Name, isSummed))
        );
        return isSummed ? [.. hanging.Select(entry => entry.Claim).Distinct()] : [];
    }

    private static IEnumerable<(Element Claim, Element Between)> Hanging(Element step)
    {
        // A leg that speaks of no bound, beside one that does, is no part of the argument in use.
        var hasCarryingLeg = step.Legs.Any(leg => leg.Carries);
        return step
            .Supports.Where(support => support is { Carries: false, Kind: not ElementKind.Evidence })
            .Where(support => !(hasCarryingLeg && support.Kind == ElementKind.Leg))
            .SelectMany(between =>
                Reachable
                    .From([between], element => element.Facts.Bound is null ? element.Supports : [])
                    .Where(element => element.Facts.Bound is not null)
                    .Select(claim => (claim, between))
            );
    }
}
