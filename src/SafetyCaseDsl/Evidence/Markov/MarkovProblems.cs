using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Text;
using static SafetyCaseDsl.Diagnostics.Problem;

namespace SafetyCaseDsl.Evidence.Markov;

/// <summary>What can be wrong with a Markov model.</summary>
internal static class MarkovProblems
{
    public static Diagnostic UnreachableState(Span at, string state, string? nearest) =>
        Error(
            "SC2030",
            at,
            $"The state '{state}' cannot be reached from the start. "
                + $"{(nearest is null ? "Add a transition into it, or remove it." : DidYouMean(nearest))}",
            nearest
        );

    public static Diagnostic DeadEndState(Span at, string state, string? nearest) =>
        Error(
            "SC2031",
            at,
            $"No hazard can be reached from the state '{state}', which would make the system safe for ever. "
                + (
                    nearest is null
                        ? "Add the transition that leaves it, such as a repair or a restart."
                        : DidYouMean(nearest)
                ),
            nearest
        );

    public static Diagnostic WrongTransition(Span at, string fault) => Error("SC2032", at, fault);

    public static Diagnostic TooManyStates(Span at) =>
        Error(
            "SC2033",
            at,
            $"The model is over the limit of {Show.Count(Limits.MarkovStates)} Markov states. "
                + "Merge states that behave alike."
        );

    public static Diagnostic MeasuresDisagree(
        Span at,
        string name,
        string bound,
        IEnumerable<string> met,
        IEnumerable<string> missed
    ) =>
        Warning(
            "SC3011",
            at,
            $"'{name}' meets {bound} as {Phrase.List(met)}, but not as {Phrase.List(missed)}. "
                + "Check which measure your standard means."
        );
}
