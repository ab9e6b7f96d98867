using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Syntax;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Binding;

/// <summary>Requirements that a caller gives as text, for every top claim. They are read as the language is.</summary>
internal static class CallRequirements
{
    private const string Keyword = "require ";

    public static void Bind(IReadOnlyList<string> texts, IReadOnlyList<Element> tops, DiagnosticBag diagnostics)
    {
        foreach (var text in texts)
        {
            // They stand in no file, so their messages name the text and no place.
            var found = new DiagnosticBag();
            if (Read(text, found) is { } require)
            {
                foreach (var top in tops)
                {
                    new RequirementBinder(found).Bind(top, require, at: null);
                }
            }

            diagnostics.AddRange(found.InSourceOrder().Select(problem => Problem.InCallRequirement(text, problem)));
        }
    }

    private static RequireSyntax? Read(string text, DiagnosticBag found)
    {
        var statement = text.TrimStart().StartsWith(Keyword, StringComparison.OrdinalIgnoreCase)
            ? text
            : Keyword + text;
        var statements = ScaseReader.Read(new SourceFile("", "", statement), found);
        if (!found.HasErrors && statements is not [RequireSyntax])
        {
            found.Add(Problem.NotOneRequirement());
        }

        return found.HasErrors ? null : (RequireSyntax)statements[0];
    }
}
