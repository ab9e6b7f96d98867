using SafetyCaseDsl.Diagnostics;

namespace SafetyCaseDsl.Tests.Patterns;

internal static class Refusal
{
    /// <summary>Its only error, which has this code and these words.</summary>
    public static Diagnostic Refused(this Assessment assessment, string code, string words = "")
    {
        Assert.Equal(Verdict.Invalid, assessment.Verdict);
        var error = Assert.Single(assessment.Errors());
        Assert.StartsWith(code, error.Code, StringComparison.Ordinal);
        Assert.Contains(words, error.Message, StringComparison.Ordinal);
        return error;
    }
}
