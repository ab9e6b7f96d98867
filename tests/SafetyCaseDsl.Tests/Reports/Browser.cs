using Microsoft.Playwright;

namespace SafetyCaseDsl.Tests.Reports;

/// <summary>One Chromium for all tests of a class: the one that CHROMIUM names, or the first on the path.</summary>
public sealed class Browser : IAsyncLifetime
{
    private IPlaywright? playwright;

    public static string? Program { get; } =
        Environment.GetEnvironmentVariable("CHROMIUM")
        ?? (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .SelectMany(_ => new[] { "chromium", "chromium-browser", "google-chrome", "chrome.exe" }, Path.Combine)
            .FirstOrDefault(File.Exists);

    /// <summary>Why the tests are skipped. In CI they never are, and fail instead.</summary>
    public static string? SkipReason =>
        Program is null && Environment.GetEnvironmentVariable("CI") != "true" ? "No Chromium is on the path." : null;

    public IBrowser? Chromium { get; private set; }

    public async Task InitializeAsync()
    {
        if (SkipReason is null)
        {
            playwright = await Playwright.CreateAsync();
            Chromium = await playwright.Chromium.LaunchAsync(
                new()
                {
                    ExecutablePath = Program ?? throw new InvalidOperationException("CI needs a Chromium on the path."),
                }
            );
        }
    }

    public async Task DisposeAsync()
    {
        await (Chromium?.CloseAsync() ?? Task.CompletedTask);
        playwright?.Dispose();
    }
}

[AttributeUsage(AttributeTargets.Method)]
public sealed class BrowserTheoryAttribute : TheoryAttribute
{
    public BrowserTheoryAttribute() => Skip = Browser.SkipReason;
}

[AttributeUsage(AttributeTargets.Method)]
public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Browser.SkipReason;
}
