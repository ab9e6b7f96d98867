using SafetyCaseDsl.Model;
using SafetyCaseDsl.Sources.Artifacts;

namespace SafetyCaseDsl.Analysis;

/// <summary>Why an element is not approved and what to do, in the same words in every output.</summary>
internal static class ApprovalWording
{
    public static string Why(Element element, string role, SignOffs signOffs) =>
        signOffs.RecordsOf(element, role).FirstOrDefault() is { } latest
            ? $"changed since {latest.By} approved it on {latest.Date:O}"
            : "never approved";

    public static string Remedy(Element claim, string role, Argument argument)
    {
        var call = $"{argument.Modules[0].File.Name} --of {Pins.AsArgument(claim.Name)} --as {Pins.AsArgument(role)}";
        return $"Have someone in the role {role} read what 'safetycase review {call}' lists, "
            + $"and then run 'safetycase approve {call}'.";
    }
}
