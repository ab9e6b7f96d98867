using System.Text;
using System.Text.Json;
using SafetyCaseDsl.Analysis;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Reports.Terminal;

/// <summary>What 'review' prints. Each element must be read, so all are listed.</summary>
internal static class ReviewOutput
{
    private const int LongestText = 70;

    public static string Text(IEnumerable<Review> reviews, SignOffs signOffs) =>
        string.Join('\n', reviews.Select(review => Text(review, signOffs)));

    public static string AsJson(IEnumerable<Review> reviews) =>
        Json.Document(json =>
        {
            json.WriteNumber("schema", ResultJson.Schema);
            json.Objects("roles", reviews, review =>
            {
                json.WriteString("role", review.Role);
                json.WriteNumber("elements", review.Elements);
                json.Objects("toReview", review.Items, item => Write(json, item));
            });
        });

    private static string Text(Review review, SignOffs signOffs)
    {
        var (role, elements) = (Phrase.OneLine(review.Role), Show.Count(review.Elements, "element"));
        if (review.Items.Count == 0)
        {
            return $"{role} has nothing to review: {elements} approved and unchanged.\n";
        }

        var text = new StringBuilder().Line($"{role} has {Show.Count(review.Items.Count)} of {elements} to review.");
        foreach (var item in review.Items.Where(item => item.Latest is not null))
        {
            var why = ApprovalWording.Why(item.Element, review.Role, signOffs);
            text.Line().Line($"  {Phrase.OneLine($"{item.Element} ({item.Element.At}) {why}")}");
            foreach (var line in Changes(item.Change))
            {
                text.Line($"    {Phrase.OneLine(line)}");
            }
        }

        var never = review.Items.Where(item => item.Latest is null).Select(item => Row(item.Element)).ToList();
        if (never.Count > 0)
        {
            text.Line("\n  Never approved:").Append(TextLayout.Columns(never, "    "));
        }

        return text.ToString();
    }

    private static string[] Row(Element element) =>
        [element.Kind.Word(), element.Name, element.At.ToString(), Phrase.OneLine(element.Text, LongestText)];

    private static IEnumerable<string> Changes(ChangeSinceApproval? change) =>
        change is null
            ? ["The approved state was not found in git, so read all of it."]
            : change.Removed.Select(line => $"- {line}").Concat(change.Added.Select(line => $"+ {line}"));

    private static void Write(Utf8JsonWriter json, ReviewItem item)
    {
        json.WriteString("node", item.Element.Name);
        json.WriteString("state", item.Latest is null ? "unapproved" : "stale");
        json.Place(item.Element.At);
        json.WriteString("by", item.Latest?.By);
        json.WriteString("date", item.Latest is { } latest ? $"{latest.Date:O}" : null);
        json.WriteString("commit", item.Change?.Commit);
        json.Strings("removed", item.Change?.Removed ?? []);
        json.Strings("added", item.Change?.Added ?? []);
    }
}
