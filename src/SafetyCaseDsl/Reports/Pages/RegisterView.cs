using SafetyCaseDsl.Analysis;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Syntax;
using Scriban.Runtime;

namespace SafetyCaseDsl.Reports.Pages;

/// <summary>The lists of a report: what is open, the registers, and what is taken on trust.</summary>
internal sealed class RegisterView(Evaluation evaluation, View view, Func<Element, object?> viewOf)
{
    private readonly Argument argument = evaluation.Argument;

    public static string LabelOf(Criterion flaw) =>
        flaw switch
        {
            Criterion.Undeveloped => "Undeveloped",
            Criterion.Defeated => "Marked as defeated",
            Criterion.Lapsed => "Lapsed evidence",
            Criterion.Open => "Open defeaters",
            Criterion.Missed => "Missed bounds",
            _ => "Unassessed",
        };

    /// <summary>Bad news, then all that 'require complete' forbids, then what is no open item but costs.</summary>
    public ScriptArray Open()
    {
        var byStatus = argument
            .Elements.SelectMany(element => Status.Of(element, evaluation), (element, status) => (element, status))
            .ToLookup(entry => entry.status, entry => entry.element);
        Listing Having(Criterion flaw, string tone) =>
            new(LabelOf(flaw), evaluation.Flaws.Among(argument.Elements, flaw), tone);
        return view.Groups([
            new("Contradicted by the evidence", byStatus[Status.Contradicted], "bad"),
            new("Disputed by the evidence", byStatus[Status.Disputed], "bad"),
            new("Failed tests", byStatus[Status.TestFailed], "bad"),
            new("Missed thresholds", byStatus[Status.ThresholdMissed], "bad"),
            Having(Criterion.Defeated, "bad"),
            Having(Criterion.Open, "open"),
            Having(Criterion.Missed, "open"),
            Having(Criterion.Lapsed, "open"),
            new("Conditions not argued", byStatus[Status.ConditionsOpen], "open"),
            Having(Criterion.Undeveloped, "open"),
            new("Accepted defeaters", byStatus[Status.Accepted]),
            new("Unassessed", byStatus[Status.Unassessed]),
            new("Default confidence used", byStatus[Status.Default]),
        ]);
    }

    public ScriptArray Weighed() =>
        View.DeferredList(argument.Elements.Where(step => step.Facts.Slim is not null), step => new ScriptObject
        {
            ["element"] = viewOf(step),
            ["lower"] = Show.StatedConfidence(step.Facts.Slim!.Lower.Complement),
            ["upper"] = Show.StatedConfidence(step.Facts.Slim.Upper.Complement),
            ["reasons"] = View.List(ReasonsFor(step), viewOf),
            ["expected_volume"] = Show.Down(evaluation[step].Weighing!.ExpectedVolume, 4),
            ["plain"] = WeighingWorkings.PlainBound(evaluation[step].Weighing!),
        });

    public ScriptArray Accepted() =>
        View.DeferredList(argument.Elements.Where(element => element.Facts.Accepted is not null), Defeater);

    public ScriptArray Evidence() =>
        View.DeferredList(OfKind(ElementKind.Evidence), evidence => new ScriptObject
        {
            ["element"] = viewOf(evidence),
            ["basis"] = evaluation.ModelOf(evidence)?.Basis ?? BasisWithoutModel(evidence.Facts),
        });

    public ScriptArray Assumptions() => View.DeferredList(OfKind(ElementKind.Assumption), assumption => new ScriptObject
    {
        ["element"] = viewOf(assumption),
        ["discharged_by"] = view.References(assumption.Linked(LinkKind.DischargedBy)),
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
            ["accepted"] = defeater.Facts.Accepted,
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
        (string Label, IEnumerable<Element> Elements)[] groups =
        [
            (
                "Steps taken as deductive, with no doubt of their own",
                Where(element =>
                    element.Kind.IsStep() && element.Facts is { Reasoning: null, Slim: null } && element.Supports.Any()
                )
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
            .. TrustInModels(),
            ("Votes over channels, whose architectural constraints were not checked as a whole", VotesOverHardware()),
            ("Stated as certain", Where(element => element.Facts is { Stated.Value: 0, IsDischarged: false })),
            ("Given the default confidence, and not assessed one by one", Where(element => element.Facts.UsesDefault)),
        ];
        return view.Groups(groups.Select(group => new Listing(group.Label, group.Elements)));
    }

    private static string BasisWithoutModel(Facts facts) =>
        facts switch
        {
            { UsesDefault: true } => "default confidence",
            { Stated: null } => "none",
            _ => "stated confidence",
        };

    private IEnumerable<(string Label, IEnumerable<Element> Elements)> TrustInModels() =>
        from evidence in argument.Elements
        from label in evidence.Facts.Model?.TakenOnTrust ?? []
        group evidence by label into listed
        select (listed.Key, listed.AsEnumerable());

    private IEnumerable<Element> VotesOverHardware() =>
        argument
            .Graph.Above(argument.Elements.Where(element => element.Facts.Model?.Degree is not null))
            .Where(step => step.Facts.Combination is { Rule: CombineRule.Vote, IsSeries: false })
            .OrderBy(step => step.Index);

    private IEnumerable<Element> OfKind(ElementKind kind) => argument.Elements.Where(element => element.Kind == kind);

    private IEnumerable<Element> ReasonsFor(Element step) =>
        step.Statements.OfType<SlimSyntax>().SelectMany(slim => slim.Because).Select(name => argument.Named[name.Text]);
}
