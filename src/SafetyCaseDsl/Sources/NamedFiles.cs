using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Files;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Sources;

/// <summary>
/// Reads a file that a model takes its numbers from. Without the file there is no model, so that is an error.
/// </summary>
internal sealed class NamedFiles(Workspace workspace, DiagnosticBag diagnostics)
{
    /// <summary>Null if an error was reported.</summary>
    public T? Read<T>(Word path, Func<InputFile, T?> parse)
        where T : class
    {
        try
        {
            return parse(workspace.Read(workspace.Resolve(path.At.File, path.Text)));
        }
        catch (UnreadableException problem)
        {
            diagnostics.Add(Problem.Unreadable(path.At, path.Text, problem));
            return null;
        }
    }
}
