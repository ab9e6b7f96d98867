using SafetyCaseDsl.Analysis;
using SafetyCaseDsl.Files;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Sources.Approvals;

namespace SafetyCaseDsl.Cli;

/// <summary>
/// Looks in git for elements as they were approved. A commit is believed only where the element has the very hash that
/// the record holds, so a wrong guess shows nothing rather than a wrong change.
/// </summary>
internal sealed class ApprovedStates(SafetyCase now, IReadOnlyList<string> files, CaseOptions options)
{
    // Each costs a reading of the whole case.
    private const int MostCommitsEachWay = 5;

    private readonly Workspace workspace = now.Workspace!;
    private readonly Dictionary<Approval, List<string>> commitsNear = [];
    private readonly Dictionary<string, SafetyCase?> versions = [];

    public ChangeSinceApproval? ChangeOf(Element element, Approval approval)
    {
        if (!commitsNear.TryGetValue(approval, out var commits))
        {
            commitsNear[approval] = commits = CommitsNear(approval);
        }

        foreach (var commit in commits)
        {
            if (!versions.TryGetValue(commit, out var version))
            {
                versions[commit] = version = Load(commit);
            }

            if (
                version?.Argument?.Named.GetValueOrDefault(element.Name) is { } then
                && version.States!.HashOf(then) == approval.Hashes[element.Name]
            )
            {
                return ChangeSinceApproval.Between(commit, version.States.LinesOf(then), now.States!.LinesOf(element));
            }
        }

        return null;
    }

    // A record is mostly committed with what it approves or just after it; else it is not committed yet.
    private List<string> CommitsNear(Approval approval)
    {
        if (Paths.GitWorkTree(workspace.Folder) is not { } workTree)
        {
            return [];
        }

        try
        {
            var git = new Git(workTree);
            if (git.Line("rev-parse", "--verify", "--quiet", "HEAD") is not { } head)
            {
                return [];
            }

            string[] Commits(params string[] arguments) =>
                git.Line(["--literal-pathspecs", "rev-list", .. arguments])
                    ?.Split('\n', StringSplitOptions.RemoveEmptyEntries)
                ?? [];

            var record = Paths.Relative(workTree, ApprovalFolder.PathOf(approval, workspace.EntryPath));
            var recorded = Commits("--max-count=1", head, "--", record).FirstOrDefault() ?? head;
            var before = Commits($"--max-count={MostCommitsEachWay}", recorded, "--");
            var after = Commits("--reverse", $"{recorded}..{head}", "--").Take(MostCommitsEachWay);
            return [.. before.Append(head).Union(after)];
        }
        catch (CallException)
        {
            // There is no git, and the review says that the approved state was not found.
            return [];
        }
    }

    private SafetyCase? Load(string commit)
    {
        try
        {
            var store = new GitRevision(workspace.Folder, commit, workspace.TestReports);
            return SafetyCase.LoadAll(files, options with { Store = store });
        }
        catch (CallException)
        {
            return null;
        }
    }
}
