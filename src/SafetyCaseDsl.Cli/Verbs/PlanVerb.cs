using System.CommandLine;
using SafetyCaseDsl.Reports.Terminal;

namespace SafetyCaseDsl.Cli.Verbs;

internal sealed class PlanVerb()
    : CaseVerb("plan", "List the least changes that would meet each unmet requirement.", "plan case.scase")
{
    private readonly Option<string> format = Options.Format("text", "json");

    protected override IEnumerable<Option> OwnOptions => [format];

    protected override bool Judges => true;

    protected override ExitCode Run(ParseResult call, Terminal terminal)
    {
        var result = Reported(Load(call).Assess().Result.AsGate(), call, terminal);
        if (result.Verdict is Verdict.Invalid or Verdict.Ungated)
        {
            return ExitCode.WrongInput;
        }

        terminal.Print(call.GetValue(format) == "json" ? PlanOutput.AsJson(result) : PlanOutput.Text(result));
        return ExitCode.Done;
    }
}
