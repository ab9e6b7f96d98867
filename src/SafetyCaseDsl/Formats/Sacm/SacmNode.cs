using System.Xml.Linq;
using SafetyCaseDsl.Documents;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Formats.Sacm;

/// <summary>An element of SACM XML, with the differences between its dialects smoothed out.</summary>
internal sealed class SacmNode(XElement xml, string path)
{
    public XElement Xml => xml;

    /// <summary>Its place as EMF writes a reference: <c>//@argumentPackage.0/@argumentationElement.3</c>.</summary>
    public string Path => path;

    /// <summary>Its class in lower case, from its type or else its tag.</summary>
    public string Class { get; } = (Qualified(xml, "type")?.Split(':')[^1] ?? xml.Name.LocalName).ToLowerInvariant();

    public string? Id => Qualified(xml, "id") ?? xml.Text("id") ?? xml.Text("gid");

    public string Name => Prose(xml, "name");

    /// <summary>What it says, where that is given apart from its name.</summary>
    public string? Statement =>
        Texts.FirstOrDefault(text => text.Length > 0)
        ?? (xml.Children("description").Any() && Id is not null && Name.Length > 0 && !Name.Contains(' ') ? "" : null);

    public IEnumerable<string> Remarks =>
        Texts
            .Where(text => text.Length > 0)
            .Distinct()
            .Skip(1)
            .Concat(
                xml.Elements()
                    .Where(child => child.Name.LocalName is "note" or "taggedValue" or "implementationConstraint")
                    .Select(child => string.Join(": ", Contents(child).Where(text => text != "null")))
                    .Where(text => text.Length > 0)
            );

    private string[] Texts => [Prose(xml, "statement"), Prose(xml, "content"), Prose(xml, "description")];

    /// <summary>Its declared state, and the states that its flags stand for.</summary>
    public IEnumerable<string> States =>
        new[]
        {
            Property("assertionDeclaration"),
            Is("isAbstract") || Is("uninstantiated") ? "abstract" : null,
            Is("undeveloped") || Is("toBeSupported") ? "needsSupport" : null,
        }.OfType<string>();

    /// <summary>Whether it says that it stands for another element, with or without naming one.</summary>
    public bool IsCitation =>
        Is("isCitation")
        || Class.StartsWith("away", StringComparison.Ordinal)
        || "asCited".Equals(Property("assertionDeclaration"), StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// Every flag that we read speaks against the argument, so whatever is not plainly false counts as true.
    /// </summary>
    public bool Is(string flag) => Property(flag)?.ToLowerInvariant() is not (null or "false" or "0" or "no");

    /// <summary>From an attribute or a child element, in any letter case.</summary>
    public string? Property(string name)
    {
        bool IsIt(XName candidate) => candidate.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase);
        return (
            xml.Attributes().FirstOrDefault(attribute => IsIt(attribute.Name))?.Value
            ?? xml.Elements().FirstOrDefault(child => IsIt(child.Name))?.Value
        )?.Trim();
    }

    /// <summary>The ids or paths that a role refers to, from an attribute or from child elements.</summary>
    public IEnumerable<string> References(string role) =>
        (xml.Text(role)?.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) ?? []).Concat(
            xml.Children(role)
                .Select(child =>
                    Qualified(child, "idref") ?? child.Text("href") ?? child.Text("ref") ?? child.Value.Trim()
                )
        );

    public IEnumerable<SacmNode> Children() =>
        xml.Elements()
            .GroupBy(child => child.Name.LocalName)
            .SelectMany(role => role.Select((child, index) => new SacmNode(child, $"{path}/@{role.Key}.{index}")));

    // By its namespace, whatever the prefix.
    private static string? Qualified(XElement element, string name) =>
        element
            .Attributes()
            .FirstOrDefault(attribute =>
                attribute.Name.LocalName == name
                && attribute.Name.NamespaceName is var uri
                && (uri.Contains("XMI") || uri.Contains("XMLSchema-instance"))
            )
            ?.Value;

    private static string Prose(XElement element, string role) =>
        Accents.Compose((element.Text(role) ?? string.Join('\n', element.Children(role).SelectMany(Contents))).Trim());

    private static IEnumerable<string> Contents(XElement element) =>
        element
            .DescendantsAndSelf()
            .Select(part => (part.Text("content") ?? (part.HasElements ? "" : part.Value)).Trim())
            .Where(text => text.Length > 0);
}
