using System.Text.Json.Nodes;
using SafetyCaseDsl.Analysis;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Propagation.Gating;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Cli.Lsp;

/// <summary>
/// Each claim's confidence after its text. A case with errors has none: a stale figure could mislead. A line that
/// stands for several claims shows the lowest, and says whose it is.
/// </summary>
internal static class Hints
{
    public static JsonNode In(Documents documents, string path, JsonNode range)
    {
        var file = documents.FileAt(path);
        var (from, to) = (Wire.Offset(file, range["start"]!), Wire.Offset(file, range["end"]!));
        var cases = documents.CasesOf(path);

        // A pattern's figures are those of all its instances, in whichever case.
        var shown = documents.IsInPattern(path) ? cases : cases[..1];
        if (shown.Exists(one => one.Assess().Result.Evaluation is null))
        {
            return new JsonArray();
        }

        var lines = shown
            .SelectMany(one => FiguresIn(one.Assess().Result, Mention.StatementsOf(one, path)))
            .Where(figure => figure.Line.At.End >= from && figure.Line.At.Start <= to)
            .GroupBy(figure => figure.Line.At.OnDisk.End);
        return Wire.List(lines, line => new JsonObject
        {
            ["position"] = Wire.Position(file, line.Key),
            ["label"] = Label([.. line]),
            ["paddingLeft"] = true,
        });
    }

    private static IEnumerable<Figure> FiguresIn(CaseResult result, IEnumerable<Statement> statements)
    {
        var (evaluation, unmet) = (
            result.Evaluation!,
            result.Checks.Where(check => !check.IsMet).ToLookup(check => check.Node)
        );
        return from statement in BlockStatement.Flatten(statements)
               from name in NamesShownAfter(statement)
               let element = evaluation.Argument.Named[name.Text]
               where element.Kind == ElementKind.Claim
               select new Figure(statement, element, evaluation[element].Worst.Doubt.Value, [.. unmet[element]]);
    }

    private static IReadOnlyList<Word> NamesShownAfter(Statement statement) =>
        statement switch
        {
            ElementSyntax element => [element.Name],
            AssessSyntax assessment => [assessment.Name],
            InstanceSyntax import => import.Tops,
            _ => [],
        };

    private static string Label(List<Figure> figures)
    {
        var lowest = figures.MaxBy(figure => figure.Doubt)!;
        var (confidence, name) = (Show.Confidence(lowest.Doubt), Phrase.OneLine(lowest.Claim.Name, 40));
        if (figures.Count > 1)
        {
            var failing = figures.Count(figure => figure.Unmet.Count > 0);
            var shortfall = failing > 0 ? $"; {Show.Count(failing)} not met" : "";
            return $"lowest of {Show.Count(figures.Count)}: {confidence} ({name}){shortfall}";
        }

        var whose = lowest.Line is InstanceSyntax || lowest.Line.At.File.Instance is not null ? $"{name}: " : "";
        return whose + confidence + string.Concat(lowest.Unmet.Select(check => $", needs {CheckWording.Asked(check)}"));
    }

    private sealed record Figure(Statement Line, Element Claim, double Doubt, List<Check> Unmet);
}
