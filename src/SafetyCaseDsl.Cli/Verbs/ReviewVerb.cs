using System.CommandLine;
using SafetyCaseDsl.Analysis;
using SafetyCaseDsl.Reports.Terminal;

namespace SafetyCaseDsl.Cli.Verbs;

internal sealed class ReviewVerb()
    : CaseVerb("review", "List what is not approved as it is now, and what changed.", "review case.scase --as Assessor")
{
    private readonly Option<string> of = new("--of")
    {
        Description = "Only this element, and all that it reaches.",
        HelpName = "NAME",
    };
    private readonly Option<string> role = Reviewer.Words("--as", "ROLE", "Only for this role.");
    private readonly Option<string> format = Options.Format("text", "json");

    protected override IEnumerable<Option> OwnOptions => [of, role, format];

    protected override ExitCode Run(ParseResult call, Terminal terminal)
    {
        var loaded = Load(call);
        if (Reported(loaded.Assess().Result, call, terminal) is not { Evaluation.Argument: var argument })
        {
            return ExitCode.WrongInput;
        }

        var only = call.GetValue(of) is { } name ? Named(name, argument) : null;
        var history = new ApprovedStates(loaded, Files(call), CaseOptions(call));
        var reviews = Review.Of(argument, call.GetValue(role), only, history.ChangeOf);
        if (reviews.Count == 0)
        {
            throw new CallException(
                "The case requires no approval and has none. "
                    + "Name a role with --as, or add to a claim: require approved by Assessor"
            );
        }

        var isJson = call.GetValue(format) == "json";
        terminal.Out.Write(isJson ? ReviewOutput.AsJson(reviews) : ReviewOutput.Text(reviews, argument.SignOffs));
        return ExitCode.Done;
    }
}
