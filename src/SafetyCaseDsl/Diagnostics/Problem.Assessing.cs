using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Diagnostics;

// SC3…: what the figures reveal.
internal static partial class Problem
{
    public static Diagnostic NotComputable(Span? at, string name, string why) =>
        Error("SC3001", at, $"No figure can be given for {name}: {why}. Check its numbers, or state less extreme ones.");

    public static Diagnostic NothingRequired(Span at) =>
        Error(
            "SC3002",
            at,
            "The case requires nothing, so the gate could not fail. Add 'require confidence >= 99%' to a claim, or pass --min-confidence."
        );

    public static Diagnostic ConditionsMissing(Span at, string name, IEnumerable<string> missing) =>
        Warning(
            "SC3003",
            at,
            $"'{name}' counts for nothing, since these conditions of its observation are not argued: {string.Join(", ", missing)}. Name what argues them with 'given … by'."
        );

    public static Diagnostic Contradicted(Span at, string name, string why) =>
        Warning("SC3004", at, $"'{name}' is contradicted: {why}. Claim a weaker bound, or mend the system and gather new evidence.");

    public static Diagnostic LooseDefeater(Span at, string name) =>
        Warning(
            "SC3005",
            at,
            $"The defeater '{name}' challenges nothing, and closes the gate. Write 'challenged by {name}' on its target."
        );

    public static Diagnostic OpenDefeaterAside(Span at, string name) =>
        Warning(
            "SC3006",
            at,
            $"The defeater '{name}' is open, on a leg that is not in use. Rebut it, and check that it does not bear on the other legs."
        );

    public static Diagnostic TopWithoutRequirement(Span at, string name) =>
        Warning(
            "SC3007",
            at,
            $"The top claim '{name}' has no requirement, so the gate passes whatever its figures. Link it under another claim, or add a 'require'."
        );

    public static Diagnostic WordsOnly(Span at, string name) =>
        Warning(
            "SC3008",
            at,
            $"Nothing beneath '{name}' speaks of its bound, and words alone show no number. Add a bounded claim, or evidence with 'belief', 'prior' or 'observed'."
        );

    public static Diagnostic ChoicesCut(Span at, string name, int kept) =>
        Note(
            "SC3009",
            at,
            $"'{name}' has over {kept} choices of legs that could win, and the best are kept. The figures are true bounds, but may not be the best ones."
        );

    public static Diagnostic MeanInWorseBand(Span at, string name, string mode, string mean) =>
        Warning(
            "SC3010",
            at,
            $"The likeliest value of '{name}' is {mode}, but its mean of {mean} lies in a worse SIL band. Claim by the mean, or cut off the tail by testing."
        );

    public static Diagnostic MeasuresDisagree(Span at, string name, string bound, IEnumerable<string> met, IEnumerable<string> missed) =>
        Warning(
            "SC3011",
            at,
            $"'{name}' meets {bound} as {Show.List(met)}, but not as {Show.List(missed)}. Check which measure your standard means."
        );

    public static Diagnostic BeliefsRefuted(Span at, string name) =>
        Warning(
            "SC3012",
            at,
            $"The failures leave nothing of the beliefs of '{name}': the worst prior puts them at zero, where no failure occurs. State a floor, as in 'belief pfd >= 1e-7', and no perfection."
        );

    public static Diagnostic KnockedOut(Span at, string name, int missing) =>
        Warning(
            "SC3013",
            at,
            $"'{name}' is knocked out by {Show.Count(missing, "unmet vital requirement")}, and counts for nothing. Meet them."
        );
}
