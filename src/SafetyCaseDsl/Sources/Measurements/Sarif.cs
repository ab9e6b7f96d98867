using SafetyCaseDsl.Documents;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Sources.Measurements;

internal enum FindingLevel
{
    None,
    Note,
    Warning,
    Error,
}

/// <summary>A result of kind 'fail'.</summary>
internal sealed record Finding(string Rule, FindingLevel Level, bool IsSuppressed);

/// <summary>Reads the findings of a SARIF 2.1.0 log.</summary>
internal static class Sarif
{
    private static readonly string[] OtherKinds = ["pass", "open", "informational", "notApplicable", "review"];

    /// <exception cref="UnreadableException">It is no such log, or a run in it may have missed findings.</exception>
    public static List<Finding> Read(SourceFile file)
    {
        var root = JsonTree.Read(file);
        if (root.TextAt("/version") != "2.1.0")
        {
            throw new UnreadableException("it is not SARIF 2.1.0. Have the analyser write that version.");
        }

        return root.Find("/runs") is YamlList { Items: [_, ..] runs }
            ? [.. runs.SelectMany(FindingsOf)]
            : throw new UnreadableException("it has no run.");
    }

    /// <summary>Null if none is stated there.</summary>
    public static FindingLevel? LevelAt(YamlValue? holder, string pointer)
    {
        if (holder.TextAt(pointer) is not { } word)
        {
            return null;
        }

        return EnumWords.Named<FindingLevel>(word) ?? throw Unknown("level", word);
    }

    private static IEnumerable<Finding> FindingsOf(YamlValue run)
    {
        if (run.ItemsAt("/invocations").Any(HasFailed))
        {
            throw new UnreadableException("the analyser did not run to a good end. Read its output.");
        }

        if (run.Find("/results") is not YamlList results || !results.Items.All(result => result is YamlMap))
        {
            throw new UnreadableException("a run in it has no list of 'results'.");
        }

        if (run.ItemsAt("/externalPropertyFileReferences/results").Count > 0)
        {
            throw new UnreadableException("it keeps results in other files. Have the analyser write one file.");
        }

        var rules = new SarifRules(run);
        return results
            .Items.Where(IsFailure)
            .Select(result => new Finding(
                SarifRules.IdOf(result) ?? "no rule",
                LevelAt(result, "/level") ?? rules.LevelFor(result),
                IsSuppressed(result)
            ));
    }

    // A notification of level 'error' means that the analysis stopped, or that its results are incomplete.
    private static bool HasFailed(YamlValue invocation) =>
        invocation.TextAt("/executionSuccessful") != "true"
        || invocation
            .ItemsAt("/toolExecutionNotifications")
            .Concat(invocation.ItemsAt("/toolConfigurationNotifications"))
            .Any(notification => LevelAt(notification, "/level") == FindingLevel.Error);

    private static bool IsFailure(YamlValue result) =>
        result.TextAt("/kind") switch
        {
            null or "fail" => true,
            var kind when OtherKinds.Contains(kind) => false,
            var kind => throw Unknown("kind", kind),
        };

    private static bool IsSuppressed(YamlValue result) =>
        result.Find("/suppressions") is YamlList { Items: [_, ..] all }
        && all.All(suppression => suppression is YamlMap && suppression.TextAt("/status") is null or "accepted");

    private static UnreadableException Unknown(string what, string word) =>
        new($"it has the {what} '{Phrase.OneLine(word, 40)}', which SARIF does not define.");
}
