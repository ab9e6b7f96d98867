using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Diagnostics;

/// <summary>What can be wrong with parameters, instances and their tables.</summary>
internal static partial class Problem
{
    public static Diagnostic UnknownParameter(Span at, string name, string file, string? nearest) =>
        Error(
            "SC2041",
            at,
            $"{file} has no parameter '{name}'. "
                + (nearest is null ? $"Write 'parameter {name}' at its top." : DidYouMean(nearest))
        );

    public static Diagnostic ParameterOutsideLanguage(Span at) =>
        Unexpected(at, "a number or a name", $"'{at.Text}'", null, "Only a .scase file can have parameters.");

    public static Diagnostic ValueMissing(Span at, string name, Span declared, string remedy) =>
        Error("SC2042", at, $"The parameter '{name}' ({declared}) has no value here, and no default. {remedy}");

    public static Diagnostic WrongValue(Span at, string name, string fault) =>
        Error("SC2043", at, $"The value of '{name}' {fault}.");

    public static Diagnostic ContainsItself(Span at, string path) =>
        Error(
            "SC2044",
            at,
            $"This makes an instance of '{path}' inside an instance of that file, which would never end. "
                + "Move what repeats into a file of its own."
        );

    public static Diagnostic InstanceNamedTwice(Span at, string name, Span first) =>
        Error("SC2045", at, $"An instance is already named '{name}', at {first}. Give each its own name.");

    public static Diagnostic FaultyHazardTable(Span at, string fault) => Error("SC2046", at, fault);

    public static Diagnostic RowAboveHeader(Span at) =>
        Warning(
            "SC2047",
            at,
            "This row stands above the header, and makes no instance. If it is one, move it down. "
                + "If it is a title, keep it in one cell."
        );

    public static Diagnostic NoTopClaim(Span at, string path) =>
        Error(
            "SC2048",
            at,
            $"'{path}' has no top claim, so its instance would support nothing. "
                + "Give it one, or import it at the top level of the file."
        );

    public static Diagnostic PatternWithoutValues(Span at, IEnumerable<string> names) =>
        Warning(
            "SC2049",
            at,
            $"This file is a pattern, and has no figures without a value for {Phrase.List(names.Select(Quoted))}. "
                + "Import it with 'as' from a case, and gate that."
        );

    public static Diagnostic ReadAsUndeveloped(Span at, string name, string kind) =>
        Warning(
            "SC2050",
            at,
            $"Nothing here is named '{name}', so the draft reads it as {kind} that is not argued yet. "
                + "Check the whole case before you rely on it."
        );

    public static Diagnostic ConditionByDefault(Span at, string name) =>
        Warning(
            "SC2052",
            at,
            $"The condition '{name}' is neither discharged nor assessed, and takes this case's default confidence. "
                + "Write 'discharged by' or a 'confidence' in an 'assess' of it."
        );

    public static Diagnostic NearlyAParameter(Span at, string word, string parameter) =>
        Warning("SC2053", at, $"'{{{word}}}' is no parameter, and stays in the text as it is. {DidYouMean(parameter)}");
}
