using SafetyCaseDsl.Diagnostics;

namespace SafetyCaseDsl.Cli;

/// <summary>The call is wrong, or a file cannot be written.</summary>
internal sealed class CallException(Diagnostic diagnostic) : Exception(diagnostic.Message)
{
    public CallException(string message)
        : this(Problem.WrongCall(message)) { }

    public Diagnostic Diagnostic => diagnostic;
}
