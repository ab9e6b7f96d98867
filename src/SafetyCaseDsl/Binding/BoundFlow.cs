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

    // For what carries a bound: the proof-tested hardware that it rests on, if any.
    private readonly Dictionary<Element, Element> testedHardware = [];

    public void Check(Element[] bottomUp)
    {
        foreach (var element in bottomUp)
        {
            FindCarrier(element);
            FindTestedHardware(element);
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

        element.IsEvidencePart =
            facts.Model is { CanBePart: true }
            && graph
                .LinksTo(element)
                .Any(link => link is { Kind: LinkKind.SupportedBy, Source.Facts.Combination: not null });

        // Redundant channels are layers to each other: they too fail most often just before their proof test.
        var hasLayers = facts.Combination?.Rule == CombineRule.Demand || facts.Model?.Degree > 1;
        if (element.Carries && (hasLayers || (restsOnLayers.Count > 0 && element.Supports.Any(restsOnLayers.Contains))))
        {
            restsOnLayers.Add(element);
        }
    }

    private void FindTestedHardware(Element element)
    {
        if (element.Facts.Model?.Degree is not null)
        {
            testedHardware[element] = element;
        }
        else if (element.Carries && element.Supports.FirstOrDefault(testedHardware.ContainsKey) is { } support)
        {
            var hardware = testedHardware[element] = testedHardware[support];
            if (element.Facts is { Steady: true, Bound.OnDemand: true })
            {
                diagnostics.Add(Problem.NotSteady(element.PlaceOf<SteadySyntax>(), element.Name, hardware.Name));
            }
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
        if (measure is not { } wanted)
        {
            if (support.Kind == ElementKind.Evidence)
            {
                diagnostics.Add(Problem.BoundNotAsked(link.At, support.Name, parent.Name));
            }

            return;
        }

        // Evidence that is a part is checked with the other parts.
        if (support.Kind == ElementKind.Evidence && parent.Facts.Combination is not null)
        {
            return;
        }

        var shown = support.Facts.Bound?.Measure ?? support.Facts.Model?.MeasureFor(wanted);
        if (shown is { } given && !Bound.Shows(given, wanted))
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
        if (facts.Combination is { } combination)
        {
            CheckCombine(step, combination, measures);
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

    // Evidence among the parts answers in the measure that is asked, so the parts are checked for each.
    private void CheckCombine(Element step, Combination combination, List<Measure> measures)
    {
        var at = step.PlaceOf(Topic.Combine);
        foreach (var measure in measures.Cast<Measure?>().DefaultIfEmpty())
        {
            if (new CombineCheck(step, combination, measure, diagnostics).Derived() is not { } derived)
            {
                return;
            }

            if (measure is { } wanted && !Bound.Shows(derived, wanted))
            {
                diagnostics.Add(Mixing.Of(at, $"'{step.Name}'", wanted, "what this combines", derived));
            }
        }

        step.Facts = step.Facts with
        {
            Combination = new PartLinks(step, diagnostics).Amend(combination, restsOnLayers),
        };
        if (measures.Contains(Measure.Mtbhe) && holdsForMissionOnly.Contains(step))
        {
            diagnostics.Add(Problem.MissionIsNotForEver(at, step.Name));
        }
    }

    private static bool IsFrequency(Measure measure) => measure is Measure.Pfh or Measure.Rate or Measure.Mtbhe;
}
