using SafetyCaseDsl.Reports.Diagrams;

namespace SafetyCaseDsl.Reports.Word;

/// <summary>A diagram of the argument, or with no <see cref="Diagram"/> an overview of the modules.</summary>
internal sealed record Picture(Branch Root, string Label, DiagramSet Set, Diagram? Diagram);

/// <summary>The pictures of a document. A template prints a picture's key where Markdown has its Mermaid.</summary>
internal sealed class Pictures
{
    private readonly Dictionary<string, Picture> byKey = [];
    private int lastShapeId;

    public string Add(Picture picture)
    {
        var key = $"%% picture {byKey.Count}";
        byKey.Add(key, picture);
        return key;
    }

    public Picture? Find(string key) => byKey.GetValueOrDefault(key.Trim());

    public string Draw(Picture picture) => GsnShapes.Draw(picture, () => ++lastShapeId);
}
