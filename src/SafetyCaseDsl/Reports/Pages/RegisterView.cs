using SafetyCaseDsl.Analysis;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Rounding;
using Scriban.Runtime;

namespace SafetyCaseDsl.Reports.Pages;

/// <summary>The lists of a report: what is open, the registers, and what is taken on trust.</summary>
internal sealed class RegisterView(Evaluation evaluation, View view, Func<Element, object?> viewOf)
{
    private const int MostNamed = 8;

    private static readonly (string Status, string Label)[] OpenStates =
    [
        (Status.Contradicted, "Contradicted by the evidence"),
        (Status.Disputed, "Disputed by the evidence"),
        (Status.TestFailed, "Failed tests"),
        (Status.Defeated, "Marked as defeated"),
        (Status.OpenDefeater, "Open defeaters"),
        (Status.Lapsed, "Lapsed evidence"),
        (Status.ConditionsOpen, "Conditions not argued"),
        (Status.Undeveloped, "Undeveloped"),
        (Status.Unassessed, "Unassessed"),
        (Status.Default, "Default confidence used"),
    ];

    private readonly Argument argument = evaluation.Argument;

    public ScriptArray Open()
    {
        var byStatus = argument
            .Elements.SelectMany(element => Status.Of(element, evaluation), (element, status) => (element, status))
            .ToLookup(entry => entry.status, entry => entry.element);
        return Groups([
            .. OpenStates.Select(state => (state.Label, byStatus[state.Status])),
            (
                "Defeaters that remain possible",
                OfKind(ElementKind.Defeater)
                    .Where(defeater =>
                        !defeater.Linked(LinkKind.RebuttedBy).Any()
                        && evaluation.DoubtOf(defeater)?.Value is > 0 and < 1
                    )
            ),
        ]);
    }

    public ScriptArray Evidence() =>
        View.DeferredList(OfKind(ElementKind.Evidence), evidence => new ScriptObject
        {
            ["element"] = viewOf(evidence),
            ["basis"] = evaluation.ModelOf(evidence)?.Basis ?? BasisWithoutModel(evidence.Facts),
        });

    public ScriptArray Assumptions() =>
        View.DeferredList(OfKind(ElementKind.Assumption), assumption => new ScriptObject
        {
            ["element"] = viewOf(assumption),
            ["tops"] = view.References(
                argument.Tops.Where(top => evaluation[assumption].Worst.Best.Intersects(evaluation[top].Worst.Best))
            ),
        });

    public ScriptArray Defeaters() => View.DeferredList(OfKind(ElementKind.Defeater), Defeater);

    private ScriptObject Defeater(Element defeater) =>
        new()
        {
            ["element"] = viewOf(defeater),
            ["challenges"] = view.References(
                argument.Graph.LinksTo(defeater).Where(link => link.Counts).Select(link => link.Source)
            ),
            ["grounds"] = view.References(defeater.Linked(LinkKind.RaisedBy)),
            ["rebuttals"] = view.References(defeater.Linked(LinkKind.RebuttedBy)),
            ["likelihood"] = defeater.Facts.Stated is { } stated ? Show.Doubt(stated.Value, Working.Digits) : null,
        };

    public ScriptArray Observations() =>
        View.List(argument.Elements.Where(element => element.Facts.Conditions is not null), evidence => new ScriptObject
        {
            ["element"] = viewOf(evidence),
            ["seen"] = evaluation.ModelOf(evidence)!.Seen!.Value.InWords,
            ["conditions"] = View.List(Conditions.All, condition => new ScriptObject
            {
                ["name"] = condition.Name,
                ["meaning"] = condition.Meaning,
                ["by"] = View.List(evidence.Facts.Conditions!.ArguedBy(condition.Name), name =>
                    viewOf(argument.Named[name])
                ),
            }),
        });

    public ScriptArray Trust()
    {
        IEnumerable<Element> Where(Func<Element, bool> holds) => argument.Elements.Where(holds);
        return Groups([
            (
                "Steps taken as deductive, with no doubt of their own",
                Where(element => element.Kind.IsStep() && element.Facts.Reasoning is null && element.Supports.Any())
            ),
            (
                "Ceilings from 'at worst', which hold even if the claim is false",
                Where(element => evaluation[element].Worst.Answer?.TrustedCeiling is not null)
            ),
            ("Legs argued to be independent", Where(element => element.Linked(LinkKind.IndependentBecause).Any())),
            (
                "Votes that take credit for independent channels",
                Where(element => element.Facts.Combination is { CommonCause.Complement: > 0 })
            ),
            (
                "Layers argued to be independent",
                Where(element => element.Facts.Combination is { Layering.IsArgued: true })
            ),
            (
                "Stated as steady, with a pfd that does not grow between proof tests",
                Where(element => element.Facts.Steady)
            ),
            (
                "Judgements said to have considered the failures beside them, which are therefore not joined",
                Where(element => evaluation[element].Worst.Answer?.Testimony is { HasConsideredThem: true })
            ),
            ("Stated as certain", Where(element => element.Facts.Stated is { Value: 0 })),
            ("Given the default confidence, and not assessed one by one", Where(element => element.Facts.UsesDefault)),
        ]);
    }

    private static string BasisWithoutModel(Facts facts) =>
        facts switch
        {
            { UsesDefault: true } => "default confidence",
            { Stated: null } => "none",
            _ => "stated confidence",
        };

    private IEnumerable<Element> OfKind(ElementKind kind) => argument.Elements.Where(element => element.Kind == kind);

    private ScriptArray Groups(IEnumerable<(string Label, IEnumerable<Element> Elements)> groups) =>
        View.List(
            groups
                .Select(group => (group.Label, Elements: group.Elements.ToList()))
                .Where(group => group.Elements.Count > 0),
            group => new ScriptObject
            {
                ["label"] = group.Label,
                ["count"] = group.Elements.Count,
                ["elements"] = view.References(group.Elements.Take(MostNamed)),
                ["more"] = Math.Max(0, group.Elements.Count - MostNamed),
            }
        );
}
