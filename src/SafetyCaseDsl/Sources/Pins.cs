using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Sources;

/// <summary>Holds the artifacts of each piece of evidence against the lock file.</summary>
internal sealed class Pins(Workspace workspace, bool trustsLock, DiagnosticBag diagnostics)
{
    private const int MostNamed = 5;

    private readonly Dictionary<string, string> hashes = [];
    private Dictionary<string, Pin>? recorded;

    public string LockPath { get; } = LockFile.PathFor(workspace.EntryPath);

    /// <summary>What pinning now would record for each piece of evidence; null where an artifact is missing.</summary>
    public Dictionary<Element, Pin?> Current { get; } = [];

    public IReadOnlyDictionary<string, Pin> Recorded => recorded ??= ReadLock();

    /// <summary>Null if the evidence names no artifact.</summary>
    public EvidenceSource? Inspect(Element evidence)
    {
        if (!evidence.Statements.Any(statement => statement is ArtifactSyntax))
        {
            return null;
        }

        var now = new Pin(Fingerprint.OfStatements(evidence), new(StringComparer.Ordinal));
        var missing = evidence
            .Statements.OfType<ArtifactSyntax>()
            .Select(artifact => (artifact.At, Finding: Hash(artifact.Pattern, now.Files)))
            .ToList();
        var at = evidence.PlaceOf<ArtifactSyntax>();
        if (missing.Find(entry => entry.Finding is not null) is (var where, { } finding))
        {
            Current[evidence] = null;
            return new(SourceKind.Artifact, where, SourceState.Lapsed, finding, "Restore it, or correct the path.");
        }

        Current[evidence] = now;
        var changes = Recorded.TryGetValue(evidence.Name, out var pinned) ? Changes(pinned, now) : ["its artifacts are not pinned"];
        return changes.Count == 0
            ? new(
                SourceKind.Artifact,
                at,
                SourceState.Good,
                $"{Show.Some([.. now.Files.Keys.Select(name => $"'{name}'")], MostNamed)} {(now.Files.Count == 1 ? "is" : "are")} as pinned (pin {Fingerprint.Short(now)})"
            )
            : new(
                SourceKind.Artifact,
                at,
                SourceState.Lapsed,
                Show.Some(changes, MostNamed),
                $"Review it, and run 'safetycase pin {workspace.NameOf(workspace.EntryPath)} --of {evidence.Name}'."
            );
    }

    public static List<string> Changes(Pin pinned, Pin now) =>
        [
            .. now
                .Files.Where(file => pinned.Files.GetValueOrDefault(file.Key) != file.Value)
                .Select(file => $"'{file.Key}' {(pinned.Files.ContainsKey(file.Key) ? "changed" : "is new")} since it was pinned"),
            .. pinned.Files.Keys.Where(name => !now.Files.ContainsKey(name)).Select(name => $"'{name}' is gone since it was pinned"),
            .. pinned.Statements == now.Statements ? Array.Empty<string>() : ["its own text or numbers changed since it was pinned"],
        ];

    // Gives what is wrong, if anything is.
    private string? Hash(Word pattern, SortedDictionary<string, string> into)
    {
        try
        {
            var files = Glob.Expand(workspace, pattern).Where(file => file.Value != LockPath).ToList();
            foreach (var (name, path) in files)
            {
                into[name] = hashes.TryGetValue(path, out var hash) ? hash : hashes[path] = workspace.Store.Use(path, Fingerprint.OfFile);
            }

            return files.Count == 0 ? $"the artifact '{pattern.Text}' is missing" : null;
        }
        catch (UnreadableException problem)
        {
            if (problem.IsRefusal)
            {
                diagnostics.Add(Problem.Unreadable(pattern.At, pattern.Text, problem));
            }

            return $"the artifact '{pattern.Text}' is unreadable, since {problem.Message.TrimEnd('.')}";
        }
    }

    private Dictionary<string, Pin> ReadLock()
    {
        try
        {
            workspace.Consult(LockPath);
            return workspace.Store.Exists(LockPath) ? LockFile.Read(workspace.Read(workspace.Confine(LockPath)).Decode()) : [];
        }
        catch (UnreadableException problem)
        {
            if (trustsLock || problem.IsRefusal)
            {
                diagnostics.Add(Problem.Unreadable(null, workspace.NameOf(LockPath), problem));
            }

            return [];
        }
    }
}
