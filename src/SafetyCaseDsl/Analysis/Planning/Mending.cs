using SafetyCaseDsl.Model;
using SafetyCaseDsl.Model.Levers;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Analysis.Planning;

/// <summary>
/// What to do about an element that stands against 'require no'. It names the work, and never an edit that would only
/// silence the gate, such as accepting a defeater or deleting a mark.
/// </summary>
internal static class Mending
{
    private const int MostNamed = 5;

    private static readonly Criterion[] FlawsOfARebuttal =
    [
        Criterion.Undeveloped,
        Criterion.Defeated,
        Criterion.Lapsed,
    ];

    public static Change Of(Element element, Criterion flaw, Evaluation evaluation)
    {
        var (kind, advice) = flaw switch
        {
            Criterion.Undeveloped => ("develop", Develop(element)),
            Criterion.Defeated => ("replace", $"mend the fault that defeated {element}, and then show it afresh"),
            Criterion.Lapsed => ("restore", Restore(element)),
            Criterion.Open => ("rebut", Rebut(element, evaluation)),
            Criterion.Missed => ("show", $"show the bound of {element}: {FlawWording.Why(element, flaw, evaluation)}"),
            _ => ("confidence", Assess(element)),
        };
        return new Change(element, kind, advice) { At = FlawWording.Place(element, flaw) };
    }

    private static string Assess(Element element) =>
        element is { Kind: ElementKind.Assumption, Instance: not null }
            ? $"show that {element} holds and name that with 'discharged by', or state its own confidence"
            : $"assess the {element.Kind.Word()} {element}, and state its own confidence";

    private static string Develop(Element step)
    {
        var work =
            step.Supports.Any() || !step.Kind.IsStep()
                ? $"finish the {step.Kind.Word()} {step}"
                : $"support {step} with evidence or further claims";
        return step.Facts.Undeveloped ? $"{work}, and only then remove its 'undeveloped'" : work;
    }

    private static string Restore(Element evidence)
    {
        var facts = evidence.Facts;
        var work = facts
            .Sources.Where(source => source.State != SourceState.Good)
            .Select(source => $"{source.Finding}. {source.Remedy}".TrimEnd('.', ' '))
            .ToList();
        if (facts.Conditions is { AreAllGiven: false } conditions)
        {
            work.Add($"argue its conditions ({string.Join(", ", conditions.Missing)}) with 'given'");
        }

        if (facts.Model is { IsKnockedOut: true })
        {
            work.Add("meet the vital items whose lack knocks its checklist out");
        }

        return $"restore {evidence}: {string.Join("; ", work)}";
    }

    private static string Rebut(Element defeater, Evaluation evaluation)
    {
        var rebuttals = ArgumentGraph.Beneath(defeater.Linked(LinkKind.RebuttedBy));
        var flawed = FlawsOfARebuttal
            .SelectMany(flaw => evaluation.Flaws.Among(rebuttals, flaw).Select(one => $"{one} is {flaw.Word()}"))
            .ToList();
        return flawed.Count == 0
            ? $"rebut {defeater} with evidence; if it is real, mend the system first"
            : $"mend the rebuttal of {defeater}, in which {Phrase.Some(flawed, MostNamed)}";
    }
}
