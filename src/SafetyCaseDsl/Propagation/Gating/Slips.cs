using SafetyCaseDsl.Model;

namespace SafetyCaseDsl.Propagation.Gating;

/// <summary>Slips of the pen that would bury bad news. Each closes the gate, wherever in the case it stands.</summary>
internal static class Slips
{
    public static IEnumerable<Check> In(Argument argument) =>
        [.. UnreachedBadNews(argument), .. ForgottenUnits(argument), .. EmptyFiles(argument), .. StandIns(argument)];

    /// <summary>
    /// Each claim whose bound lacks its unit, and rests through any carriers and parts on an element like this.
    /// </summary>
    public static IEnumerable<(Element Claim, Element Beneath)> BareBoundsAbove(
        Argument argument,
        Func<Facts, bool> isLikeThis
    )
    {
        var nearest = new Dictionary<Element, Element>();
        foreach (var element in argument.BottomUp.Where(element => element.Carries))
        {
            var beneath = element.Supports.Select(nearest.GetValueOrDefault).FirstOrDefault(found => found is not null);
            if ((isLikeThis(element.Facts) ? element : beneath) is { } found)
            {
                nearest[element] = found;
            }

            if (beneath is not null && element.Facts.Bound is { OnDemand: false, Unit: Unit.None })
            {
                yield return (element, beneath);
            }
        }
    }

    private static IEnumerable<Check> UnreachedBadNews(Argument argument) =>
        argument
            .Unreached.Where(Argument.IsBadNews)
            .Select(element =>
                element.Kind == ElementKind.Defeater ? LooseDefeater(element, argument) : UnlinkedFailures(element)
            );

    private static Check LooseDefeater(Element defeater, Argument argument)
    {
        var target = argument.Graph.LinksTo(defeater).FirstOrDefault()?.Source;
        return new Check(defeater, CheckKind.Defeater, IsMet: false, defeater.At)
        {
            Finding = target is null ? "challenges nothing" : $"bears on '{target}', which no top claim reaches",
            Remedy = target is null
                ? $"Write 'challenged by {defeater}' on its target."
                : $"Link '{target}' into the argument.",
        };
    }

    private static Check UnlinkedFailures(Element evidence) =>
        new(evidence, CheckKind.Unlinked, IsMet: false, evidence.At)
        {
            Finding = $"saw {evidence.Facts.Model!.Seen!.Value.InWords}, but no top claim reaches it",
            Remedy = "Put it in a leg of the claim that it bears on, or name it after 'raised by' in a defeater.",
        };

    // A bare number is per hour. Meant per year, it would claim 8,760 times less than its author thinks.
    private static IEnumerable<Check> ForgottenUnits(Argument argument) =>
        BareBoundsAbove(argument, facts => facts.Years == Years.Throughout)
            .Select(found =>
            {
                var bound = found.Claim.Facts.Bound!.Value;
                var units = bound.Measure == Measure.Mtbhe ? "'years' or 'hours'" : "'per year' or 'per hour'";
                return new Check(found.Claim, CheckKind.Unit, IsMet: false, found.Claim.PlaceOf(Topic.Bound))
                {
                    Finding =
                        $"has no unit and is read as {bound}, but rests on '{found.Beneath}', "
                        + "which is written in years, months, weeks or days",
                    Remedy = $"Write {units} after its bound.",
                };
            });

    // A file that held the defeaters may have been emptied by a merge or a script.
    private static IEnumerable<Check> EmptyFiles(Argument argument) =>
        argument
            .Modules.Where(module => module.Statements.Count == 0)
            .Select(module => new Check(null, CheckKind.Import, IsMet: false, module.File.Start)
            {
                Finding = "is a file of the case, but has no statement",
                Remedy = "Restore what it held, or remove its import.",
            });

    // Only 'check --draft' makes them. Its verdict line must not say that a part of a case passes.
    private static IEnumerable<Check> StandIns(Argument argument) =>
        argument
            .Elements.Where(element => element.Facts.IsStandIn)
            .Select(element => new Check(element, CheckKind.Draft, IsMet: false, element.At)
            {
                Finding = "is declared elsewhere",
            });
}
