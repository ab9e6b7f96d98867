using System.CommandLine;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Exports;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Cli.Verbs;

internal sealed class ImportVerb()
    : CaseVerb("import", "Write a case of another tool in this language, a file for each module.", "import index.gsn.yaml -o case.scase")
{
    private readonly Option<string> output = Options.Output("The entry file to write; further modules go beside it.", required: true);
    private readonly Option<bool> force = new("--force") { Description = "Replace files even if they state numbers." };

    protected override IEnumerable<Option> OwnOptions => [output, force];

    protected override ExitCode Run(ParseResult call, Terminal terminal)
    {
        var (loaded, path) = (Load(call), call.GetRequiredValue(output));
        if (Reported(loaded.Assess().Result, call, terminal) is not { Evaluation.Argument: var argument })
        {
            return ExitCode.WrongInput;
        }

        var restatement = new Restatement(argument, OutputFile.FolderOf(path));
        var files = new ScaseWriter(argument, path, restatement).Files();
        if (!call.GetValue(force) && files.Find(file => WouldLoseNumbers(file.Path, file.Text)).Path is { } worked)
        {
            throw new CallException(
                Problem.Unwritable(worked, "it states numbers, which would be lost. Choose another name, or pass --force.")
            );
        }

        OutputFile.WriteAll(files, loaded.Workspace!.Consulted);
        terminal.Report(restatement.Losses, "");
        terminal.Out.WriteLine(
            Show.OneLine($"Wrote {Show.Count(argument.Elements.Count, "element")} to {Show.List(files.Select(file => file.Path))}.")
        );
        return ExitCode.Done;
    }

    private static bool WouldLoseNumbers(string path, string replacement)
    {
        try
        {
            var old = new InputFile(path, path, FileStore.Disk.Read(Paths.Real(path))).Decode();
            return old.Text != replacement && Lexer.HasNumber(old);
        }
        catch (UnreadableException)
        {
            // There is no such file yet, or it is no case.
            return false;
        }
    }
}
