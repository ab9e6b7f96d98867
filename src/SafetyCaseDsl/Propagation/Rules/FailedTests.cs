using SafetyCaseDsl.Model;
using SafetyCaseDsl.Propagation.Bookkeeping;

namespace SafetyCaseDsl.Propagation.Rules;

/// <summary>A failed test is counter-evidence to every step that its evidence supports, through any leg.</summary>
internal static class FailedTests
{
    /// <summary>Whether evidence with a failed test supports it.</summary>
    public static bool Support(Subject step) => step.FailedEvidence is { } failed && failed != step.Element;

    /// <summary>The element itself if its test failed, or else the first such evidence beneath it.</summary>
    public static Element? Beneath(Subject subject)
    {
        if (subject.Facts.HasFailedTest)
        {
            return subject.Element;
        }

        foreach (var link in subject.Links)
        {
            if (link.Kind == LinkKind.SupportedBy && subject.OutcomeOf(link.Target).FailedEvidence is { } failed)
            {
                return failed;
            }
        }

        return null;
    }
}
