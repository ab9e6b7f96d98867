using SafetyCaseDsl.Model;

namespace SafetyCaseDsl.Reports;

/// <summary>
/// The ids that deep links use. An element's depends on its name alone, so links outlive changes to the case.
/// </summary>
internal static class Anchors
{
    public static string Of(Element element) =>
        "e-"
        + (
            element.Name.All(IsPlain)
                ? element.Name
                : string.Concat(element.Name.Select(c => IsPlain(c) ? c.ToString() : $"~{(int)c:x4}"))
        );

    public static string OfDiagram(int number) => $"d-{number}";

    private static bool IsPlain(char c) => char.IsAsciiLetterOrDigit(c) || c is '-' or '_' or '.';
}
