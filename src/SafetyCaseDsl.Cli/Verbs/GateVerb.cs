using System.CommandLine;
using SafetyCaseDsl.Reports;
using SafetyCaseDsl.Reports.Gating;

namespace SafetyCaseDsl.Cli.Verbs;

internal sealed class GateVerb()
    : CaseVerb(
        "gate",
        "Decide the requirements: exit 0 only if all are met.",
        "gate case.scase --format junit -o gate.xml"
    )
{
    private readonly Option<string> format = Options.Format("text", "json", "sarif", "junit", "markdown", "github");
    private readonly Option<string> output = Options.Output(
        "Write the result there, and keep the text on the terminal."
    );

    protected override IEnumerable<Option> OwnOptions => [format, output];

    protected override bool Judges => true;

    protected override ExitCode Run(ParseResult call, Terminal terminal)
    {
        var loaded = Load(call);
        var result = loaded.Assess().Result.AsGate();
        var forTools = new GateForTools(result, loaded.Workspace?.Root ?? ".", loaded.Workspace?.EntryPath ?? "case");
        var document = call.GetValue(format) switch
        {
            "json" => ResultJson.Write(result),
            "sarif" => forTools.Sarif(),
            "junit" => forTools.JUnit(),
            "github" => forTools.GitHub(),
            "markdown" => GateText.Markdown(result),
            _ => null,
        };
        if (call.GetValue(output) is { } path)
        {
            OutputFile.Write(path, document ?? GateText.Plain(result), loaded.Workspace?.Consulted);
        }

        if (document is not null && call.GetValue(output) is null)
        {
            terminal.Out.Write(document);
        }
        else
        {
            terminal.Print(GateText.Plain(Reported(result, call, terminal)));
        }

        return result.Verdict switch
        {
            Verdict.Pass => ExitCode.Done,
            Verdict.Fail => ExitCode.NotMet,
            _ => ExitCode.WrongInput,
        };
    }
}
