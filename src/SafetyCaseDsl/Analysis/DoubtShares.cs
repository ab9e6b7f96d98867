using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;

namespace SafetyCaseDsl.Analysis;

/// <summary>The part of a doubt sum that only one branch reaches.</summary>
/// <param name="Branch">A claim or a piece of evidence.</param>
/// <param name="Sum">Of its terms.</param>
internal sealed record BranchShare(Element Branch, double Sum);

/// <summary>Where an element's doubt sum comes from. The parts add up to it.</summary>
/// <param name="Branches">Those with a share, the largest first.</param>
/// <param name="Shared">The doubts that several branches reach, each once.</param>
/// <param name="Own">The doubts of the element itself and of the steps above its branches.</param>
internal sealed record DoubtShares(IReadOnlyList<BranchShare> Branches, double Shared, double Own)
{
    public static DoubtShares Of(Element element, Evaluation evaluation)
    {
        var branches = BranchesOf(element);
        var owners = new Dictionary<Element, Element?>();
        foreach (var branch in branches)
        {
            Claim(branch, owners);
        }

        var (sums, shared, own) = (new Dictionary<Element, double>(), 0.0, 0.0);
        foreach (var term in evaluation[element].Worst.Best.Doubts())
        {
            if (!owners.TryGetValue(term.Element, out var branch))
            {
                own += term.Size;
            }
            else if (branch is null)
            {
                shared += term.Size;
            }
            else
            {
                sums[branch] = sums.GetValueOrDefault(branch) + term.Size;
            }
        }

        var shares = sums.Select(entry => new BranchShare(entry.Key, entry.Value));
        return new DoubtShares(
            [.. shares.OrderByDescending(share => share.Sum).ThenBy(share => share.Branch.Index)],
            shared,
            own
        );
    }

    /// <summary>
    /// The nearest claims and evidence beneath it. One branch alone would tell nothing, so it is opened.
    /// </summary>
    private static List<Element> BranchesOf(Element element)
    {
        var branches = Nearest(element);
        while (branches is [var only] && Nearest(only) is [_, ..] beneath)
        {
            branches = beneath;
        }

        return branches;
    }

    private static List<Element> Nearest(Element step)
    {
        var way = ArgumentGraph.WayDownFrom(step);
        return [.. way.SelectMany(above => above.Supports).Except(way)];
    }

    // Marks what a branch reaches as its own, or with null if another reaches it too. So none is visited over twice.
    private static void Claim(Element branch, Dictionary<Element, Element?> owners)
    {
        var waiting = new Stack<Element>([branch]);
        while (waiting.TryPop(out var element))
        {
            var isKnown = owners.TryGetValue(element, out var owner);
            if (isKnown && (owner is null || owner == branch))
            {
                continue;
            }

            owners[element] = isKnown ? null : branch;
            foreach (var link in element.Links.Where(link => link.Counts))
            {
                waiting.Push(link.Target);
            }
        }
    }
}
