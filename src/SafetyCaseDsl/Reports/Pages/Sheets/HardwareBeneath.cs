using SafetyCaseDsl.Model;

namespace SafetyCaseDsl.Reports.Pages.Sheets;

/// <summary>Which bounds rest on proof-tested hardware, and on which.</summary>
internal sealed class HardwareBeneath
{
    private readonly HashSet<Element> resting = [];

    public HardwareBeneath(Argument argument)
    {
        foreach (var element in argument.BottomUp)
        {
            if (IsHardware(element) || (resting.Count > 0 && Carriers(element).Any(resting.Contains)))
            {
                resting.Add(element);
            }
        }
    }

    public static bool IsHardware(Element element) => element.Facts.Model?.Hardware is not null;

    /// <summary>The supports that carry a bound, legs included.</summary>
    public static IEnumerable<Element> Carriers(Element step) => step.Supports.Where(support => support.Carries);

    /// <summary>Whether it is such hardware, or its bound rests on some.</summary>
    public bool IsBeneath(Element element) => resting.Contains(element);

    /// <summary>
    /// Where the paths through single carriers, legs and series end: at hardware, at a vote or a demand, or at a part
    /// that rests on no hardware.
    /// </summary>
    public List<Element> InSeries(Element top) =>
        [.. Reachable.From([top], Next).Where(element => !Next(element).Any()).OrderBy(element => element.Index)];

    /// <summary>Whether hardware lies in several legs of a step on those paths.</summary>
    public bool HasAlternatives(Element top) =>
        Reachable.From([top], Next).Any(step => step.Facts.Combination is null && Next(step).Count() > 1);

    private IEnumerable<Element> Next(Element step) =>
        step.Facts.Combination switch
        {
            null => Carriers(step).Where(IsBeneath),
            { IsSeries: true } when IsBeneath(step) => Carriers(step),
            _ => [],
        };
}
