using SafetyCaseDsl.Model;
using SafetyCaseDsl.Reports.Terminal;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Cli.Lsp;

/// <summary>The derivation of an element; or, for a name in a pattern, the figure of each copy.</summary>
internal static class HoverText
{
    private const int MostLines = 8;

    public static string Of(List<Mention> mentions)
    {
        var first = mentions[0];
        var copies = mentions.Exists(mention =>
            mention.At.File.Instance is not null && mention.Element.Instance is not null
        )
            ? mentions.DistinctBy(mention => mention.Element).ToList()
            : [first];
        var heading = $"{first.Element.Kind.Word()} {Phrase.OneLine(first.At.Text)}";
        if (copies.Exists(copy => copy.Case.Assess().Result.Evaluation is null))
        {
            var text = copies.Count == 1 ? $" \"{Phrase.OneLine(first.Element.Text)}\"" : "";
            return $"{heading}{text}\nThere are no figures while the case has errors.";
        }

        if (copies.Count == 1)
        {
            return new ExplanationText(first.Case.Assess().Result.Evaluation!, MostLines).Write(first.Element);
        }

        var lines = copies.OrderByDescending(DoubtOf).Take(MostLines).Select(Line);
        var rest = copies.Count > MostLines ? $"\nand {Show.Count(copies.Count - MostLines)} more" : "";
        return $"{heading} stands for {Show.Count(copies.Count, "element")}, the least confident first:\n"
            + $"{string.Join('\n', lines)}{rest}";
    }

    private static double? DoubtOf(Mention copy) => copy.Case.Assess().Result.Evaluation!.DoubtOf(copy.Element)?.Value;

    private static string Line(Mention copy)
    {
        var element = copy.Element;
        var figure = DoubtOf(copy) is { } doubt ? $"{Show.Confidence(doubt)}  " : "";
        var place = element.Instance?.MadeAt ?? element.At;
        return Phrase.OneLine($"{figure}{element.Name} ({place}): {Phrase.OneLine(element.Text, 60)}");
    }
}
