using SafetyCaseDsl.Diagnostics;

namespace SafetyCaseDsl.Formats;

/// <summary>Lets one gsn2x module develop the undeveloped elements of another.</summary>
internal static class ModuleExtensions
{
    public static void Apply(IReadOnlyList<ForeignModule> modules, ForeignIndex index, DiagnosticBag diagnostics)
    {
        foreach (var (moduleName, developed, supports) in modules.SelectMany(module => module.Extensions))
        {
            var extended = modules
                .Where(module =>
                    (module.Title ?? string.Concat(module.File.Name.Select(c => char.IsLetterOrDigit(c) ? c : '_')))
                    == moduleName.Text
                )
                .ToList();
            var element = index.Find(developed);
            if (extended.Count == 0)
            {
                diagnostics.Add(
                    Problem.WrongExtension(
                        moduleName.At,
                        $"no module is named '{moduleName.Text}'. Give its file too, or list it under 'uses'"
                    )
                );
            }
            else if (element is null || !extended.Exists(module => module.File == element.Name.At.File))
            {
                diagnostics.Add(
                    Problem.WrongExtension(
                        developed.At,
                        $"'{moduleName.Text}' has no element '{developed.Text}'. Name one of its undeveloped goals"
                    )
                );
            }
            else if (element.Undeveloped is null)
            {
                diagnostics.Add(
                    Problem.WrongExtension(
                        developed.At,
                        $"'{developed.Text}' is already developed. "
                            + "Mark it 'undeveloped', and develop it in one module only"
                    )
                );
            }
            else if (supports.Count > 0)
            {
                element.Undeveloped = null;
                element.Supports.AddRange(supports);
            }
        }
    }
}
