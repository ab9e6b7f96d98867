using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Files;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Binding.Opinions;

/// <summary>An assessor's file, split into what is bound with the case and what is laid over it afterwards.</summary>
/// <param name="Additions">Its defeaters, their links and its notes. None of these enters a pin.</param>
/// <param name="Assessments">Its 'assess' and 'reassess' statements, as they are written.</param>
internal sealed record OpinionFile(Module Additions, IReadOnlyList<AssessSyntax> Assessments)
{
    /// <summary>Null if it cannot be read, or says what an opinion may not. That is then reported.</summary>
    /// <param name="path">As the caller gave it.</param>
    /// <param name="without">The case without the opinion.</param>
    /// <param name="workspace">The case's files.</param>
    /// <param name="diagnostics">Takes the errors.</param>
    public static OpinionFile? Read(string path, Argument without, Workspace workspace, DiagnosticBag diagnostics)
    {
        try
        {
            var file = workspace.Read(Paths.Real(path)).Decode();
            if (without.Modules.Any(module => Paths.Comparer.Equals(module.File.FullPath, file.FullPath)))
            {
                diagnostics.Add(Problem.OpinionIsPartOfCase(file.Start));
                return null;
            }

            var statements = ScaseReader.Read(file, diagnostics);
            diagnostics.AddRange(new OpinionLimits(without).BrokenBy(statements));
            var additions = new Module(file, [.. statements.Select(WithoutOverlay)]);
            return diagnostics.HasErrors ? null : new OpinionFile(additions, [.. statements.OfType<AssessSyntax>()]);
        }
        catch (UnreadableException problem)
        {
            diagnostics.Add(Problem.Unreadable(null, path, problem));
            return null;
        }
    }

    // Among an element's own statements, a figure would lapse its pin, and a requirement would be stated twice.
    private static Statement WithoutOverlay(Statement statement) =>
        statement is AssessSyntax assessment
            ? assessment with
            {
                IsReassessment = false,
                Body = [.. assessment.Body.Where(inner => inner is not (FigureSyntax or RequireSyntax))],
            }
            : statement;
}
