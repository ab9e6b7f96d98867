using SafetyCaseDsl.Checking;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Evidence.Markov;

/// <summary>
/// Reads a Markov model. States are not declared, so a misspelt one shows only as a state that cannot be reached or
/// left. Both would drop a path to the hazard, and so both are errors.
/// </summary>
internal sealed class MarkovBinder(Values values, DiagnosticBag diagnostics)
{
    public MarkovModel? Bind(MarkovSyntax markov, IReadOnlyList<Statement> body)
    {
        var errors = diagnostics.Errors;
        var start = body.OfType<StartSyntax>().FirstOrDefault()?.State;
        var hazards = body.OfType<HazardSyntax>().SelectMany(hazard => hazard.States).ToList();
        var arrows = body.OfType<TransitionSyntax>().ToList();
        var rates = arrows.ConvertAll(arrow => values.PerHour(arrow.Rate, "a transition rate"));
        var mission = body.OfType<MissionSyntax>().FirstOrDefault() is { } written
            ? values.Hours(written.Length, "a mission")
            : null;
        if (arrows.Exists(arrow => arrow.Rate.Unit.Size() != 1))
        {
            diagnostics.AddRange(
                arrows
                    .Select(arrow => arrow.Rate)
                    .Concat(body.OfType<MissionSyntax>().Select(statement => statement.Length))
                    .Where(number => number.Unit == Unit.None)
                    .Select(number => Problem.UnitLeftOut(number.At))
            );
        }

        if (body.Count < markov.Body.Count)
        {
            return null;
        }

        if (start is not { } first || hazards.Count == 0)
        {
            diagnostics.Add(
                Problem.NeedsStatement(
                    markov.At,
                    "A Markov model",
                    start is null ? "a 'start' state" : "a 'hazard' state"
                )
            );
            return null;
        }

        var isHazard = hazards.Select(hazard => hazard.Text).ToHashSet();
        List<Word> mentions = [first, .. hazards, .. arrows.SelectMany(arrow => new[] { arrow.From, arrow.To })];
        var states = mentions.DistinctBy(state => state.Text).ToList();
        diagnostics.AddRange(
            states.Count > Limits.MarkovStates
                ? [MarkovProblems.TooManyStates(markov.At)]
                : FaultsOfTransitions(first, arrows, isHazard)
        );
        if (diagnostics.Errors == errors)
        {
            diagnostics.AddRange(FaultsOfPaths(mentions, arrows, isHazard));
        }

        if (diagnostics.Errors > errors)
        {
            return null;
        }

        // Numbered by name, so that the order of the transitions does not show in the figures.
        var index = states
            .Select(state => state.Text)
            .Where(name => !isHazard.Contains(name))
            .OrderBy(name => name != first.Text)
            .ThenBy(name => name, StringComparer.Ordinal)
            .Index()
            .ToDictionary(entry => entry.Item, entry => entry.Index);
        var transitions = arrows.Zip(rates, (arrow, rate) =>
            new Transition(
                index[arrow.From.Text],
                index.GetValueOrDefault(arrow.To.Text, MarkovChain.Hazard),
                rate!.Value
            )
        );
        return new MarkovModel(
            new MarkovChain(
                index.Count,
                [.. transitions.OrderBy(transition => (transition.From, transition.To, transition.Rate))],
                mission
            )
        );
    }

    private static IEnumerable<Diagnostic> FaultsOfTransitions(
        Word start,
        List<TransitionSyntax> arrows,
        HashSet<string> isHazard
    )
    {
        if (isHazard.Contains(start.Text))
        {
            yield return MarkovProblems.WrongTransition(
                start.At,
                $"The start state '{start.Text}' is a hazard. Start in a state that is safe."
            );
        }

        var seen = new Dictionary<(string, string), Span>();
        foreach (var (at, from, to, _) in arrows)
        {
            if (isHazard.Contains(from.Text) || from.Text == to.Text)
            {
                yield return MarkovProblems.WrongTransition(
                    at,
                    from.Text == to.Text
                        ? $"A transition from '{from.Text}' to itself changes nothing. "
                            + "Correct its target, or remove it."
                        : $"'{from.Text}' is a hazard, and hazard states absorb. "
                            + "Remove this transition; 'pfh' restarts the model by itself."
                );
            }
            else if (!seen.TryAdd((from.Text, to.Text), at))
            {
                yield return Problem.StatedTwice(at, $"'{from.Text} -> {to.Text}'", seen[(from.Text, to.Text)]);
            }
        }
    }

    private static IEnumerable<Diagnostic> FaultsOfPaths(
        List<Word> mentions,
        List<TransitionSyntax> arrows,
        HashSet<string> isHazard
    )
    {
        var (onward, back) = (
            arrows.ToLookup(arrow => arrow.From.Text, arrow => arrow.To.Text),
            arrows.ToLookup(arrow => arrow.To.Text, arrow => arrow.From.Text)
        );
        var reached = Reachable.From([mentions[0].Text], state => onward[state]);
        var dangerous = Reachable.From(isHazard, state => back[state]);
        var states = mentions.DistinctBy(state => state.Text).ToList();
        string? Nearest(Word state) =>
            state.Text.Length < 3
                ? null
                : Spelling.Nearest(state.Text, states.Select(other => other.Text).Where(other => other != state.Text));

        // One slip cuts off many states. Where a state has no way in or out at all, that is the place.
        var faults = states.Where(state => !reached.Contains(state.Text) || !dangerous.Contains(state.Text)).ToList();
        var loose = faults.FindAll(state =>
            !(onward.Contains(state.Text) || isHazard.Contains(state.Text))
            || !(back.Contains(state.Text) || state == mentions[0])
        );
        var named = new HashSet<string>();
        foreach (
            var state in (loose.Count > 0 ? loose : faults.Take(1))
                .OrderBy(state => mentions.Count(mention => mention.Text == state.Text))
                .ThenBy(state => isHazard.Contains(state.Text))
        )
        {
            if (named.Add(state.Text))
            {
                var nearest = Nearest(state);
                named.Add(nearest ?? state.Text);
                yield return reached.Contains(state.Text)
                    ? MarkovProblems.DeadEndState(state.At, state.Text, nearest)
                    : MarkovProblems.UnreachableState(state.At, state.Text, nearest);
            }
        }
    }
}
