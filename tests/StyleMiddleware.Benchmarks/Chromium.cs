using Microsoft.Playwright;

namespace StyleMiddleware.Benchmarks;

internal static class Chromium
{
    public static Task<IBrowser> LaunchAsync(IPlaywright playwright)
    {
        var path = Environment.GetEnvironmentVariable("CHROMIUM")
            ?? Command.Find("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome")
            ?? throw new InvalidOperationException("This part needs Chromium, on PATH or in $CHROMIUM.");
        return playwright.Chromium.LaunchAsync(new() { ExecutablePath = path });
    }
}
