using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Diagnostics;

/// <summary>Collects the diagnostics of a run, each once.</summary>
internal sealed class DiagnosticBag
{
    private readonly List<Diagnostic> all = [];
    private readonly HashSet<(Span?, string)> seen = [];

    public int Errors { get; private set; }

    public bool HasErrors => Errors > 0;

    /// <summary>Whether further errors are no longer listed, so that looking for them is wasted.</summary>
    public bool IsFull => Errors > Limits.Errors;

    public void Add(Diagnostic diagnostic)
    {
        if (IsFull || !seen.Add((diagnostic.At, diagnostic.Message)))
        {
            return;
        }

        Errors += diagnostic.Severity == Severity.Error ? 1 : 0;
        all.Add(IsFull ? Problem.TooManyErrors() : diagnostic);
    }

    public void AddRange(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
        {
            Add(diagnostic);
        }
    }

    public IReadOnlyList<Diagnostic> InSourceOrder() =>
        [
            .. all.OrderBy(diagnostic => diagnostic.At is null)
                .ThenBy(diagnostic => diagnostic.File, StringComparer.Ordinal)
                .ThenBy(diagnostic => diagnostic.At?.Start)
                .ThenBy(diagnostic => diagnostic.Code, StringComparer.Ordinal)
                .ThenBy(diagnostic => diagnostic.Message, StringComparer.Ordinal),
        ];
}
