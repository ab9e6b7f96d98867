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
    private static readonly string[] NeededParts = ["results", "invocations", "driver", "extensions"];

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
        if (run.ItemsAt("/invocations").Any(invocation => HasFailed(invocation, run)))
        {
            throw new UnreadableException("the analyser did not run to a good end. Read its output.");
        }

        if (run.Find("/results") is not YamlList results || !results.Items.All(result => result is YamlMap))
        {
            throw new UnreadableException("a run in it has no list of 'results'.");
        }

        if (
            NeededParts.Any(part =>
                run.Find($"/externalPropertyFileReferences/{part}") is YamlMap or YamlList { Items: [_, ..] }
            )
        )
        {
            throw new UnreadableException(
                "it keeps results, runs or rules in other files. Have the analyser write one file."
            );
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
    private static bool HasFailed(YamlValue invocation, YamlValue run) =>
        invocation.TextAt("/executionSuccessful") != "true"
        || invocation
            .ItemsAt("/toolExecutionNotifications")
            .Concat(invocation.ItemsAt("/toolConfigurationNotifications"))
            .Any(notification =>
                (LevelAt(notification, "/level") ?? DefaultLevelOf(notification, run)) == FindingLevel.Error
            );

    // Of all the descriptors that it may mean, the highest.
    private static FindingLevel? DefaultLevelOf(YamlValue notification, YamlValue run)
    {
        var (id, index) = (notification.TextAt("/descriptor/id"), notification.TextAt("/descriptor/index"));
        return run.ItemsAt("/tool/extensions")
            .Prepend(run.Find("/tool/driver"))
            .SelectMany(component =>
                component
                    .ItemsAt("/notifications")
                    .Where(one => id is not null && one.TextAt("/id") == id)
                    .Append(component.Find($"/notifications/{index}"))
            )
            .Max(descriptor => LevelAt(descriptor, "/defaultConfiguration/level"));
    }

    // Another kind may not have a level. If it has one all the same, it counts.
    private static bool IsFailure(YamlValue result) =>
        result.TextAt("/kind") switch
        {
            null or "fail" => true,
            var kind when OtherKinds.Contains(kind) => LevelAt(result, "/level") > FindingLevel.None,
            var kind => throw Unknown("kind", kind),
        };

    private static bool IsSuppressed(YamlValue result) =>
        result.Find("/suppressions") is YamlList { Items: [_, ..] all }
        && all.All(suppression => suppression is YamlMap && suppression.TextAt("/status") is null or "accepted");

    private static UnreadableException Unknown(string what, string word) =>
        new($"it has the {what} '{Phrase.OneLine(word, 40)}', which SARIF does not define.");
}
