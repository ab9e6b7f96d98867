using System.Globalization;
using System.Xml.Linq;

namespace SafetyCaseDsl.Sources.TestReports;

/// <summary>Reads the XML of test runners, which do not agree on upper and lower case.</summary>
internal static class ReportXml
{
    public static string LowerName(this XElement element) => element.Name.LocalName.ToLowerInvariant();

    /// <summary>An attribute's value, trimmed and in lower case.</summary>
    public static string? Lower(this XElement element, string attribute) =>
        element
            .Attributes()
            .FirstOrDefault(other => other.Name.LocalName.Equals(attribute, StringComparison.OrdinalIgnoreCase))
            ?.Value.Trim()
            .ToLowerInvariant();

    /// <summary>Null if the attribute is absent, or is no count.</summary>
    public static double? Counter(this XElement element, string attribute)
    {
        var text = element.Lower(attribute);
        var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var count);
        return isNumber && count >= 0 ? count : null;
    }

    /// <summary>The sum of counters of bad outcomes. One that cannot be read is not taken for a zero.</summary>
    public static double BadOutcomes(this XElement element, params string[] attributes) =>
        attributes.Where(name => element.Lower(name) is not (null or "")).Sum(name => element.Counter(name) ?? 1);
}
