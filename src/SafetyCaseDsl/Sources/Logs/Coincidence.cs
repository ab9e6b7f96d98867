namespace SafetyCaseDsl.Sources.Logs;

/// <summary>When a match between the rows of a log is put down to chance. It sets no figure of a case.</summary>
internal static class Coincidence
{
    /// <summary>A log with fewer rows is too short to judge chance by, so each match in it counts.</summary>
    public const int FewestRows = 8;

    /// <summary>A match that is less likely than this is no coincidence.</summary>
    public const double Level = 0.004;
}
