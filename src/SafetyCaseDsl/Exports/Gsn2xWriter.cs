using System.Buffers;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Formats.Gsn2x;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation;
using SafetyCaseDsl.Syntax;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace SafetyCaseDsl.Exports;

/// <summary>
/// Writes one gsn2x module. What gsn2x cannot say, or would refuse, goes under the key 'safetycase', so no figure is
/// lost.
/// </summary>
internal sealed class Gsn2xWriter
{
    // A block has no escapes. It would turn these signs into spaces, or into line ends that cut a statement's text.
    private static readonly SearchValues<char> NotInABlock = SearchValues.Create("\r\u0085\u2028\u2029\u00A0\u202F");

    private readonly Evaluation evaluation;
    private readonly Argument argument;
    private readonly Restatement restatement;
    private readonly Emitter yaml;

    // The elements that gsn2x sees as counter goals and counter solutions, and the link that each makes with
    // 'challenges'.
    private readonly HashSet<Element> counters = [];
    private readonly Dictionary<Element, Link> attacks = [];

    private Gsn2xWriter(Evaluation evaluation, string folder, TextWriter output)
    {
        (this.evaluation, argument, restatement) = (
            evaluation,
            evaluation.Argument,
            new Restatement(evaluation.Argument, folder)
        );
        yaml = new Emitter(output, new EmitterSettings().WithNewLine("\n").WithIndentedSequences());
        foreach (var element in argument.BottomUp.Reverse())
        {
            var into = argument.Graph.LinksTo(element);
            var servesOnlyCounters =
                element.Kind is ElementKind.Claim or ElementKind.Evidence
                && into.Count > 0
                && into.All(link =>
                    counters.Contains(link.Source)
                    && link.Kind is LinkKind.SupportedBy or LinkKind.RaisedBy or LinkKind.RebuttedBy
                );
            if (
                (element.Kind == ElementKind.Defeater || servesOnlyCounters)
                && counters.Add(element)
                && into.FirstOrDefault(link =>
                    link.IsAttack && IsPlain(link.Source) && !link.Source.Name.Contains("->")
                )
                    is { } attack
            )
            {
                attacks[element] = attack;
            }
        }
    }

    public static string Write(Evaluation evaluation, string folder, DiagnosticBag losses)
    {
        if (
            evaluation.Argument.Named.Keys.FirstOrDefault(name =>
                name.Equals("module", StringComparison.OrdinalIgnoreCase)
            ) is
            { } reserved
        )
        {
            throw new ExportException(
                Problem.CannotExport(
                    evaluation.Argument.Named[reserved].At,
                    "gsn2x",
                    $"an element named '{reserved}'. Rename it"
                )
            );
        }

        Copies.RefuseIfTheyMatter(evaluation.Argument, "gsn2x");
        using var output = new StringWriter();
        var writer = new Gsn2xWriter(evaluation, folder, output);
        writer.Document();
        losses.AddRange(writer.restatement.Losses);
        losses.AddRange(
            evaluation.Argument.Elements.Any(element => element.Kind == ElementKind.Leg)
                ?
                [
                    Problem.NotHeld(
                        "gsn2x",
                        "legs, and draws them as strategies that are all needed. "
                            + "They are legs again when safetycase reads the file"
                    ),
                ]
                : []
        );
        if (evaluation.Argument.Elements.Any(element => element.Facts.IsDischarged))
        {
            losses.Add(
                Problem.NotHeld(
                    "gsn2x",
                    "'discharged by', and draws no such link. It is there again when safetycase reads the file"
                )
            );
        }

        // The reader takes a bare no-break space for a space. These stand only in double quotes, which have escapes.
        return output.ToString().Replace("\u00A0", @"\u00A0").Replace("\u202F", @"\u202F");
    }

    private static bool IsPlain(Element element) => element.Name == element.Name.Trim();

    // gsn2x would take a bare "no" or "1e3" for something other than text, and only double quotes keep every sign.
    private static bool NeedsNoQuotes(string name) =>
        char.IsAsciiLetter(name[0]) && name.Any(char.IsAsciiDigit) && name.All(Literals.IsNameCharacter);

    private static bool FitsABlock(string text) => text.Contains('\n') && !text.AsSpan().ContainsAny(NotInABlock);

