using System.Text;
using System.Text.Json;
using SafetyCaseDsl.Analysis;
using SafetyCaseDsl.Analysis.Weakenings;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Reports.Terminal;

/// <summary>What 'diff' prints.</summary>
internal sealed class ComparisonOutput(Comparison comparison)
{
    private const int MostNamed = 5;

    private string Summary =>
        $"{Show.Count(comparison.Differences.Count, "change")}. "
        + $"Verdict: {comparison.Before.VerdictWord} -> {comparison.After.VerdictWord}. "
        + $"{Show.Count(comparison.Weakenings.Count(), "weakening")}, {Show.Count(comparison.Drops.Count, "drop")}.";

    public string Text() => Write(Summary, heading => $"\n{heading}", item => $"  {Phrase.OneLine(item)}");

    public string Markdown() =>
        Write(
            $"### {Escape.Markdown(Summary)}",
            heading => $"\n**{Escape.Markdown(heading)}**\n",
            item => $"- {Escape.Markdown(item)}"
        );

    public string AsJson() =>
        Json.Document(json =>
        {
            json.WriteNumber("schema", ResultJson.Schema);
            json.WriteString("verdictBefore", comparison.Before.VerdictWord);
            json.WriteString("verdictAfter", comparison.After.VerdictWord);
            json.WriteBoolean("dropped", comparison.Movements.Any(movement => movement.Dropped));
            json.Objects("drops", comparison.Drops, drop =>
            {
                json.WriteString("what", Json.Name(drop.Kind));
                json.WriteString("node", drop.Claim);
                json.WriteString("finding", drop.Finding);
                json.Place(drop.At);
            });
            json.Objects("weakenings", comparison.Weakenings, difference => Write(json, difference));
            json.Objects("top", comparison.Movements, movement =>
            {
                json.WriteString("node", movement.Name);
                Side(json, "before", movement.Before, comparison.Old);
                Side(json, "after", movement.After, comparison.New);
                json.WriteBoolean("dropped", movement.Dropped);
                json.Objects("causes", movement.Causes, difference => Write(json, difference));
            });
            json.Objects("changes", comparison.Differences, difference => Write(json, difference));
        });

    private static void Side(Utf8JsonWriter json, string name, Element? element, Evaluation evaluation)
    {
        if (element is null)
        {
            json.WriteNull(name);
        }
        else
        {
            json.Object(name, () => ResultJson.Figures(json, element, evaluation));
        }
    }

    private static void Write(Utf8JsonWriter json, Difference difference)
    {
        json.WriteString("node", difference.Element);
        json.WriteString("kind", Json.Name(difference.Kind));
        json.WriteString("before", difference.Before);
        json.WriteString("after", difference.After);
        json.WriteString("flag", difference.Flag);
        json.WriteString("parameter", difference.Parameter);
        json.Strings("alsoIn", difference.Repeats);
        json.Place(difference.At);
    }

    private static string Figures(Element? element, Evaluation evaluation) =>
        element is null
            ? "not in the case"
            : string.Join(", ", Headline.Of(element, evaluation, evaluation[element].Worst));

    // Those of the copies of one element of a pattern together, and any other alone.
    private static List<List<T>> ByPattern<T>(IEnumerable<T> items, Func<T, Span?> placeOf)
    {
        object KeyOf((int Index, T Item) entry) =>
            placeOf(entry.Item) is { File.Instance: not null } at ? (at.File.FullPath, at.Start) : entry.Index;
        return [.. items.Index().GroupBy(KeyOf, entry => entry.Item).Select(same => same.ToList())];
    }

    private static (bool, bool) Urgency(Movement top) => (!top.Dropped, top.Causes.Count == 0);

    private static string FurtherTops(List<Movement> copies)
    {
        var rest = copies.OrderBy(Urgency).Skip(MostNamed).ToList();
        return $"{Phrase.Some([.. rest.Select(top => top.Name)], MostNamed)}: "
            + $"{Show.Count(rest.Count(top => top.Causes.Count > 0))} moved, "
            + $"{Show.Count(rest.Count(top => top.Dropped))} dropped";
    }

    private List<string> Drops()
    {
        var lines = new List<string>();
        foreach (var copies in ByPattern(comparison.Drops, drop => drop.At))
        {
            lines.AddRange(copies.Take(MostNamed).Select(drop => drop.ToString()));
            if (copies.Count > MostNamed)
            {
                lines.Add($"and in {Show.Count(copies.Count - MostNamed, "more instance")} ({copies[0].At})");
            }
        }

        return lines;
    }

    // One raised default is one edit, however many elements take it.
    private List<string> Weakenings()
    {
        var byDefault = comparison.Weakenings.ToLookup(edit => edit.Flag == StatementFlags.DefaultRaised);
        var defaults = byDefault[true]
            .GroupBy(edit => (edit.Before, edit.After))
            .Select(same =>
                same.First() with
                {
                    Element = Phrase.Some([.. same.SelectMany(edit => edit.Repeats.Prepend(edit.Element))], MostNamed),
                    Repeats = [],
                }
            );
        return
        [
            .. defaults
                .Concat(byDefault[false])
                .Select(edit => $"{edit.Flag!.ToUpperInvariant()}: {edit} ({edit.Place})"),
        ];
    }

    private string Write(string headline, Func<string, string> asHeading, Func<string, string> asItem)
    {
        var text = new StringBuilder().Line(headline);
        void Section(string heading, List<string> items)
        {
            if (items.Count > 0)
            {
                text.Line(asHeading(Phrase.OneLine(heading)));
            }

            items.ForEach(item => text.Line(asItem(item)));
        }

        Section("Look twice", Weakenings());
        Section("Drops", Drops());
        var tops = ByPattern(comparison.Movements, top => (top.After ?? top.Before)!.At);
        var shown = tops.SelectMany(copies => copies.OrderBy(Urgency).Take(MostNamed));
        foreach (var (name, before, after, dropped, causes) in shown)
        {
            var (was, now) = (Figures(before, comparison.Old), Figures(after, comparison.New));
            Section(
                dropped ? $"Top claim {name}: confidence DROPPED" : $"Top claim {name}",
                was == now && causes.Count == 0
                    ? [$"unchanged: {now}"]
                    :
                    [
                        $"before: {was}",
                        $"after: {now}",
                        .. causes.Select(cause => $"moved by {cause} ({cause.Place})"),
                    ]
            );
        }

        Section("Further top claims", [.. tops.Where(copies => copies.Count > MostNamed).Select(FurtherTops)]);
        Section("Changes", [.. comparison.Differences.Select(difference => $"{difference} ({difference.Place})")]);
        return text.ToString();
    }
}
