using SafetyCaseDsl.Diagnostics;

namespace SafetyCaseDsl;

/// <summary>No report can be made: the case is invalid, or a template is faulty.</summary>
public sealed class ReportException : Exception
{
    internal ReportException(Diagnostic diagnostic)
        : base(diagnostic.ToString()) => Diagnostic = diagnostic;

    /// <summary>The first error, with its place.</summary>
    public Diagnostic Diagnostic { get; }
}