    private void Document()
    {
        yaml.Emit(new StreamStart());
        yaml.Emit(new DocumentStart());
        yaml.Emit(new MappingStart());
        Map("module", ScalarStyle.Plain, () =>
        {
            Field("name", argument.Title);
            var notes = argument.Modules.SelectMany(module => module.Notes).Distinct();
            Field("brief", string.Join('\n', notes.DefaultIfEmpty(argument.Title)));
            Field(
                Gsn2xReader.StatementsKey,
                restatement.Heading.Any()
                    ? $"case {Literals.WriteText(argument.Title)} {{\n  {string.Join("\n  ", restatement.Heading)}\n}}"
                    : null
            );
        });
        foreach (var element in argument.Elements)
        {
            var style = NeedsNoQuotes(element.Name) ? ScalarStyle.Any : ScalarStyle.DoubleQuoted;
            Map(element.Name, style, () => Element(element));
        }

        yaml.Emit(new MappingEnd());
        yaml.Emit(new DocumentEnd(isImplicit: true));
        yaml.Emit(new StreamEnd());
    }

    private void Element(Element element)
    {
        var supports = element.Links.Where(IsNativeSupport).ToList();
        var contexts = element
            .Links.Where(link =>
                element.Kind.IsStep()
                && !counters.Contains(element)
                && IsPlain(link.Target)
                && link.Kind is LinkKind.InContextOf or LinkKind.Assumes
                && link.Target.Kind != ElementKind.Claim
            )
            .ToList();
        var challenges = element
            .Links.Where(link => ReferenceEquals(attacks.GetValueOrDefault(link.Target), link))
            .ToList();
        var undeveloped = element.Facts.Undeveloped && supports.Count == 0;
        var defeated = element.Facts.Defeated && challenges.Count > 0;
        var url = element.Statements.OfType<UrlSyntax>().FirstOrDefault();
        Field(
            "nodeType",
            (counters.Contains(element) ? "Counter" : "")
                + element.Kind switch
                {
                    ElementKind.Claim or ElementKind.Defeater => "Goal",
                    ElementKind.Evidence => "Solution",
                    ElementKind.Leg => "Strategy",
                    var kind => kind.ToString(),
                },
            ScalarStyle.Plain
        );
        Field("text", element.Text);
        Names("supportedBy", supports);
        Names("inContextOf", contexts);
        Field("challenges", attacks.GetValueOrDefault(element)?.Source.Name);
        Field("undeveloped", undeveloped ? "true" : null, ScalarStyle.Plain);
        Field("defeated", defeated ? "true" : null, ScalarStyle.Plain);
        Field("url", url?.Text);
        Field(
            Gsn2xReader.KindKey,
            element.Kind == ElementKind.Leg || counters.Contains(element) ? element.Kind.Word() : null,
            ScalarStyle.Plain
        );
        var rest = restatement
            .Of(element, statement =>
                !ReferenceEquals(statement, url)
                && !(statement is MarkSyntax mark && (mark.Mark == Syntax.Mark.Defeated ? defeated : undeveloped))
            )
            .Concat(
                Restatement.LinkStatements(
                    Restatement.ExplicitLinks(element).Except([.. supports, .. contexts, .. challenges])
                )
            )
            .ToList();
        Field(Gsn2xReader.StatementsKey, rest.Count > 0 ? string.Join('\n', rest) : null);
        Field(Gsn2xReader.FiguresKey, PlainArgument.Figures(element, evaluation));
    }

    // A counter goal takes only counter elements as its support.
    private bool IsNativeSupport(Link link) =>
        link.Kind is LinkKind.SupportedBy or LinkKind.RaisedBy
        && IsPlain(link.Target)
        && counters.Contains(link.Source) == counters.Contains(link.Target);

    private void Map(string key, ScalarStyle style, Action members)
    {
        Scalar(key, style);
        yaml.Emit(new MappingStart());
        members();
        yaml.Emit(new MappingEnd());
    }

    private void Names(string key, List<Link> links)
    {
        if (links.Count > 0)
        {
            Scalar(key, ScalarStyle.Plain);
            yaml.Emit(new SequenceStart(default, default, isImplicit: true, SequenceStyle.Flow));
            links.ForEach(link => Scalar(link.Target.Name, ScalarStyle.DoubleQuoted));
            yaml.Emit(new SequenceEnd());
        }
    }

    private void Field(string key, string? value, ScalarStyle? style = null)
    {
        if (value is not null)
        {
            Scalar(key, ScalarStyle.Plain);
            Scalar(value, style ?? (FitsABlock(value) ? ScalarStyle.Literal : ScalarStyle.DoubleQuoted));
        }
    }

    private void Scalar(string text, ScalarStyle style) =>
        yaml.Emit(new Scalar(default, default, text, style, isPlainImplicit: true, isQuotedImplicit: true));
}
