using System.CommandLine;
using SafetyCaseDsl.Exports;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Cli.Verbs;

internal sealed class ImportVerb()
    : CaseVerb("import", "Write a case of another tool in this language, a file for each module.", "import index.gsn.yaml -o case.scase")
{
    private readonly Option<string> output = Options.Output("The entry file to write; further modules go beside it.", required: true);

    protected override IEnumerable<Option> OwnOptions => [output];

    protected override ExitCode Run(ParseResult call, Terminal terminal)
    {
        var (loaded, path) = (Load(call), call.GetRequiredValue(output));
        if (Reported(loaded.Assess().Result, call, terminal) is not { Evaluation.Argument: var argument })
        {
            return ExitCode.WrongInput;
        }

        var restatement = new Restatement(argument, OutputFile.FolderOf(path));
        var files = new ScaseWriter(argument, path, restatement).Files();
        OutputFile.WriteAll(files, loaded.Workspace!.Consulted);
        terminal.Report(restatement.Losses, "");
        terminal.Out.WriteLine(
            Show.OneLine($"Wrote {Show.Count(argument.Elements.Count, "element")} to {Show.List(files.Select(file => file.Path))}.")
        );
        return ExitCode.Done;
    }
}
