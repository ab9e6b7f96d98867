using System.CommandLine;
using SafetyCaseDsl.Reports;
using SafetyCaseDsl.Reports.Gating;
using SafetyCaseDsl.Reports.Terminal;

namespace SafetyCaseDsl.Cli.Verbs;

internal sealed class CheckVerb()
    : CaseVerb("check", "Validate a case, and print its argument with the figures.", "check case.scase")
{
    private readonly Option<string> format = Options.Format("text", "json");

    protected override IEnumerable<Option> OwnOptions => [format];

    protected override ExitCode Run(ParseResult call, Terminal terminal)
    {
        var result = Load(call).Assess().Result;
        if (call.GetValue(format) == "json")
        {
            terminal.Out.Write(ResultJson.Write(result));
        }
        else if (Reported(result, call, terminal).Evaluation is { } evaluation)
        {
            terminal.Print($"{ArgumentTree.Write(evaluation)}{GateText.Headline(result)}.\n");
        }

        return DoneIfValid(result);
    }
}
