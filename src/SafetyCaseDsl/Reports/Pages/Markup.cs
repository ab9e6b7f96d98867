namespace SafetyCaseDsl.Reports.Pages;

/// <summary>Output that is already safe in its format. Everything else that a template prints is escaped.</summary>
internal sealed record Markup(string Text)
{
    public override string ToString() => Text;
}
