using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Diagnostics;

/// <summary>What can keep a file out of a bundle.</summary>
internal static partial class Problem
{
    public static Diagnostic NotBundled(Span at, string url) =>
        Warning(
            "SC2085",
            at,
            $"'{url}' names no file within the root, so the bundle shows it without a link. "
                + "Write the path of a file, from the folder of this one."
        );

    public static Diagnostic CannotBundle(string reason) => Error("SC2086", null, $"No bundle is made: {reason}");
}
