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

    /// <summary>
    /// For a file that a table cannot give values to. A column that is named like one of its parameters has become a
    /// tag, and the default would stand in its place unnoticed.
    /// </summary>
    public static IEnumerable<Diagnostic> AmongTags(CaseFile file, InstanceOrder order) =>
        from parameter in file.Parameters
        from tag in order.Tags
        where TableHeadings.KeyOf(tag.Name) == TableHeadings.KeyOf(parameter.Name.Text)
        select Problem.FaultyHazardTable(
            order.Instance.Import,
            $"The column '{tag.Name}' cannot give its values to the parameter at {parameter.At}, as that file is "
                + "shared, or its path holds a value. Declare the parameter in the pattern, or rename the column."
        );
}
