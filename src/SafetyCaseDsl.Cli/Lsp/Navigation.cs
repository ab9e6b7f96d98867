using System.Text.Json.Nodes;
using SafetyCaseDsl.Analysis;
using SafetyCaseDsl.Formats;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Reports.Terminal;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Cli.Lsp;

/// <summary>What can be asked of the name at a place in a file.</summary>
internal sealed class Navigation(Documents documents, string path, JsonNode position)
{
    private const int MostTermsOnHover = 8;

    private readonly List<SafetyCase> cases = documents.CasesOf(path);
    private readonly Word? name = NameAt(documents.FileAt(path), position);

    private List<(SafetyCase Case, Element Element)> Declared =>
        name is not { } word
            ? []
            :
            [
                .. cases
                    .Where(one => one.Declarations?.Named.ContainsKey(word.Text) == true)
                    .Select(one => (one, one.Declarations!.Named[word.Text])),
            ];

    // Every case that has the declaration, also those that do not have this file.
    private List<SafetyCase> Users =>
        [.. Declared.SelectMany(found => documents.CasesOf(found.Element.At.File.FullPath)).Concat(cases).Distinct()];

    private IEnumerable<Span> Uses =>
        Users
            .SelectMany(one => one.Tree?.Modules ?? [])
            .SelectMany(module => Outline.Names(module.Statements))
            .Where(word => word.Text == name?.Text)
            .Select(word => word.At.OnDisk)
            .DistinctBy(at => (at.File.FullPath, at.Start));

    public JsonNode? Definition() => Declared is [var (_, element), ..] ? Location(element.At) : null;

    public JsonNode References(bool withDeclaration) =>
        Wire.List(
            Uses.Where(at =>
                withDeclaration
                || !Declared.Exists(found =>
                    found.Element.At.File.FullPath == at.File.FullPath && found.Element.At.OnDisk.Start == at.Start
                )
            ),
            Location
        );

    public JsonNode? Hover()
    {
        if (Declared is not [var (owner, element), ..])
        {
            return null;
        }

        var text = owner.Assess().Result.Evaluation is { } evaluation
            ? new ExplanationText(evaluation, MostTermsOnHover).Write(element)
            : $"{element.Kind.Word()} {Phrase.OneLine(element.Name)} \"{Phrase.OneLine(element.Text)}\"\n"
                + "There are no figures while the case has errors.\n";

        // An indented block cannot be closed by anything in a user's text, as a fence could.
        return new JsonObject
        {
            ["contents"] = new JsonObject
            {
                ["kind"] = "markdown",
                ["value"] = string.Concat(text.TrimEnd().Split('\n').Select(line => $"    {line}\n")),
            },
            ["range"] = Wire.Range(name!.Value.At),
        };
    }

    public JsonNode? PrepareRename() =>
        Declared.Count > 0
            ? new JsonObject { ["range"] = Wire.Range(name!.Value.At), ["placeholder"] = name.Value.Text }
            : null;

    /// <exception cref="CallException">The new name is taken, or the old one stands in another tool's file.</exception>
    public JsonNode Rename(string wanted)
    {
        var newName = wanted.Trim() is ['`', _, .., '`'] quoted
            ? Literals.ReadName(quoted)
            : Accents.Compose(wanted.Trim());
        var uses = Uses.ToList();
        var refusal = WhyNotRenamed(newName, uses);
        return refusal is not null
            ? throw new CallException(refusal)
            : new JsonObject
            {
                ["changes"] = new JsonObject(
                    uses.GroupBy(at => documents.UriOf(at.File.FullPath))
                        .Select(file =>
                            KeyValuePair.Create<string, JsonNode?>(
                                file.Key,
                                Wire.List(file, at => Wire.Edit(at, Literals.WriteName(newName)))
                            )
                        )
                ),
            };
    }

    private string? WhyNotRenamed(string newName, List<Span> uses)
    {
        if (Declared.Count == 0)
        {
            return "There is no element's name here.";
        }

        if (newName.Length == 0 || newName.Contains('\n'))
        {
            return "A name is one line, and not empty.";
        }

        var isChanged = newName != name!.Value.Text;
        if (isChanged && Users.Exists(one => one.Declarations?.Named.ContainsKey(newName) == true))
        {
            return $"'{newName}' is already declared.";
        }

        var files = uses.Select(at => at.File).Distinct();
        var foreign = files.FirstOrDefault(file => FormatDetection.Of(file) != CaseFormat.Scase);
        return foreign is null
            ? null
            : $"It also stands in '{foreign.Name}', another tool's file. Rename it there by hand.";
    }

    private static Word? NameAt(SourceFile file, JsonNode position)
    {
        var offset = Wire.Offset(file, position);
        return Outline
            .Names(Outline.Statements(file))
            .Where(word => word.At.Start <= offset && offset <= word.At.End)
            .Cast<Word?>()
            .FirstOrDefault();
    }

    /// <summary>
    /// Each claim's confidence after its text. A case with errors has none: a stale figure could mislead.
    /// </summary>
    public static JsonNode Hints(Documents documents, string path, JsonNode range)
    {
        var (file, result) = (documents.FileAt(path), documents.CasesOf(path)[0].Assess().Result);
        var (from, to) = (Wire.Offset(file, range["start"]!), Wire.Offset(file, range["end"]!));
        var checks = result.Checks.ToLookup(check => check.Node);
        var shown = BlockStatement
            .Flatten(
                result.Evaluation?.Argument.Modules.FirstOrDefault(module => module.File.FullPath == path)?.Statements
                    ?? []
            )
            .Where(statement =>
                statement is ElementSyntax or AssessSyntax && statement.At.End >= from && statement.At.Start <= to
            )
            .Select(statement =>
                (
                    statement.At,
                    Element: result.Evaluation!.Argument.Named[
                        (statement as ElementSyntax)?.Name.Text ?? ((AssessSyntax)statement).Name.Text
                    ]
                )
            )
            .Where(entry => entry.Element.Kind == ElementKind.Claim);
        return Wire.List(shown, entry => new JsonObject
        {
            ["position"] = Wire.Position(file, entry.At.OnDisk.End),
            ["label"] =
                Show.Confidence(result.Evaluation![entry.Element].Worst.Doubt.Value)
                + string.Concat(
                    checks[entry.Element]
                        .Where(check => !check.IsMet)
                        .Select(check => $", needs {CheckWording.Asked(check)}")
                ),
            ["paddingLeft"] = true,
        });
    }

    private JsonObject Location(Span at) =>
        new() { ["uri"] = documents.UriOf(at.File.FullPath), ["range"] = Wire.Range(at) };
}
