using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Model;
using SafetyCaseDsl.Text;

namespace SafetyCaseDsl.Checking;

/// <summary>The error for two things that must be about one measure, and are not.</summary>
internal static class Mixing
{
    public static Diagnostic Of(Span at, string first, Measure ofFirst, string second, Measure ofSecond)
    {
        if (!ofFirst.MixesDistanceAndTime(ofSecond))
        {
            return Problem.MixedMeasures(at, first, ofFirst.Word(), second, ofSecond.Word());
        }

        // There it does not begin the sentence.
        var within = char.ToLowerInvariant(first[0]) + first[1..];
        return ofFirst.IsOverDistance()
            ? Problem.DistanceAndTime(at, within, second)
            : Problem.DistanceAndTime(at, second, within);
    }
}
