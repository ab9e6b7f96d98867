using System.CommandLine;
using SafetyCaseDsl.Cli.Calculators;

namespace SafetyCaseDsl.Cli.Verbs;

internal sealed class CalcVerb()
    : Verb("calc", "Use the models without a case.", "calc tests --pfd 1e-3 --confidence 99%")
{
    protected override IEnumerable<Symbol> Symbols => [];

    public override Command Command(Terminal terminal)
    {
        var command = base.Command(terminal);
        Calculator[] calculators =
        [
            new TestsCalculator(),
            new MeanCalculator(),
            new SilCalculator(),
            new SlimCalculator(),
            new ChannelsCalculator(),
            new LayersCalculator(),
        ];
        Array.ForEach(calculators, calculator => command.Subcommands.Add(calculator.Command(terminal)));
        return command;
    }

    protected override ExitCode Run(ParseResult call, Terminal terminal) =>
        throw new CallException(
            "calc needs a question: tests, mean, sil, slim, channels or layers. See 'safetycase calc --help'."
        );
}
