using SafetyCaseDsl.Model;
using SafetyCaseDsl.Model.Levers;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Evidence.Checklists;

/// <summary>Meets the missing items of a checklist, those that gain most first.</summary>
internal sealed class ChecklistLever(Element element, ChecklistModel model) : Lever(element)
{
    private List<ChecklistItem>? order;

    public override double Most { get; } = model.Checklist.AllItems.Count(item => item.IsMissing);

    public override Facts Apply(Facts facts, double steps) =>
        facts with
        {
            Model = model.WithMet(First(steps).ToHashSet()),
        };

    protected override Change Describe(double steps) =>
        new(
            Element,
            "checklist",
            $"meet {Phrase.List(First(steps).Select(item => item.Id))} in the checklist of {Element}",
            Value: steps
        );

    private IEnumerable<ChecklistItem> First(double steps) => (order ??= ByGain()).Take((int)steps);

    private List<ChecklistItem> ByGain()
    {
        var phases = model
            .Checklist.Descendants.Select(entry => entry.Phase)
            .Append(model.Checklist)
            .Select(phase => new Queue<ChecklistItem>(
                phase.Items.Where(item => item.IsMissing).OrderByDescending(item => (item.Weight, -(int)item.Rank))
            ))
            .ToList();
        var chosen = new List<ChecklistItem>();
        while (
            phases
                .Where(phase => phase.Count > 0)
                .MaxBy(phase => Score(model.WithMet(chosen.Append(phase.Peek()).ToHashSet())))
                is { } best
        )
        {
            chosen.Add(best.Dequeue());
        }

        return chosen;
    }

    // While the whole is 0, progress is a vital item met or an empty phase begun.
    private static (double, int, int) Score(ChecklistModel changed) =>
        (
            changed.Volume,
            changed.IsKnockedOut ? -changed.Checklist.MissingVital : 0,
            -changed.Checklist.Descendants.Count(entry => entry.Phase.Volume == 0)
        );
}
