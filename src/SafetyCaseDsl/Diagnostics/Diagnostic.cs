using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Diagnostics;

/// <summary>How much a diagnostic matters.</summary>
public enum Severity
{
    /// <summary>Says how something was read or computed.</summary>
    Note,

    /// <summary>The figures stand, but the case may not say what its author meant.</summary>
    Warning,

    /// <summary>The case is invalid and has no figures.</summary>
    Error,
}

/// <summary>A message about the input, with its place and its fix.</summary>
public sealed class Diagnostic
{
    internal Diagnostic(string code, Severity severity, Span? at, string message, string? replacement = null)
    {
        (Code, Severity, At, Replacement) = (code, severity, at?.OnDisk, replacement);
        Message = Phrase.OneLine(message);
    }

    /// <summary>A stable code, such as <c>SC2012</c>.</summary>
    public string Code { get; }

    /// <summary>How much it matters.</summary>
    public Severity Severity { get; }

    /// <summary>The cause and the fix.</summary>
    public string Message { get; }

    /// <summary>The file's path from the entry file's folder; null for a message about the call.</summary>
    public string? File => At?.File.Name;

    /// <summary>The line, from 1.</summary>
    public int? Line => At?.Line;

    /// <summary>The column, from 1.</summary>
    public int? Column => At?.Column;

    internal Span? At { get; }

    /// <summary>What an editor may put in place of <see cref="At"/>.</summary>
    internal string? Replacement { get; }

    internal string SeverityWord => Severity.ToString().ToLowerInvariant();

    /// <summary>The form <c>file:line:column: error SC1234: message</c>.</summary>
    public override string ToString() =>
        $"{(At is null ? "safetycase" : $"{File}:{Line}:{Column}")}: {SeverityWord} {Code}: {Message}";
}
