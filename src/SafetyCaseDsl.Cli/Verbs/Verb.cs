using System.CommandLine;

namespace SafetyCaseDsl.Cli.Verbs;

/// <summary>One thing that the program does.</summary>
internal abstract class Verb(string name, string description, string example)
{
    /// <summary>Its arguments and options.</summary>
    protected abstract IEnumerable<Symbol> Symbols { get; }

    public virtual Command Command(Terminal terminal)
    {
        var command = new CommandWithExample(name, description, example);
        foreach (var symbol in Symbols)
        {
            if (symbol is Option option)
            {
                command.Add(option);
            }
            else
            {
                command.Add((Argument)symbol);
            }
        }

        command.SetAction(call => (int)Run(call, terminal));
        return command;
    }

    protected abstract ExitCode Run(ParseResult call, Terminal terminal);
}
