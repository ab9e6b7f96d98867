using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Diagnostics;

// SC3…: what the figures reveal.
internal static partial class Problem
{
    public static Diagnostic NotComputable(Span? at, string name, string why) =>
        Error(
            "SC3001",
            at,
            $"No figure can be given for {name}: {why}. Check its numbers, or state less extreme ones."
        );

    public static Diagnostic NothingRequired(Span at) =>
        Error(
            "SC3002",
            at,
            "The case requires nothing, so the gate could not fail. "
                + "Add 'require confidence >= 99%' to a claim, or pass --min-confidence."
        );

    public static Diagnostic ConditionsMissing(Span at, string name, IEnumerable<string> missing) =>
        Warning(
            "SC3003",
            at,
            $"'{name}' counts for nothing, since these conditions of its observation are not argued: "
                + $"{string.Join(", ", missing)}. Name what argues them with 'given … by'."
        );

    public static Diagnostic Contradicted(Span at, string name, string why) =>
        Warning(
            "SC3004",
            at,
            $"'{name}' is contradicted: {why}. Claim a weaker bound, or mend the system and gather new evidence."
        );

    public static Diagnostic LooseDefeater(Span at, string name, string finding, string remedy) =>
        Warning("SC3005", at, $"The defeater '{name}' {finding}, and closes the gate. {remedy}");

    public static Diagnostic OpenDefeaterAside(Span at, string name) =>
        Warning(
            "SC3006",
            at,
            $"The defeater '{name}' is open, on a leg that is not in use. "
                + "Rebut it, and check that it does not bear on the other legs."
        );

    public static Diagnostic TopWithoutRequirement(Span at, string name) =>
        Warning(
            "SC3007",
            at,
            $"The top claim '{name}' has no requirement, so the gate passes whatever its figures. "
                + "Link it under another claim, or add a 'require'."
        );

    public static Diagnostic WordsOnly(Span at, string name) =>
        Warning(
            "SC3008",
            at,
            $"Nothing beneath '{name}' speaks of its bound, and words alone show no number. "
                + "Add a bounded claim, or evidence with 'belief', 'prior' or 'observed'."
        );

    public static Diagnostic ChoicesCut(Span at, string name, int kept) =>
        Note(
            "SC3009",
            at,
            $"'{name}' has over {kept} choices of legs that could win, and the best are kept. "
                + "The figures are true bounds, but may not be the best ones."
        );

    public static Diagnostic FailuresJoined(Span at, string name, string effect, string remedy) =>
        Warning("SC3014", at, $"'{name}' answers for {effect}. {remedy}");

    public static Diagnostic Disputed(Span at, string claim, string why) =>
        Warning(
            "SC3015",
            at,
            $"'{claim}' is disputed, whichever leg is chosen: {why}. "
                + "Claim a weaker bound or improve the system; "
                + "or, if that evidence is wrong, correct it or mark it 'defeated'."
        );

    public static Diagnostic PartsAge(Span at, string step, string shown, string product) =>
        Warning(
            "SC3016",
            at,
            $"'{step}' shows only {shown}, and not {product}, "
                + "since pfds that grow between proof tests are high at the same time. "
                + "Claim that; or write 'steady' on a part whose pfd does not change with time, such as software."
        );

    public static Diagnostic LayersUncredited(Span at, string step, string factor, string why) =>
        Warning("SC3017", at, $"The layers of '{step}' earn a factor of only {factor}: {why}.");

    public static Diagnostic FailuresUnlinked(Span at, string name, string finding, string remedy) =>
        Warning("SC3018", at, $"'{name}' {finding}, and closes the gate. {remedy}");

    public static Diagnostic UnitForgotten(Span at, string name, string finding, string remedy) =>
        Warning("SC3019", at, $"'{name}' {finding}, and closes the gate. {remedy}");

    public static Diagnostic EmptyImport(Span at, string name, string finding, string remedy) =>
        Warning("SC3020", at, $"'{name}' {finding}, and closes the gate. {remedy}");

    public static Diagnostic OneSourceInTwoLegs(Span at, string step, IReadOnlyCollection<string> twins) =>
        Warning(
            "SC3021",
            at,
            $"In the independent legs of '{step}', {Phrase.Some(twins, 3)}, so their doubts are not multiplied. "
                + "Give each leg its own tests, checklist or argument, or let both legs name one piece of evidence."
        );

    public static Diagnostic PartsRefuted(Span at, string step, string why) =>
        Warning(
            "SC3022",
            at,
            $"The parts of '{step}' cannot all be as good as they claim: {why}. "
                + "So they give no confidence. Find the part that failed, and weaken its bound."
        );

    public static Diagnostic ArchitectureFallsShort(Span at, string claim, int sil, string limits) =>
        Warning(
            "SC3031",
            at,
            $"'{claim}' claims SIL {sil}, but by the architectural constraints {limits}. That leaves it no confidence. "
                + "Add a channel or better diagnostics, or claim a lower SIL."
        );

    public static Diagnostic PartsAddUp(Span at, string claim, string least) =>
        Warning(
            "SC3023",
            at,
            $"By their own evidence, parts in series beneath '{claim}' add up to at least {least}, "
                + "which misses its bound. "
                + "Its confidence comes from another leg. Claim a weaker bound, or settle which is wrong."
        );
}
