using SafetyCaseDsl.Diagnostics;
using SafetyCaseDsl.Rounding;
using SafetyCaseDsl.Text;
using static SafetyCaseDsl.Diagnostics.Problem;

namespace SafetyCaseDsl.Sources.Dates;

/// <summary>What can be wrong with a date, before it has passed.</summary>
internal static class DateProblems
{
    public static Diagnostic ExpiresSoon(Span at, string name, DateOnly lastDay) =>
        Warning("SC5003", at, $"'{name}' is valid only until {Show.Date(lastDay)}. Renew it before then.");
}
