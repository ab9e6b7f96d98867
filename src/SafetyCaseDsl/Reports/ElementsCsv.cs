using System.Globalization;
using SafetyCaseDsl.Analysis;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Reports;

/// <summary>One row for each element, with unrounded figures.</summary>
internal static class ElementsCsv
{
    public static string Write(Evaluation evaluation) =>
        "name,kind,text,file,line,measure,bound,confidence,doubt,mean,volume,status,links\r\n"
        + string.Concat(
            evaluation.Argument.Elements.Select(element =>
            {
                var (answer, doubt) = (evaluation[element].Worst.Answer, evaluation.DoubtOf(element));

                // A doubt too small for a double's last digit must not leave a confidence of 1.
                var confidence = doubt is { Value: > 0, Confidence: 1 } ? Math.BitDecrement(1.0) : doubt?.Confidence;
                return string.Join(
                        ',',
                        Text(element.Name),
                        element.Kind.Word(),
                        Text(element.Text),
                        Text(element.At.File.Name),
                        Number(element.At.Line),
                        answer?.Ask.Measure.Word(),
                        Number(answer?.Ask.Natural),
                        Number(confidence),
                        Number(doubt?.Value),
                        Number(answer?.Mean),
                        Number(evaluation[element].Volume),
                        Text(string.Join("; ", Status.Of(element, evaluation))),
                        Text(string.Join("; ", element.Links.Select(link => $"{link.Kind.Word()} {link.Target}")))
                    ) + "\r\n";
            })
        );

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
