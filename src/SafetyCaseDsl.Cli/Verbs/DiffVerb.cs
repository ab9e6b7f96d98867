using System.CommandLine;
using SafetyCaseDsl.Analysis;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Reports.Terminal;

namespace SafetyCaseDsl.Cli.Verbs;

internal sealed class DiffVerb()
    : CaseVerb(
        "diff",
        "Show what changed since a git revision, or from OLD to NEW, and what it did to the figures.",
        "diff case.scase --base origin/main --fail-on-drop"
    )
{
    private readonly Option<string> revision = new("--base")
    {
        Description = "The git revision to compare with.",
        HelpName = "REV",
    };
    private readonly Option<bool> failOnDrop = new("--fail-on-drop")
    {
        Description =
            "Exit 1 if a pass became a failure, a top or gated claim lost confidence, "
            + "or the doubt sum of a claim at 0% rose.",
    };
    private readonly Option<bool> failOnWeakening = new("--fail-on-weakening")
    {
        Description = "Exit 1 if an edit eases the gate with no new evidence behind it.",
    };
    private readonly Option<string> format = Options.Format("text", "markdown", "json");

    protected override IEnumerable<Option> OwnOptions => [revision, failOnDrop, failOnWeakening, format];

    protected override ExitCode Run(ParseResult call, Terminal terminal)
    {
        var files = Files(call);
        var options = CaseOptions(call);
        var baseRevision = call.GetValue(revision);
        if (baseRevision is null && files.Length != 2)
        {
            throw new CallException("diff needs two versions. Write 'diff FILE --base REV' or 'diff OLD NEW'.");
        }

        var now = SafetyCase.LoadAll(baseRevision is null ? [files[1]] : files, options);
        terminal.Report(now.Assess().Diagnostics, Path.GetDirectoryName(files[baseRevision is null ? 1 : 0]) ?? "");
        if (now.Assess().Verdict == Verdict.Invalid)
        {
            return ExitCode.WrongInput;
        }

        var before = baseRevision is null
            ? SafetyCase.Load(files[0], options).Assess()
            : SafetyCase
                .LoadAll(
                    files,
                    options with
                    {
                        Store = new GitRevision(now.Workspace!.Folder, baseRevision, now.Workspace.TestReports),
                    }
                )
                .Assess();
        if (before.Verdict == Verdict.Invalid)
        {
            terminal.Report(
                before.Diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error),
                EntryFolder(call)
            );
            throw new CallException(
                $"The errors above are in the old version ({baseRevision ?? files[0]}), which so has no figures "
                    + "to compare. Fetch what it lacks, or choose another."
            );
        }

        var comparison = new Comparison(before.Result, now.Assess().Result);
        var output = new ComparisonOutput(comparison);
        terminal.Out.Write(
            call.GetValue(format) switch
            {
                "json" => output.AsJson(),
                "markdown" => output.Markdown(),
                _ => output.Text(),
            }
        );
        var failsOnDrop = call.GetValue(failOnDrop) && comparison.Drops.Count > 0;
        var failsOnWeakening = call.GetValue(failOnWeakening) && comparison.Weakenings.Any();
        return failsOnDrop || failsOnWeakening ? ExitCode.NotMet : ExitCode.Done;
    }
}
