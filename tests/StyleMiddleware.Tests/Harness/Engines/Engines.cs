using System.Text.Json;

namespace StyleMiddleware.Tests.Harness;

public enum Engine
{
    Chromium,
    Firefox,
    WebKit,
}

/// <summary>
/// Runs a script in any of the three browser engines. For Chromium alone, <see cref="Tab"/> can do more.
/// </summary>
public static class Engines
{
    private static readonly Lazy<Task<PollingBrowser>> Firefox = Suite.Once(() =>
        PollingBrowser.StartAsync(Launchers.FirefoxAsync)
    );

    private static readonly Lazy<Task<PollingBrowser>> WebKit = Suite.Once(() =>
        PollingBrowser.StartAsync(Launchers.WebKitAsync)
    );

    /// <summary>For <c>[MemberData(nameof(Engines.All), MemberType = typeof(Engines))]</c>.</summary>
    public static TheoryData<Engine> All => [.. Enum.GetValues<Engine>()];

    /// <summary>
    /// Calls a function in an empty page that has its own origin, and gives what it returns or throws.
    /// The function can use <c>visit(path)</c> and <c>until(condition)</c>, which stage.js describes.
    /// </summary>
    /// <param name="engine">Where to run it.</param>
    /// <param name="function">
    /// JavaScript, such as <c>value => CSS.supports('color', value)</c>. It may be async.
    /// </param>
    /// <param name="argument">What it is called with, by way of JSON.</param>
    /// <param name="site">The address of a site on loopback, whose pages then share the function's origin.</param>
    public static async Task<T> RunAsync<T>(Engine engine, string function, object argument = null, string site = null)
    {
        await using var stage = await Stage.StartAsync(function, argument, site);
        var result = engine switch
        {
            Engine.Firefox => await RunAsync(Firefox, Launchers.Firefox, "Firefox (firefox-esr)", stage),
            Engine.WebKit => await RunAsync(WebKit, Launchers.WebKit, "WebKit (webkit2gtk-driver and xvfb)", stage),
            _ => await RunInChromiumAsync(stage),
        };
        return result.Deserialize<T>(JsonSerializerOptions.Web);
    }

    private static async Task<JsonElement> RunAsync(
        Lazy<Task<PollingBrowser>> browser,
        string program,
        string name,
        Stage stage
    )
    {
        Suite.Require(program, name);
        return await (await browser.Value).RunAsync(stage);
    }

    private static async Task<JsonElement> RunInChromiumAsync(Stage stage)
    {
        await using var tab = await Tab.OpenAsync();
        tab.Page.Crash += (_, _) => stage.Fail("Its page crashed.");
        await tab.Page.GotoAsync(stage.Url, new() { WaitUntil = Microsoft.Playwright.WaitUntilState.Commit });
        return await stage.ResultAsync();
    }
}
