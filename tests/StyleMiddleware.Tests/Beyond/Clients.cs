using System.Text.RegularExpressions;

namespace StyleMiddleware.Tests.Beyond;

internal static class Clients
{
    private static readonly Dictionary<string, string> Scripts = new()
    {
        ["htmx2"] = "htmx2/dist/htmx.js",
        ["htmx4"] = "htmx4/dist/htmx.js",
        ["turbo"] = "@hotwired/turbo/dist/turbo.es2017-umd.js",
        ["jquery"] = "jquery/dist/jquery.js",
        ["signalr"] = "@microsoft/signalr/dist/browser/signalr.js",
    };

    /// <summary>The manual's policy for Turbo, which names its progress bar's style.</summary>
    public static string Policy { get; } =
        Regex.Match(Manual.Blocks("docs/beyond-the-page.md", "jsonc")[0], "default-src[^\"]*").Value;

    private static Lazy<Task<Server>> Site { get; } =
        Suite.Once(() => Server.StartAsync("AtomicStyles:Csp:Policy=" + Policy));

    /// <summary>A page that has loaded a real client before our script, and whose frames are being watched.</summary>
    public static async Task<Tab> OpenAsync(
        string client = "",
        Server server = null,
        bool blockSheet = false,
        string path = "/Clients"
    )
    {
        var tab = await Tab.OpenAsync(blockSheet: blockSheet);
        if (client != "")
        {
            var script = Repository.PathOf("tests/node_modules/" + Scripts[client]);
            Suite.Require(File.Exists(script) ? script : null, $"{client} ('npm install' in tests)");
            await tab.Page.Context.RouteAsync($"**/client/{client}.js", route =>
                route.FulfillAsync(new() { Path = script })
            );
        }

        await tab.WatchFramesAsync();
        await tab.GoAsync($"{(server ?? await Site.Value).Url}{path}?client={client}", !blockSheet);
        return tab;
    }

    public static Task ShowsAsync(this Tab tab, int width) =>
        tab.UntilAsync($"document.querySelector('#wide')?.dataset.expect.endsWith(' {width}px')");
}
