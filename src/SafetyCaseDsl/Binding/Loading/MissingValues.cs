using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Syntax;

namespace SafetyCaseDsl.Binding.Loading;

/// <summary>Parameters of a file that a plain import reaches, and that nothing gives a value.</summary>
internal static class MissingValues
{
    public static IEnumerable<Diagnostic> In(CaseFile file, IReadOnlyDictionary<string, ParameterValue> given) =>
        file
            .Parameters.Where(parameter => parameter.Default is null && !given.ContainsKey(parameter.Name.Text))
            .Select(parameter =>
                Problem.ValueMissing(
                    parameter.At,
                    parameter.Name.Text,
                    parameter.At,
                    "Give it a default, or import this file with 'as' and a value."
                )
            );
}
