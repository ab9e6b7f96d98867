using System.Text;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Formats;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Exports;

/// <summary>
/// Writes a case in our own language: a file for each module, with each element inside its only parent. An instance
/// is written out in the file that imports it.
/// </summary>
internal sealed class ScaseWriter(Argument argument, string entryPath, Restatement restatement)
{
    private const int Deepest = 6;

    /// <exception cref="ExportException">It would not read back as it is.</exception>
    public List<(string Path, string Text)> Files()
    {
        Copies.RefuseIfTheyMatter(argument, "The new file");
        var (stem, taken) = (
            Path.GetFileNameWithoutExtension(entryPath),
            new UniqueNames([], StringComparer.OrdinalIgnoreCase)
        );
        static string Plain(string name) =>
            string.Concat(name.Split('.')[0].Take(80).Select(c => char.IsLetterOrDigit(c) ? c : '-'));
        var others = argument
            .Modules.Skip(1)
            .Where(module => module.File.Instance is null)
            .Select(module =>
                (
                    Module: module,
                    Name: $"{stem}.{taken.Take(Plain(module.Title ?? Path.GetFileName(module.File.Name)))}.scase"
                )
            )
            .ToList();
        var elements = argument.Elements.ToLookup(HomeOf);
        var imports = string.Concat(others.Select(other => $"import \"{other.Name}\"\n"));
        return
        [
            (
                entryPath,
                Module(
                    argument.Title,
                    [.. restatement.Heading, .. NotesOf(argument.Modules[0])],
                    imports,
                    elements[argument.Modules[0].File]
                )
            ),
            .. others.Select(other =>
                (
                    Path.Combine(Path.GetDirectoryName(entryPath) ?? "", other.Name),
                    Module(other.Module.Name, NotesOf(other.Module), "", elements[other.Module.File])
                )
            ),
        ];
    }

    private static SourceFile HomeOf(Element element) => HomeOf(element.At.OnDisk.File);

    private static SourceFile HomeOf(SourceFile file) =>
        file.Instance is { } instance ? HomeOf(instance.Import.OnDisk.File) : file;

    private IEnumerable<string> NotesOf(Module home) =>
        argument
            .Modules.Where(module => HomeOf(module.File) == home.File)
            .DistinctBy(module => module.File.FullPath)
            .SelectMany(module => module.Notes)
            .Select(note => $"note {Literals.WriteText(note, "    ")}");

    private string Module(string title, IEnumerable<string> heading, string imports, IEnumerable<Element> elements)
    {
        var text = new StringBuilder(
            $"case {Literals.WriteText(title)}{(heading.Any() ? $" {{\n{string.Join('\n', heading)}\n}}" : "")}\n\n"
                + $"{imports}\n"
        );
        var waiting = new Queue<Element>(
            elements.Where(element => !Nests(element)).OrderBy(element => argument.Graph.LinksTo(element).Count > 0)
        );
        while (waiting.TryDequeue(out var element))
        {
            Write(text, element, 0, waiting);
            text.Append('\n');
        }

        return Formatter.Format(new SourceFile("", "", text.ToString()), new DiagnosticBag())!;
    }

    private bool Nests(Element element) =>
        argument.Graph.LinksTo(element) is [var only]
        && HomeOf(only.Source) == HomeOf(element)
        && only.Kind == LinkRules.ByNesting(element.Kind)
        && StatementForms.Of(element.Kind).Places.HasFlag(only.Source.Kind.AsPlace());

    private void Write(StringBuilder text, Element element, int depth, Queue<Element> waiting)
    {
        var nested = element.Links.Where(link => Nests(link.Target)).ToList();
        if (depth == Deepest)
        {
            nested.ForEach(link => waiting.Enqueue(link.Target));
            nested.Clear();
        }

        text.Append(element.Kind.Word())
            .Append(' ')
            .Append(Literals.WriteName(element.Name))
            .Append(' ')
            .Append(Literals.WriteText(element.Text, new string(' ', (2 * depth) + 2)));
        List<string> statements =
        [
            .. restatement.Of(element),
            .. Restatement.LinkStatements(Restatement.ExplicitLinks(element).Except(nested)),
        ];
        text.Append(statements.Count + nested.Count > 0 ? " {\n" : "").AppendJoin('\n', statements).Append('\n');
        foreach (
            var child in nested
                .Select(link => link.Target)
                .OrderBy(child => child.Kind.IsStep() || child.Kind == ElementKind.Evidence)
        )
        {
            Write(text.Append(child.Links.Length > 0 ? "\n" : ""), child, depth + 1, waiting);
        }

        text.Append(statements.Count + nested.Count > 0 ? "}\n" : "");
    }
}
