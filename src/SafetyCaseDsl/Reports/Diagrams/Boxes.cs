using SafetyCaseDsl.Analysis;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Propagation.Gating;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Reports.Diagrams;

/// <summary>The GSN shape of each element, with its figures and its state in words.</summary>
internal sealed class Boxes(CaseResult result)
{
    private readonly Evaluation evaluation = result.Evaluation!;
    private readonly ILookup<Element?, Check> checks = result.Checks.ToLookup(check => check.Node);
    private readonly Dictionary<SourceFile, string> modules = result.Evaluation!.Argument.Modules.ToDictionary(
        module => module.File,
        module => module.Name
    );
    private readonly Dictionary<(Element, Standing, string?), Box> made = [];

    /// <summary>
    /// "bad" or "open" for what gives no confidence, "met" for a claim with some that meets its requirements, else
    /// "plain".
    /// </summary>
    public string ToneOf(Element element)
    {
        var status = Status.Of(element, evaluation);
        if (
            checks[element].Any(check => !check.IsMet)
            || status.Exists(word =>
                word
                    is Status.Contradicted
                        or Status.Disputed
                        or Status.TestFailed
                        or Status.Defeated
                        or Status.OpenDefeater
            )
        )
        {
            return "bad";
        }

        if (evaluation.DoubtOf(element) is { IsTotal: true } || status.Count > 0)
        {
            return "open";
        }

        return checks[element].Any() ? "met" : "plain";
    }

    /// <summary>
    /// Whether the leg counts for its parent, or only for a top claim that already pays for what it rests on.
    /// </summary>
    public string? UseOf(Link link)
    {
        if (!link.IsLeg)
        {
            return null;
        }

        if (evaluation.Uses(link.Source, link.Target))
        {
            return "in use";
        }

        return
            evaluation.Argument.Graph.LinksTo(link.Target).Count == 1
            && evaluation.Argument.Tops.FirstOrDefault(top => evaluation.Uses(top, link.Target)) is { } user
            ? $"in use for {user}"
            : null;
    }

    /// <param name="element">What to draw.</param>
    /// <param name="by">The link that leads to it; null at the head of a diagram.</param>
    /// <param name="home">The file of the diagram's head. An element of another is an away element.</param>
    public Box Of(Element element, Link? by, SourceFile home)
    {
        var (standing, use) = by is null ? (evaluation[element].Worst, null) : (evaluation.StandingBy(by), UseOf(by));
        if (!made.TryGetValue((element, standing, use), out var box))
        {
            made[(element, standing, use)] = box = Make(element, standing, use);
        }

        return element.At.OnDisk.File == home ? box : box with { AwayModule = modules[element.At.OnDisk.File] };
    }

    private Box Make(Element element, Standing standing, string? use)
    {
        var status = Status.Of(element, evaluation);
        var outline = element.Kind switch
        {
            ElementKind.Strategy or ElementKind.Leg => Outline.Parallelogram,
            ElementKind.Evidence => Outline.Circle,
            ElementKind.Context => Outline.Rounded,
            ElementKind.Assumption or ElementKind.Justification => Outline.Oval,
            _ => Outline.Rectangle,
        };
        var name = element.Kind is ElementKind.Leg or ElementKind.Defeater
            ? $"{element.Name} ({element.Kind.Word()})"
            : element.Name;
        return Box.Around(
            outline,
            name,
            element.Text,
            [
                .. Figures(element, standing, status),
                .. status.Concat(use is null ? [] : [use]).Select(word => (word, LineStyle.Status)),
            ]
        ) with
        {
            Element = element,
            Anchor = Anchors.Of(element),
            Tone = ToneOf(element),
            IsInUse = use is not null,
            IsUndeveloped = status.Contains(Status.Undeveloped),
        };
    }

    private IEnumerable<(string, LineStyle)> Figures(Element element, Standing standing, List<string> status)
    {
        if (element.Facts.Bound is { } bound)
        {
            yield return (Typeset.Signs(bound.ToString()), LineStyle.Figure);
        }

        if (evaluation.Argument.Graph.LinksTo(element).Count is > 1 and var parents)
        {
            yield return ($"shared by {parents}", LineStyle.Figure);
        }

        if (element.Facts.Combination is { } combination)
        {
            yield return ($"combines {combination}", LineStyle.Figure);
        }

        if (
            evaluation.DoubtOf(element) is not null
            && (element.Kind == ElementKind.Claim || !standing.Doubt.IsTotal || status.Count == 0)
        )
        {
            var label = element.Kind == ElementKind.Evidence ? "" : "confidence ";
            yield return (
                element.Kind == ElementKind.Defeater
                    ? $"costs {Show.Doubt(standing.Doubt.Value)}"
                    : label + Show.Confidence(standing.Doubt.Value),
                LineStyle.Strong
            );
        }

        if (checks[element].Any(check => check.Requirement is not null))
        {
            yield return (
                checks[element].All(check => check.IsMet) ? "requirement met" : "requirement NOT met",
                LineStyle.Status
            );
        }
    }
}
