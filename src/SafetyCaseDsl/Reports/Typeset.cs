namespace SafetyCaseDsl.Reports;

/// <summary>Our own words for a page rather than a terminal. Never for users' text.</summary>
internal static class Typeset
{
    public static string Signs(string text) => text.Replace("<=", "≤").Replace(">=", "≥");
}
