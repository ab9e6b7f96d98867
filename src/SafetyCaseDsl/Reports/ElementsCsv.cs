using System.Globalization;
using SafetyCaseDsl.Analysis;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Reports;

/// <summary>One row for each element, with unrounded figures, and a column for each tag.</summary>
internal static class ElementsCsv
{
    private const string Headings =
        "name,kind,text,file,line,measure,bound,confidence,doubt,mean,volume,status,links,instance,per";

    public static string Write(Evaluation evaluation)
    {
        var elements = evaluation.Argument.Elements;
        var tags = elements.SelectMany(element => element.Facts.Tags, (_, tag) => tag.Name).Distinct().ToList();
        var rows = elements.Select(element =>
            Line([.. Cells(element, evaluation), .. tags.Select(tag => TagOf(element, tag))])
        );
        return Line([Headings, .. tags.Select(tag => Text($"tag {tag}"))]) + string.Concat(rows);
    }

    private static string Line(string?[] cells) => string.Join(',', cells) + "\r\n";

    private static string?[] Cells(Element element, Evaluation evaluation)
    {
        var (answer, doubt) = (evaluation[element].Worst.Answer, evaluation.DoubtOf(element));

        // A doubt too small for a double's last digit must not leave a confidence of 1.
        var confidence = doubt is { Value: > 0, Confidence: 1 } ? Math.BitDecrement(1.0) : doubt?.Confidence;
        return
        [
            Text(element.Name),
            element.Kind.Word(),
            Text(element.Text),
            Text(element.At.File.Name),
            Number(element.At.Line),
            answer?.Ask.Measure.Keyword(),
            Number(answer?.Ask.Natural),
            Number(confidence),
            Number(doubt?.Value),
            Number(answer?.Mean),
            Number(evaluation[element].Volume),
            Text(string.Join("; ", Status.Of(element, evaluation))),
            Text(string.Join("; ", element.Links.Select(link => $"{link.Kind.Word()} {link.Target}"))),
            element.Instance is { } instance ? Text(instance.Name) : "",
            answer?.Ask.Measure.Per(),
        ];
    }

    private static string TagOf(Element element, string name) =>
        element.Facts.Tags.Where(tag => tag.Name == name).Select(tag => Text(tag.Text)).FirstOrDefault("");

    private static string Number(double? value) =>
        value is { } number && double.IsFinite(number) ? number.ToString(CultureInfo.InvariantCulture) : "";

    // A spreadsheet would run a cell that starts like a formula.
    private static string Text(string text)
    {
        var guard = text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" : "";
        var escaped = Phrase.Printable(text).Replace("\"", "\"\"");
        return $"\"{guard}{escaped}\"";
    }
}
