namespace SafetyCaseDsl;

/// <summary>The kinds of report.</summary>
public enum ReportFormat
{
    /// <summary>One self-contained page, with diagrams and plots in SVG.</summary>
    Html,

    /// <summary>For a pull request or a wiki, with diagrams in Mermaid.</summary>
    Markdown,
}
