using System.CommandLine;
using SafetyCaseDsl.Reports.Terminal;

namespace SafetyCaseDsl.Cli.Verbs;

internal sealed class ExplainVerb()
    : CaseVerb("explain", "Derive an element's figures, term by term.", "explain case.scase --of Top")
{
    private readonly Option<string> of = new("--of")
    {
        Description = "The element; by default each top claim.",
        HelpName = "NAME",
    };

    protected override IEnumerable<Option> OwnOptions => [of];

    protected override ExitCode Run(ParseResult call, Terminal terminal)
    {
        var result = Reported(Load(call).Assess().Result, call, terminal);
        if (result.Evaluation is { } evaluation)
        {
            var elements = call.GetValue(of) is { } name
                ? [Named(name, evaluation.Argument)]
                : evaluation.Argument.Tops;
            terminal.Out.Write(
                string.Join('\n', elements.Select(element => new ExplanationText(evaluation).Write(element)))
            );
        }

        return DoneIfValid(result);
    }
}
