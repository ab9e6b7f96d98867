using System.CommandLine;
using System.CommandLine.Parsing;
using SafetyCaseDsl.Files;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Cli;

/// <summary>Who reviews, and why: the options that 'pin', 'approve' and 'review' share.</summary>
internal static class Reviewer
{
    public static Option<string> By() => Words("--by", "PERSON", "Who has reviewed it; by default git's user.name.");

    public static Option<string> Reason() => Words("--reason", "TEXT", "Why, or on what basis.");

    /// <summary>An option whose value is kept on one line of a record, and may not be blank.</summary>
    public static Option<string> Words(string name, string placeholder, string description, bool required = false) =>
        new(name)
        {
            Description = description,
            HelpName = placeholder,
            Required = required,
            CustomParser = result => OneLine(name, result),
        };

    /// <summary>Null if there is no git, or it knows no name.</summary>
    public static string? GitUser(string folder)
    {
        try
        {
            var name = new Git(Paths.GitWorkTree(folder) ?? folder).Line("config", "user.name");
            return string.IsNullOrWhiteSpace(name) ? null : Accents.Compose(Phrase.OneLine(name));
        }
        catch (CallException)
        {
            return null;
        }
    }

    private static string OneLine(string name, ArgumentResult result)
    {
        var text = Accents.Compose(Phrase.OneLine(string.Join(' ', result.Tokens.Select(token => token.Value))));
        if (text.Length == 0)
        {
            result.AddError($"{name} is blank. Give it a value.");
        }

        return text;
    }
}
