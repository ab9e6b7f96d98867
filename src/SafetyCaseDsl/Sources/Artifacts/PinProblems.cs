using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Text;
using static SafetyCaseDsl.Diagnostics.Problem;

namespace SafetyCaseDsl.Sources.Artifacts;

/// <summary>What can be wrong with pins, beside one that lapses.</summary>
internal static class PinProblems
{
    public static Diagnostic PinnedByPointer(Span at, string files) =>
        Note(
            "SC1007",
            at,
            $"Only a Git LFS pointer is here for {files}. It names what was pinned; run 'git lfs pull' for the content."
        );

    public static Diagnostic CannotPin(Span at, string finding, string remedy) =>
        Error("SC5011", at, $"Nothing was pinned: {finding}. {remedy}");
}
