using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Diagnostics;

// SC2…: names, links, numbers and measures.
internal static partial class Problem
{
    private const int MostCycleMembersShown = 100;

    public static Diagnostic UnknownName(Span at, string name, string? nearest, string? written)
    {
        var advice = nearest is null ? "Declare it, or import the file that does." : DidYouMean(nearest);
        return Error("SC2001", at, $"Nothing is named '{name}'. {advice}", written);
    }

    public static Diagnostic DeclaredTwice(Span at, string name, Span first) =>
        Error("SC2002", at, $"'{name}' is already declared at {first}. Rename one, or add to the first with 'assess'.");

    public static Diagnostic StatedTwice(Span at, string what, Span first) =>
        Error("SC2003", at, $"{what} is already stated at {first}. Keep one of the two.");

    public static Diagnostic Unreached(Span at, string name) =>
        Warning("SC2004", at, $"No top claim reaches '{name}', so it has no effect. Link it, or remove it.");

    public static Diagnostic Misplaced(Span at, string opening, string here, string advice) =>
        Error("SC2005", at, $"'{opening}' cannot stand {here}. {advice}");

    public static Diagnostic UnclearRoleInDefeater(Span at, string name) =>
        Error(
            "SC2006",
            at,
            $"Inside a defeater, '{name}' could be its rebuttal or its grounds. "
                + $"Declare it outside, and write 'rebutted by {name}' or 'raised by {name}'."
        );

    public static Diagnostic WrongTarget(Span at, string link, string wanted, string name, string kind, string? instead)
    {
        var advice = instead is null ? "Name another element." : $"Link it with '{instead}'.";
        return Error("SC2007", at, $"'{link}' must name {wanted}, but '{name}' is {kind}. {advice}");
    }

    public static Diagnostic Cycle(Span at, IReadOnlyList<string> members)
    {
        var shown = string.Join(" -> ", members.Take(MostCycleMembersShown));
        var more = members.Count > MostCycleMembersShown ? $" -> ({members.Count - MostCycleMembersShown} more)" : "";
        return Error(
            "SC2008",
            at,
            $"The argument is circular: {shown}{more} -> {members[0]}. Remove one of these links."
        );
    }

    public static Diagnostic LinkedTwice(Span at, string name) =>
        Warning("SC2009", at, $"'{name}' is linked twice, and counts once. Remove one link.");

    public static Diagnostic PercentForgotten(Span at) =>
        Error("SC2010", at, $"A probability is at most 1. For a percentage write '{at.Text}%'.", $"{at.Text}%");

    public static Diagnostic OutOfRange(Span at, string what, string range) =>
        Error("SC2011", at, $"'{at.Text}' is out of range for {what}. It must be {range}.");

    public static Diagnostic SilWithoutMode(Span at, int level) =>
        Error(
            "SC2012",
            at,
            $"SIL {level} needs its mode. Write 'SIL {level} low demand' or 'SIL {level} high demand'."
        );

    public static Diagnostic WrongUnit(Span at, string what, string units) =>
        Error("SC2013", at, $"'{at.Text}' has the wrong unit for {what}. Write it {units}.");

    public static Diagnostic WrongSign(Span at, string what, string sign) =>
        Error("SC2014", at, $"The sign points the wrong way for {what}. Write '{sign}'.");

    public static Diagnostic NeedsStatement(Span at, string what, string needed) =>
        Error("SC2015", at, $"{what} needs {needed}. Add that, or remove this.");

    public static Diagnostic NeedsBound(Span at, string what, string claim) =>
        NeedsStatement(at, what, $"a bound on {claim}, such as 'pfd <= 1e-3'");

    public static Diagnostic Clash(Span at, string what, string other, string advice) =>
        Error("SC2016", at, $"'{what}' cannot stand beside '{other}'. {advice}");

    public static Diagnostic MixedMeasures(
        Span at,
        string first,
        string firstMeasure,
        string second,
        string secondMeasure
    ) =>
        Error(
            "SC2018",
            at,
            $"{first} is about {firstMeasure}, but {second} is about {secondMeasure}. "
                + "Use one measure; only a rate also shows a pfh or an mtbhe."
        );

    public static Diagnostic NoCombine(Span at, string name, IEnumerable<string> supports) =>
        Error(
            "SC2019",
            at,
            $"'{name}' has several bounded supports ({Phrase.List(supports)}). "
                + "Say how they make one bound, as with 'combine series', or put each in a leg."
        );

    public static Diagnostic BoundNotAsked(Span at, string evidence, string parent) =>
        Error(
            "SC2020",
            at,
            $"'{evidence}' is evidence about a bound, but '{parent}' asks for none. "
                + "Put it under a claim with a bound, such as 'pfd <= 1e-3'."
        );

