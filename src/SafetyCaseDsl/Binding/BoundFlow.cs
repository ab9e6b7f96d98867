using SafetyCaseDsl.Checking;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;

namespace SafetyCaseDsl.Binding;

/// <summary>Follows each claim's bound down its supports, and checks that what is asked is what is shown.</summary>
internal sealed class BoundFlow(ArgumentGraph graph, DiagnosticBag diagnostics)
{
    private readonly Dictionary<Element, HashSet<Measure?>> asked = [];
    private readonly HashSet<Element> holdsForMissionOnly = [];
    private readonly HashSet<Element> restsOnLayers = [];

    public void Check(Element[] bottomUp)
    {
        foreach (var element in bottomUp)
        {
            FindCarrier(element);
        }

        for (var position = bottomUp.Length - 1; position >= 0; position--)
        {
            var element = bottomUp[position];
            var actsOnBounds = element.Facts is { Combination: not null } or { Discount: > 0 } or { Limit: not null };
            if (element.Carries || actsOnBounds)
            {
                Check(element);
            }
        }
    }

    private void FindCarrier(Element element)
    {
        var facts = element.Facts;
        var carriersBeneath = false;
        var mission = false;
        foreach (var link in element.Links)
        {
            if (link.Kind == LinkKind.SupportedBy)
            {
                carriersBeneath |= link.Target.Carries;
                mission |= holdsForMissionOnly.Count > 0 && holdsForMissionOnly.Contains(link.Target);
            }
        }

        element.Carries = element.Kind switch
        {
            ElementKind.Claim => facts.Bound is not null,
            ElementKind.Evidence => facts.Model is { IsAboutBound: true },
            ElementKind.Strategy or ElementKind.Leg => facts.Combination is not null || carriersBeneath,
            _ => false,
        };
        if (element.Carries && (mission || facts.Model is { HoldsForMissionOnly: true }))
        {
            holdsForMissionOnly.Add(element);
        }

        var hasLayers = facts.Combination?.Rule == CombineRule.Demand;
        if (element.Carries && (hasLayers || (restsOnLayers.Count > 0 && element.Supports.Any(restsOnLayers.Contains))))
        {
            restsOnLayers.Add(element);
        }
    }

    private void Check(Element element)
    {
        var own = element.Facts.Bound?.Measure;
        var measures = asked[element] = element.Kind == ElementKind.Claim ? [own] : [];
        foreach (var link in element.Carries ? graph.LinksTo(element) : ArraySegment<Link>.Empty)
        {
            foreach (var measure in AskedBy(link))
            {
                CheckAnswer(link, measure);
                measures.Add(element.Kind == ElementKind.Claim ? own : measure);
            }
        }

        if (element.Kind.IsStep() && !element.IsDamaged && !element.Supports.Any(support => support.IsDamaged))
        {
            CheckStep(element, [.. measures.OfType<Measure>().Order()]);
        }
    }

    // The parts of 'combine' are checked together, and a damaged parent may have lost its bound.
    private HashSet<Measure?> AskedBy(Link link) =>
        link switch
        {
            { Source.IsDamaged: true }
            or { Source.Facts.Combination: not null, Kind: LinkKind.SupportedBy, Target.Kind: ElementKind.Claim } => [],
            { Kind: LinkKind.RebuttedBy or LinkKind.DischargedBy } => [null],
            { Kind: LinkKind.SupportedBy } => asked.GetValueOrDefault(link.Source) ?? [null],
            _ => [],
        };

    private void CheckAnswer(Link link, Measure? measure)
    {
        var (parent, support) = (link.Source, link.Target);
        var shown = support.Facts.Bound?.Measure ?? support.Facts.Model?.Measure;
        if (measure is not { } wanted)
        {
            if (support.Kind == ElementKind.Evidence)
            {
                diagnostics.Add(Problem.BoundNotAsked(link.At, support.Name, parent.Name));
            }
        }
        else if (shown is { } given && !Bound.Shows(given, wanted))
        {
            diagnostics.Add(Mixing.Of(link.At, $"'{parent.Name}'", wanted, $"'{support.Name}'", given));
        }
        else if (support.Facts.Model?.FaultWhenAsked(support, wanted) is { } fault)
        {
            diagnostics.Add(fault);
        }
        else if (wanted == Measure.Mtbhe && IsRateForMissionOnly(support))
        {
            diagnostics.Add(Problem.MissionIsNotForEver(link.At, support.Name));
        }
    }

    private bool IsRateForMissionOnly(Element support) =>
        support.Facts.Bound?.Measure == Measure.Rate && holdsForMissionOnly.Contains(support);

    private void CheckStep(Element step, List<Measure> measures)
    {
        var facts = step.Facts;
        var combination = facts.Combination;
        if (combination is not null && new CombineCheck(step, combination, diagnostics).Derived() is { } derived)
        {
            step.Facts = facts with
            {
                Combination = new PartLinks(step, diagnostics).Amend(combination, restsOnLayers),
            };
            var at = step.PlaceOf(Topic.Combine);
            diagnostics.AddRange(
                measures
                    .Where(measure => !Bound.Shows(derived, measure))
                    .Select(measure => Mixing.Of(at, $"'{step.Name}'", measure, "what this combines", derived))
            );
            if (measures.Contains(Measure.Mtbhe) && holdsForMissionOnly.Contains(step))
            {
                diagnostics.Add(Problem.MissionIsNotForEver(at, step.Name));
            }
        }

        if (facts.Slim is not null && measures.Count > 0)
        {
            diagnostics.Add(Problem.WeighedBound(step.PlaceOf(Topic.Slim)));
        }

        var hasCarrier = step.Supports.Any(support => support.Carries);
        if (hasCarrier && DroppedParts.Of(step, measures, diagnostics) is [_, ..] dropped)
        {
            step.Facts = step.Facts with { Dropped = dropped };
        }

        var carriers = step
            .Carriers.Concat(step.Legs.Where(leg => leg.Carries).Take(1))
            .Select(carrier => $"'{carrier.Name}'")
            .ToList();
        if (facts.Combination is null && measures.Count > 0 && carriers.Count > 1)
        {
            diagnostics.Add(Problem.NoCombine(step.At, step.Name, carriers));
        }

        if (facts.Limit is { } limit)
        {
            diagnostics.AddRange(
                measures
                    .Where(measure => measure != limit.Measure && !(IsFrequency(measure) && IsFrequency(limit.Measure)))
                    .Select(measure =>
                        Mixing.Of(step.PlaceOf(Topic.Limit), $"'{step.Name}'", measure, "its limit", limit.Measure)
                    )
            );
        }

        diagnostics.AddRange(
            step.Statements.Where(statement =>
                    measures.Count == 0 && statement is CombineSyntax or DiscountSyntax or LimitSyntax
                )
                .Select(statement =>
                    Problem.NoEffect(
                        statement.At,
                        $"'{StatementForms.Of(statement).Opening}'",
                        $"no bound passes through '{step.Name}'. "
                            + "Put it between a bounded claim and what shows that bound"
                    )
                )
        );
    }

    private static bool IsFrequency(Measure measure) => measure is Measure.Pfh or Measure.Rate or Measure.Mtbhe;
}
