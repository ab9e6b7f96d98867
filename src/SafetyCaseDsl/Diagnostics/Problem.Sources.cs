using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Diagnostics;

// SC5…: evidence in files. Each kind of file has further codes in its own folder.
internal static partial class Problem
{
    public static Diagnostic Lapsed(Span at, string name, string finding, string remedy) =>
        Warning("SC5001", at, $"'{name}' counts for nothing: {finding}. {remedy}");

    public static Diagnostic TestFailed(Span at, string name, string finding, string remedy) =>
        Warning("SC5002", at, $"'{name}' is counter-evidence: {finding}. {remedy}");
}
