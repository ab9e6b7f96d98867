using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Files;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Sources.Approvals;

/// <summary>The folder beside the lock file that holds a case's approvals.</summary>
internal static class ApprovalFolder
{
    public static string PathFor(string entryPath) => entryPath + ".approvals";

    public static string PathOf(Approval approval, string entryPath) =>
        Path.Combine(PathFor(entryPath), ApprovalFile.NameFor(approval));

    /// <summary>The records that are whole. Each of the others gets a message, and approves nothing.</summary>
    public static List<Approval> Read(Workspace workspace, DiagnosticBag diagnostics)
    {
        var folder = PathFor(workspace.EntryPath);
        var approvals = new List<Approval>();
        Reporting(folder, () =>
        {
            var names = workspace
                .Store.List(folder)
                .Select(entry => entry.Name)
                .Where(name => name.EndsWith(ApprovalFile.Extension, StringComparison.Ordinal))
                .Order(StringComparer.Ordinal);
            foreach (var path in names.Select(name => Path.Combine(folder, name)))
            {
                Reporting(path, () => approvals.Add(ReadRecord(workspace, path)));
            }
        });
        return approvals;

        void Reporting(string path, Action read)
        {
            try
            {
                read();
            }
            catch (UnreadableException problem)
            {
                diagnostics.Add(
                    problem.IsRefusal
                        ? Problem.Unreadable(null, workspace.NameOf(path), problem)
                        : ApprovalProblems.CountsForNothing(workspace.NameOf(path), problem)
                );
            }
        }
    }

    // CODEOWNERS guards a role by the names of its files, so no file may speak for another role than its name does.
    private static Approval ReadRecord(Workspace workspace, string path)
    {
        var file = workspace.Read(workspace.Confine(path)).Decode();
        var approval = ApprovalFile.Read(file);
        return ApprovalFile.NameFor(approval) == Path.GetFileName(path)
            ? approval
            : throw new UnreadableException(
                "its name does not go with its element, role and person. Delete it, and approve again.",
                file.Start
            );
    }
}
