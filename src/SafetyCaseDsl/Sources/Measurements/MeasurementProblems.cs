using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Sources.Measurements;

/// <summary>What can be wrong with the statement of a measurement.</summary>
internal static class MeasurementProblems
{
    public static Diagnostic WrongSign(Span at, string allowed) =>
        Problem.Error(
            "SC5040",
            at,
            $"This threshold cannot take '{at.Text}'. Write {allowed}; a figure that equals the threshold meets it."
        );

    public static Diagnostic NoPointer(Span at) =>
        Problem.Error(
            "SC5041",
            at,
            "This is no JSON Pointer. Put a '/' before each key, as in \"/timing/worst\". "
                + "Within a key, write '~1' for '/' and '~0' for '~'."
        );
}
