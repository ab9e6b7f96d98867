using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Formats;

/// <summary>
/// Settles for whatever speaks against the argument whether it is a defeater, a defeater's grounds or a rebuttal.
/// </summary>
internal sealed class CounterRoles(ForeignIndex index, DiagnosticBag diagnostics)
{
    private readonly Dictionary<ForeignElement, Word[]> targets = [];

    /// <summary>What an element challenges or rebuts, once the roles are assigned.</summary>
    public Word[] TargetsOf(ForeignElement element) => targets.GetValueOrDefault(element, []);

    public void Assign(List<ForeignElement> elements)
    {
        var counters = elements.FindAll(element => element.IsCounter || element.Challenges.Count > 0);
        if (counters.Count == 0)
        {
            return;
        }

        counters.ForEach(counter => targets[counter] = [.. counter.Challenges.Select(TargetOf)]);
        var parents = elements
            .SelectMany(parent => parent.Supports.Select(support => (support.Text, Parent: parent)))
            .ToLookup(link => link.Text, link => link.Parent);
        foreach (var counter in counters.Where(counter => counter is { KindIsFixed: false, Challenges.Count: 0 }))
        {
            // Counter-evidence that is nobody's grounds must not pass for support.
            if (!parents.Contains(counter.Name.Text) || parents[counter.Name.Text].Any(parent => !parent.IsCounter))
            {
                counter.Kind = ElementKind.Defeater;
            }
        }

        var open = counters.Where(counter => counter is { KindIsFixed: false, Challenges.Count: > 0 }).ToHashSet();
        var waiting = new Stack<(ForeignElement Challenger, bool IsReady)>(
            counters.Select(counter => (counter, false))
        );
        while (waiting.TryPop(out var next))
        {
            // Challengers alternate along a chain, so each is settled after its targets.
            var challenger = next.Challenger;
            if (next.IsReady)
            {
                var onlyRebuts = targets[challenger].All(target => index.KindOf(target) == ElementKind.Defeater);
                challenger.Kind = (onlyRebuts, challenger.Kind) switch
                {
                    (false, _) => ElementKind.Defeater,
                    (true, ElementKind.Evidence) => ElementKind.Evidence,
                    _ => ElementKind.Claim,
                };
            }
            else if (open.Remove(challenger))
            {
                waiting.Push((challenger, true));
                foreach (var target in targets[challenger].Select(index.Find).OfType<ForeignElement>())
                {
                    waiting.Push((target, false));
                }
            }
        }
    }

    // A challenge to a link is one to the element that makes the link. But to strike one of several grounds rebuts no
    // defeater.
    private Word TargetOf(Challenge challenge)
    {
        if (challenge.OtherEnd is not { } other)
        {
            return challenge.Target;
        }

        var (from, to) = index.HasLink(challenge.Target, other) ? (challenge.Target, other) : (other, challenge.Target);
        if (!index.HasLink(from, to))
        {
            diagnostics.Add(Problem.NoSuchLink(other.At, challenge.Target.Text, other.Text));
        }

        var isOneGround =
            index.Find(from) is { Challenges.Count: > 0, Supports.Count: > 1 } challenger
            && challenger.Supports.Exists(ground => ground.Text == to.Text);
        return isOneGround ? to : from;
    }
}
