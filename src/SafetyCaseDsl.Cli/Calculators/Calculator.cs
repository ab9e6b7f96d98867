using System.CommandLine;
using SafetyCaseDsl.Cli.Verbs;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Reports;
using SafetyCaseDsl.Statistics;

namespace SafetyCaseDsl.Cli.Calculators;

/// <summary>An answer for people, and its figures for programs.</summary>
internal sealed record Calculation(string Text, IEnumerable<(string Name, double? Value)> Figures)
{
    /// <summary>What its rates are per, where that is not the hour.</summary>
    public string? Per { get; init; }
}

/// <summary>One question of 'calc'.</summary>
internal abstract class Calculator(string name, string description, string example)
    : Verb(name, description, $"calc {name} {example}")
{
    private readonly Option<string> format = Options.Format("text", "json");

    protected abstract IEnumerable<Option> Inputs { get; }

    protected override IEnumerable<Symbol> Symbols => [.. Inputs, format];

    protected abstract Calculation Calculate(ParseResult call);

    protected override ExitCode Run(ParseResult call, Terminal terminal)
    {
        try
        {
            var calculation = Calculate(call);
            terminal.Out.Write(
                call.GetValue(format) == "text"
                    ? calculation.Text
                    : Json.Document(json =>
                    {
                        json.WriteNumber("schema", ResultJson.Schema);
                        if (calculation.Per is { } per)
                        {
                            json.WriteString("per", per);
                        }

                        foreach (var figure in calculation.Figures)
                        {
                            json.Number(figure.Name, figure.Value);
                        }
                    })
            );
            return ExitCode.Done;
        }
        catch (CalculationException problem)
        {
            throw new CallException(Problem.NotComputable(null, "this question", problem.Message));
        }
    }
}
