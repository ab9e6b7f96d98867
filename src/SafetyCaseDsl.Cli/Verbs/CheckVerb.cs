using System.CommandLine;
using SafetyCaseDsl.Analysis;
using SafetyCaseDsl.Reports;
using SafetyCaseDsl.Reports.Gating;
using SafetyCaseDsl.Reports.Terminal;

namespace SafetyCaseDsl.Cli.Verbs;

internal sealed class CheckVerb()
    : CaseVerb("check", "Validate a case, and print its argument with the figures.", "check case.scase")
{
    private readonly Option<string> format = Options.Format("text", "json");

    private readonly Option<bool> draft = new("--draft")
    {
        Description = "Check a part of a case: read names that are declared elsewhere as undeveloped.",
    };

    protected override IEnumerable<Option> OwnOptions => [format, draft];

    protected override bool TakesOpinion => true;

    protected override ExitCode Run(ParseResult call, Terminal terminal)
    {
        var options = CaseOptions(call) with { IsDraft = call.GetValue(draft) };
        var result = SafetyCase.LoadAll(Files(call), options).Assess().Result;
        if (call.GetValue(format) == "json")
        {
            terminal.Out.Write(ResultJson.Write(result));
        }
        else if (Reported(result, call, terminal).Evaluation is { } evaluation)
        {
            terminal.Print($"{ArgumentTree.Write(evaluation)}{GateText.Headline(result)}.\n");
        }
        else if (!result.HasErrors)
        {
            terminal.Print($"{VerdictLine.Of(result)}.\n");
        }

        return result.HasErrors ? ExitCode.WrongInput : ExitCode.Done;
    }
}
