using SafetyCaseDsl.Checking;
using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Binding.Loading;

/// <summary>
/// Turns an 'import … as' into the instances that it asks for, and holds their values against the pattern.
/// </summary>
internal sealed class InstanceOrders(CaseFiles files, InstanceSurvey survey, DiagnosticBag diagnostics)
{
    /// <summary>Null if there is an error.</summary>
    /// <param name="import">With its own parameters put in.</param>
    /// <param name="pattern">The file that it names.</param>
    public List<InstanceOrder>? Of(InstanceSyntax import, CaseFile pattern)
    {
        var own = survey.FilesOf(pattern);
        if (own.Any(file => file.IsDamaged) || ValuesIn(import) is not { } values)
        {
            return null;
        }

        var parameters = own.SelectMany(file => file.Parameters).ToList();
        var unknown = Unknown(import, parameters);
        diagnostics.AddRange(unknown);
        if (unknown.Count > 0)
        {
            return null;
        }

        if (import.Table is { } path)
        {
            return files
                .Try(path.Text, path.At, () => files.OpenTable(path, import.Name.Text))
                ?.Orders(import, parameters, values, diagnostics);
        }

        var missing = parameters.FindAll(parameter =>
            parameter.Default is null && !values.ContainsKey(parameter.Name.Text)
        );
        diagnostics.AddRange(
            missing.Select(parameter =>
                Problem.ValueMissing(
                    import.At,
                    parameter.Name.Text,
                    parameter.At,
                    $"Add {{ {parameter.Name.Text} = … }} to the import."
                )
            )
        );
        return missing.Count > 0
            ? null
            : [new InstanceOrder(new Instance(import.Name.Text, import.At, row: null), values, [])];
    }

    private static List<Diagnostic> Unknown(InstanceSyntax import, List<ParameterSyntax> parameters)
    {
        var names = parameters.Select(parameter => parameter.Name.Text).ToHashSet();
        return
        [
            .. import
                .Body.OfType<AssignmentSyntax>()
                .Select(assignment => assignment.Name)
                .Where(name => !names.Contains(name.Text))
                .Select(name =>
                    Problem.UnknownParameter(
                        name.At,
                        name.Text,
                        $"'{import.Path.Text}'",
                        Spelling.Nearest(name.Text, names)
                    )
                ),
        ];
    }

    // Null if a statement of the body is broken or out of place.
    private Dictionary<string, ParameterValue>? ValuesIn(InstanceSyntax import)
    {
        var values = new Dictionary<string, ParameterValue>();
        foreach (
            var (at, name, value) in new Placement(diagnostics)
                .Allowed(import.Body, Places.Import)
                .OfType<AssignmentSyntax>()
        )
        {
            if (!values.TryAdd(name.Text, value))
            {
                diagnostics.Add(Problem.StatedTwice(at, $"A value for '{name.Text}'", values[name.Text].At));
            }
        }

        return values.Count == import.Body.Count ? values : null;
    }
}
