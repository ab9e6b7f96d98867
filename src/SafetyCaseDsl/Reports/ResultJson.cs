using System.Text.Json;
using SafetyCaseDsl.Analysis;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Propagation.Gating;

namespace SafetyCaseDsl.Reports;

/// <summary>
/// The JSON of 'check' and 'gate', as docs/result.schema.json describes it. Later versions only add fields.
/// </summary>
internal static class ResultJson
{
    public const int Schema = 1;

    public static string Write(CaseResult result) =>
        Json.Document(json =>
        {
            var argument = result.Evaluation?.Argument;
            json.WriteNumber("schema", Schema);
            json.WriteString("verdict", result.VerdictWord);
            json.Strings("top", argument?.Tops.Select(top => top.Name) ?? []);
            json.Object("nodes", () =>
            {
                foreach (var element in argument?.Elements ?? [])
                {
                    json.Object(element.Name, () => Node(json, element, result.Evaluation!));
                }
            });
            json.Objects("links", argument?.Graph.Links ?? [], link =>
            {
                json.WriteString("from", link.Source.Name);
                json.WriteString("to", link.Target.Name);
                json.WriteString("kind", Json.Name(link.Kind));
            });
            json.Objects("requirements", result.Checks, check => Requirement(json, check));
            json.Objects("diagnostics", result.Diagnostics, diagnostic =>
            {
                json.WriteString("code", diagnostic.Code);
                json.WriteString("severity", diagnostic.SeverityWord);
                json.WriteString("message", diagnostic.Message);
                json.Place(diagnostic.At);
                json.Number("column", diagnostic.Column);
            });
        });

    public static void Requirement(Utf8JsonWriter json, Check check)
    {
        json.WriteString("node", check.Node?.Name);
        json.WriteString("what", check.What);
        json.Number("required", check.Requirement?.Level.Value);
        json.Number("actual", check.Actual);
        json.WriteBoolean("met", check.IsMet);
        if (check.Node?.Facts.Bound is { OverDistance: true } bound)
        {
            json.WriteString("per", bound.Measure.Per());
        }

        if (check.Requirement?.From is { } step)
        {
            json.WriteString("from", step.Name);
        }

        if (check.Requirement?.Role is { } role)
        {
            json.WriteString("role", role);
        }

        if (check.Kind is CheckKind.Flaw or CheckKind.Approval)
        {
            json.Strings("against", check.Against.Select(element => element.Name));
        }
    }

    public static void Figures(Utf8JsonWriter json, Element element, Evaluation evaluation)
    {
        var (answer, doubt) = (evaluation[element].Worst.Answer, evaluation.DoubtOf(element));
        json.WriteString("measure", answer?.Ask.Measure.Keyword());
        json.WriteString("per", answer?.Ask.Measure.Per());
        json.WriteString("target", element.Facts.Bound?.WrittenAs?.ToString());
        json.Number("bound", answer?.Ask.Natural);
        json.Number("confidence", doubt?.Confidence);
        json.Number("doubt", doubt?.Value);
        json.Number("doubtSum", evaluation.DoubtSumOf(element));
        json.Number("mean", answer?.Mean);
        json.Number("volume", evaluation[element].Volume);
    }

    private static void Node(Utf8JsonWriter json, Element element, Evaluation evaluation)
    {
        json.WriteString("kind", element.Kind.Word());
        json.WriteString("text", element.Text);
        json.Place(element.At);
        json.Object("tags", () =>
        {
            foreach (var (name, text, _) in element.Facts.Tags)
            {
                json.WriteString(name, text);
            }
        });
        json.WriteString("instance", element.Instance?.Name);
        Figures(json, element, evaluation);
        json.Object("figures", () =>
        {
            foreach (var (name, value) in evaluation.ModelOf(element)?.Figures ?? [])
            {
                json.Number(name, value);
            }

            if (evaluation[element].Worst.Answer?.Combined is { } combined)
            {
                json.Number("derived", combined.Derived.Natural);
            }

            if (evaluation[element].Weighing is { Plain: { } plain } weighing)
            {
                json.Number("expectedVolume", weighing.ExpectedVolume);
                json.Number("plainDoubt", plain.Total.Value);
                json.Number("plainDoubtSum", plain.Sum);
            }
        });
        var isTop = element.Kind == ElementKind.Claim && evaluation.Argument.Graph.LinksTo(element).Count == 0;
        if (isTop || !element.Facts.Requirements.IsEmpty)
        {
            json.Object("doubtShares", () => Shares(json, DoubtShares.Of(element, evaluation)));
        }
    }

    public static void Shares(Utf8JsonWriter json, DoubtShares shares)
    {
        json.Objects("branches", shares.Branches, share =>
        {
            json.WriteString("node", share.Branch.Name);
            json.Number("sum", share.Sum);
        });
        json.Number("shared", shares.Shared);
        json.Number("own", shares.Own);
    }
}
