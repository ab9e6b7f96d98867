using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace SafetyCaseDsl.Cli;

/// <summary>A command that shows how it is called.</summary>
internal sealed class CommandWithExample(string name, string description, string example) : Command(name, description)
{
    public string Example => example;
}

/// <summary>The usual help, followed by an example of the command or of each beneath it.</summary>
internal sealed class HelpWithExamples(SynchronousCommandLineAction usual) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public static void AddTo(RootCommand root)
    {
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((SynchronousCommandLineAction)help.Action!);
    }

    public override int Invoke(ParseResult parseResult)
    {
        var code = usual.Invoke(parseResult);
        var (command, output) = (parseResult.CommandResult.Command, parseResult.InvocationConfiguration.Output);
        output.WriteLine(command.Subcommands.Count > 0 ? "Examples:" : "Example:");
        var commands = command.Subcommands.Count > 0 ? command.Subcommands : [command];
        foreach (var shown in commands.OfType<CommandWithExample>())
        {
            output.WriteLine($"  safetycase {shown.Example}");
        }

        return code;
    }
}
