using System.CommandLine;
using SafetyCaseDsl.Analysis;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Files;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Sources.Approvals;
using SafetyCaseDsl.Sources.Artifacts;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Cli.Verbs;

internal sealed class ApproveVerb()
    : CaseVerb(
        "approve",
        "Record that a person in a role has reviewed an element and all that it reaches.",
        "approve case.scase --of Top --as Assessor"
    )
{
    private const int MostNamed = 5;

    private readonly Option<string> of = new("--of")
    {
        Description = "The element that was reviewed.",
        HelpName = "NAME",
        Required = true,
    };
    private readonly Option<string> role = Reviewer.Words("--as", "ROLE", "The reviewer's role.", required: true);
    private readonly Option<string> by = Reviewer.By();
    private readonly Option<string> reason = Reviewer.Reason();

    protected override IEnumerable<Option> OwnOptions => [of, role, by, reason];

    protected override ExitCode Run(ParseResult call, Terminal terminal)
    {
        var loaded = Load(call);
        if (Reported(loaded.Assess().Result, call, terminal) is not { Evaluation.Argument: var argument })
        {
            return ExitCode.WrongInput;
        }

        var element = Named(call.GetRequiredValue(of), argument);
        var scope = SignOffs.Scope([element]);
        if (MissingArtifacts(scope, loaded.Pins!) is [_, ..] missing)
        {
            terminal.Report(missing, EntryFolder(call));
            return ExitCode.WrongInput;
        }

        var person = call.GetValue(by)
            ?? Reviewer.GitUser(loaded.Workspace!.Folder)
            ?? throw new CallException("git knows no user.name here. Say who approves, as in: --by \"A. Reviewer\"");
        var approval = new Approval(
            element.Name,
            call.GetRequiredValue(role),
            person,
            CaseOptions(call).Day,
            call.GetValue(reason),
            scope.ToDictionary(one => one.Name, loaded.States!.HashOf)
        );
        var required = Review.Required(argument).Select(claims => claims.Key).ToList();
        if (required.Count > 0 && !required.Contains(approval.Role))
        {
            terminal.Report([ApprovalProblems.RoleNotRequired(approval.Role, required)], EntryFolder(call));
        }

        var file = Write(approval, loaded.Workspace!);
        terminal.Out.WriteLine(
            Phrase.OneLine(Summary(approval, argument.SignOffs.Unapproved([element], approval.Role)))
        );
        terminal.Out.WriteLine(Phrase.OneLine($"Wrote {file}. Commit it with the case."));
        return ExitCode.Done;
    }

    // Nobody can have reviewed what is not here.
    private static List<Diagnostic> MissingArtifacts(List<Element> scope, Pins pins) =>
        [
            .. scope
                .Where(element => pins.Current.TryGetValue(element, out var pin) && pin is null)
                .Select(evidence => evidence.Facts.Sources.Single(source => source.Kind == Pins.Kind))
                .Select(source => ApprovalProblems.CannotApprove(source.At, source.Finding, source.Remedy)),
        ];

    private static string Write(Approval approval, Workspace workspace)
    {
        var path = ApprovalFolder.PathOf(approval, workspace.EntryPath);
        try
        {
            OutputFile.WriteAll([(workspace.Confine(path), ApprovalFile.Write(approval))]);
            return workspace.NameOf(path);
        }
        catch (UnreadableException problem)
        {
            throw new CallException(Problem.Unwritable(workspace.NameOf(path), problem.Message));
        }
    }

    private static string Summary(Approval approval, List<Element> newlyApproved)
    {
        var names = Phrase.Some(newlyApproved.ConvertAll(element => element.Name), MostNamed);
        var news = newlyApproved.Count == 0 ? "Nothing had changed." : $"Newly approved: {names}.";
        return $"{approval.By} approved {approval.Of} as {approval.Role}, "
            + $"with {Show.Count(approval.Hashes.Count, "element")} in all. {news}";
    }
}
