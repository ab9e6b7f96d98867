using SafetyCaseDsl.Diagnostics;

namespace SafetyCaseDsl.Exports;

/// <summary>A case cannot be written in a format at all.</summary>
internal sealed class ExportException(Diagnostic diagnostic) : Exception(diagnostic.Message)
{
    public Diagnostic Diagnostic => diagnostic;
}
