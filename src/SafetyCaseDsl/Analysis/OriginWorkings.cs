using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;

namespace SafetyCaseDsl.Analysis;

/// <summary>What an element's own line does not tell: the row or import that made it, and its values.</summary>
internal static class OriginWorkings
{
    public static IEnumerable<Working> Of(Element element)
    {
        for (var instance = element.Instance; instance is not null; instance = instance.Parent)
        {
            var maker = instance.Row is null ? "import" : "row";
            yield return new Working("Instance", $"{instance.Name}, from the {maker} at {instance.MadeAt}.");
        }

        var values = ModelBlock
            .Unfold(element.Statements)
            .SelectMany(statement => statement.Fillings)
            .Where(filling => filling.From is not null)
            .Select(filling => $"{filling.At.Text} is {filling.Text} ({filling.From}).");
        foreach (var value in values.Distinct())
        {
            yield return new Working("Value", value);
        }

        foreach (var tag in element.Facts.Tags)
        {
            yield return new Working("Tag", $"{tag.Name}: {tag.Text}");
        }
    }
}