    public static Diagnostic WrongParts(Span at, string rule, string fault) =>
        Error("SC2021", at, $"'combine {rule}' {fault}");

    public static Diagnostic CountedTwice(Span at, string claim) =>
        Warning(
            "SC2022",
            at,
            $"Two channels of this vote rest on '{claim}', which may be one component counted twice, "
                + "so the common cause is taken as 100%. Give each channel its own claim."
        );

    public static Diagnostic MissionIsNotForEver(Span at, string name) =>
        Error(
            "SC2023",
            at,
            $"The rate of '{name}' rests on a model with a mission and holds for that time only, "
                + "so it shows no mtbhe. Remove the mission, or ask the model for its mtbhe directly."
        );

    public static Diagnostic MoreFailuresThanDemands(Span at) =>
        Error(
            "SC2024",
            at,
            "There are more failures than demands, or failures in no time. Check the two numbers and their order."
        );

    public static Diagnostic UnknownWord(Span at, string what, IEnumerable<string> words, string? nearest)
    {
        var advice = nearest is null ? $"Write {Phrase.List(words.Select(Quoted), "or")}." : DidYouMean(nearest);
        return Error("SC2025", at, $"'{Phrase.OneLine(at.Text, 40)}' is not {what}. {advice}", nearest);
    }

    public static Diagnostic NoEffect(Span at, string what, string why) =>
        Warning("SC2026", at, $"{what} has no effect: {why}.");

    public static Diagnostic NoElements(Span at) =>
        Error("SC2027", at, "The case has no elements. Start with a claim, as in: claim Top \"The system is safe\"");

    public static Diagnostic OtherCaseIgnored(Span at) =>
        Note("SC2028", at, "Only the entry file's 'case' counts, so this default confidence is not used.");

    public static Diagnostic UnitLeftOut(Span at, string others = "other rates of this model") =>
        Warning(
            "SC2034",
            at,
            $"'{at.Text}' has no unit and is taken in hours, while {others} are not. Write its unit."
        );

    public static Diagnostic PointInCount(Span at) =>
        Error(
            "SC2035",
            at,
            $"The point in the count '{at.Text}' may be a decimal mark, or may group thousands. "
                + $"Write it without, or as '{at.Text.Replace('.', '_')}'."
        );

    public static Diagnostic ConsideredTooMany(Span at, string name, double seen) =>
        Error(
            "SC2036",
            at,
            $"The other observations beneath the claims of '{name}' hold {Show.Count(seen, "failure")}, "
                + "so it cannot have considered more. "
                + "Name only those that are in the case."
        );

    public static Diagnostic DroppedPart(Span at, string step, string claim, string between, bool isSummed) =>
        Warning(
            "SC2037",
            at,
            $"'{claim}' has a bound, but hangs under '{between}', which has none, "
                + $"and so adds nothing to the bound of '{step}'. "
                + (isSummed ? $"That leaves '{step}' no confidence. " : "")
                + $"Give '{between}' a bound, and make it a part of a 'combine'; "
                + $"or, if '{claim}' is no part, link it with 'assumes'."
        );

    public static Diagnostic WeighedBound(Span at) =>
        Error(
            "SC2038",
            at,
            "A step that is asked for a bound cannot be weighed, since words add up to no number. "
                + "Put 'slim' on a claim without a bound beneath it."
        );

    public static Diagnostic HighLowerEnd(Span at) =>
        Warning(
            "SC2039",
            at,
            $"A lower end of {at.Text} makes the step more likely than not with none of its evidence sound. "
                + "Lower it, or put what makes you so sure into the case as evidence."
        );

    public static Diagnostic NotOneRequirement() =>
        Error("SC2040", null, "It holds more than one statement. Give --require once for each requirement.");

    public static Diagnostic InCallRequirement(string text, Diagnostic problem) =>
        new(problem.Code, problem.Severity, null, $"In --require \"{text}\": {problem.Message}");

    public static Diagnostic EscapesEach(Span at, string strategy, string step) =>
        Warning(
            "SC2051",
            at,
            $"'{strategy}' has no claim beneath it, so the 'require each' of '{step}' asks nothing of its evidence. "
                + "Make it a claim."
        );

    public static Diagnostic NotSteady(Span at, string claim, string hardware) =>
        Error(
            "SC2063",
            at,
            $"'{claim}' is said to be steady, but rests on '{hardware}', whose pfd grows between proof tests. "
                + "Remove 'steady'."
        );
}
