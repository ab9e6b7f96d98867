using System.CommandLine;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Files;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Cli.Verbs;

internal sealed class InitVerb()
    : Verb("init", "Start a small case that passes its gate. Overwrites nothing.", "init --ci github")
{
    private const string UsualName = "case.scase";

    private readonly Argument<string> place = new("PATH")
    {
        Description = "The folder to start in, or the .scase file to write.",
        DefaultValueFactory = _ => ".",
    };
    private readonly Option<string> ci = new Option<string>("--ci")
    {
        Description = "Also write a job that runs the gate.",
    }.AcceptOnlyFromAmong("github", "gitlab");

    protected override IEnumerable<Symbol> Symbols => [place, ci];

    protected override ExitCode Run(ParseResult call, Terminal terminal)
    {
        var casePath = CasePath(call.GetRequiredValue(place));
        List<(string Path, string Text)> files = [(casePath, Starter(UsualName))];
        if (call.GetValue(ci) is { } system)
        {
            // A CI system reads its file at the top of the repository only.
            var folder = OutputFile.FolderOf(casePath);
            var top = Paths.GitWorkTree(folder) ?? folder;
            var job = Path.GetRelativePath(
                ".",
                Path.Combine(top, system == "github" ? ".github/workflows/safetycase.yml" : ".gitlab-ci.yml")
            );
            var fromTop = Paths.Relative(top, Path.Combine(folder, Path.GetFileName(casePath)));
            files.Add(
                (job, Starter($"{system}.yml").Replace($"CASE: {UsualName}", $"CASE: '{fromTop.Replace("'", "''")}'"))
            );
        }

        // With a case already there, --ci adds just the job.
        var present = files.FindAll(file => Path.Exists(file.Path) || new FileInfo(file.Path).LinkTarget is not null);
        if (present.Contains(files[^1]))
        {
            throw new CallException(
                Problem.Unwritable(
                    files[^1].Path,
                    "it exists, and init overwrites nothing. "
                        + "Name another place, or copy the job from the manual's page on CI."
                )
            );
        }

        files.RemoveAll(present.Contains);
        OutputFile.WriteAll(files);
        present.ForEach(file => terminal.Out.WriteLine(Phrase.OneLine($"Kept {file.Path} as it is.")));
        terminal.Out.WriteLine(
            Phrase.OneLine($"Wrote {Phrase.List(files.Select(file => file.Path))}. Next: safetycase gate {casePath}")
        );
        return ExitCode.Done;
    }

    private static string CasePath(string given) =>
        given switch
        {
            "." => UsualName,
            _ when given.EndsWith(".scase", StringComparison.OrdinalIgnoreCase) => given,
            _ => Path.Combine(given, UsualName),
        };

    private static string Starter(string name)
    {
        using var reader = new StreamReader(typeof(InitVerb).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
