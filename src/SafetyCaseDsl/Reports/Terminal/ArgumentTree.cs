using System.Text;
using SafetyCaseDsl.Analysis;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Reports.Terminal;

/// <summary>The argument as an indented tree. What is shared is written out once.</summary>
internal static class ArgumentTree
{
    private const int Deepest = 16;
    private const int LongestText = 70;

    public static string Write(Evaluation evaluation)
    {
        var argument = evaluation.Argument;
        var (text, written) = (new StringBuilder(), new HashSet<Element>());
        var roots = new Queue<Element>(argument.Roots);
        var rows = new Stack<(Link? By, Element Element, string Lead, string Indent, int Depth)>();
        while (roots.TryDequeue(out var root))
        {
            rows.Push((null, root, "", "", 0));
            while (rows.TryPop(out var row))
            {
                var (by, element, lead, indent, depth) = row;
                var repeated = by is not null && !written.Add(element);
                var continued = !repeated && depth == Deepest && element.Links.Length > 0;
                var words = (repeated, continued) switch
                {
                    (true, _) => "(see above)",
                    (_, true) => "(continued below)",
                    _ => $"\"{Phrase.OneLine(element.Text, LongestText)}\"",
                };
                text.Append(lead).Line(Describe(by, element, evaluation, words));
                if (continued)
                {
                    roots.Enqueue(element);
                }

                for (var index = repeated || continued ? -1 : element.Links.Length - 1; index >= 0; index--)
                {
                    var isLast = index == element.Links.Length - 1;
                    rows.Push(
                        (
                            element.Links[index],
                            element.Links[index].Target,
                            indent + (isLast ? "└─ " : "├─ "),
                            indent + (isLast ? "   " : "│  "),
                            depth + 1
                        )
                    );
                }
            }

            text.Line();
        }

        return text.ToString();
    }

    private static string Describe(Link? by, Element element, Evaluation evaluation, string text)
    {
        var role =
            by is null || by.Kind == LinkKind.SupportedBy || by.Kind == LinkRules.ByNesting(element.Kind)
                ? ""
                : $"{by.Kind.Word()} ";
        var standing = by is null ? evaluation[element].Worst : evaluation.StandingBy(by);
        var inUse = by is not null && element.Kind == ElementKind.Leg && evaluation.Uses(by.Source, element);
        var remarks = Headline
            .Of(element, evaluation, standing)
            .Concat(Status.Of(element, evaluation))
            .Concat(inUse ? ["in use"] : [])
            .ToList();
        var bracket = remarks.Count > 0 ? $"  [{string.Join(", ", remarks)}]" : "";
        return $"{role}{element.Kind.Word()} {Phrase.OneLine(element.Name)} {text}{bracket}";
    }
}
