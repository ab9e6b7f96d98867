using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Binding.Loading;

/// <summary>One instance that an import or a row asks for.</summary>
/// <param name="Instance">Its name and place.</param>
/// <param name="Values">For the parameters of its files.</param>
/// <param name="Tags">For its top claims.</param>
internal sealed record InstanceOrder(
    Instance Instance,
    IReadOnlyDictionary<string, ParameterValue> Values,
    IReadOnlyList<TagSyntax> Tags
);
