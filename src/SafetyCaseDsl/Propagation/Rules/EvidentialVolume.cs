using SafetyCaseDsl.Model;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Propagation.Rules;

/// <summary>The evidential volume of one element, whose supports are already assessed.</summary>
internal static class EvidentialVolume
{
    /// <summary>Null for a kind that has none.</summary>
    public static double? Of(Element element, Evaluation evaluation)
    {
        var facts = evaluation.FactsOf(element);
        if (element.Kind == ElementKind.Evidence)
        {
            return facts.Defeated || facts.CountsForNothing ? 0 : facts.Model?.Volume ?? 1;
        }

        if (!element.Kind.IsStep())
        {
            return null;
        }

        var parts = PartsOf(element, evaluation).ConvertAll(part => (part.Weight, part.Volume));
        if (facts.Undeveloped || facts.Defeated)
        {
            return 0;
        }

        return parts.Count == 0 && facts.Supposed is not null ? 1 : Volumes.Aggregate(facts.VolumeRule, parts);
    }

    /// <summary>What a step aggregates: each support, and for all its legs the fullest.</summary>
    public static List<(Element Support, double Weight, double Volume)> PartsOf(Element step, Evaluation evaluation)
    {
        var parts = new List<(Element, double, double)>(step.Links.Length);
        Element? fullestLeg = null;
        foreach (var link in step.Links)
        {
            if (link.IsLeg)
            {
                fullestLeg =
                    fullestLeg is null || VolumeOf(link.Target) > VolumeOf(fullestLeg) ? link.Target : fullestLeg;
            }
            else if (link.Kind == LinkKind.SupportedBy)
            {
                parts.Add((link.Target, evaluation.FactsOf(link.Target).Weight, VolumeOf(link.Target)));
            }
        }

        if (fullestLeg is not null)
        {
            parts.Add((fullestLeg, Volumes.UsualWeight, VolumeOf(fullestLeg)));
        }

        return parts;

        double VolumeOf(Element support) => evaluation[support].Volume!.Value;
    }
}
