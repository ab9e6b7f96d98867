using System.CommandLine;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Reports.Terminal;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Cli.Verbs;

internal sealed class ExplainVerb()
    : CaseVerb("explain", "Derive an element's figures, term by term.", "explain case.scase --of Top")
{
    private readonly Option<string> of = new("--of")
    {
        Description = "The element, or an instance; by default each top claim.",
        HelpName = "NAME",
    };

    protected override IEnumerable<Option> OwnOptions => [of];

    protected override bool TakesOpinion => true;

    protected override ExitCode Run(ParseResult call, Terminal terminal)
    {
        var result = Reported(Load(call).Assess().Result, call, terminal);
        if (result.Evaluation is { } evaluation)
        {
            var elements = call.GetValue(of) is { } name ? Chosen(name, evaluation.Argument) : evaluation.Argument.Tops;
            terminal.Out.Write(
                string.Join('\n', elements.Select(element => new ExplanationText(evaluation).Write(element)))
            );
        }

        return DoneIfValid(result);
    }

    // An instance stands for its top claims.
    private static IReadOnlyList<Element> Chosen(string name, Model.Argument argument)
    {
        var composed = Accents.Compose(name);
        var tops = argument.Modules.FirstOrDefault(module => module.File.Instance?.Name == composed)?.InstanceTops;
        return tops is [_, ..] && !argument.Named.ContainsKey(composed)
            ? [.. tops.Select(top => argument.Named[top])]
            : [Named(name, argument)];
    }
}
