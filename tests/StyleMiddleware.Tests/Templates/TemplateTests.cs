using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace StyleMiddleware.Tests.Templates;

/// <summary>Set STYLE_SCREENSHOTS to a folder to get a picture of each page.</summary>
public class TemplateTests
{
    private const string StyleAttributes = "style-src-attr 'unsafe-inline'";

    private const string FrameworkPage = """
        @page "/framework"
        @rendermode InteractiveServer
        <div id="rows" class="@Sx.H(200).OverflowY.Auto">
            <Virtualize Items="numbers" ItemSize="20"><div class="@Sx.H(20)">Row @context</div></Virtualize>
        </div>
        <InputFile disabled="@(!RendererInfo.IsInteractive)" OnChange="ResizeAsync" />
        <output>@type</output>
        @code {
            private readonly int[] numbers = [.. Enumerable.Range(1, 1000)];
            private string? type;

            private async Task ResizeAsync(InputFileChangeEventArgs change) =>
                type = (await change.File.RequestImageFileAsync("image/jpeg", 4, 4)).ContentType;
        }
        """;

    private static readonly Lazy<Task<string>> Hive = Suite.Once(InstallAsync);
    private static readonly Lazy<Task<string>> PublishedWebApp = Suite.Once(() => PublishAsync("webapp", "my-shop"));
    private static readonly Lazy<Task<string>> PublishedBlazor = Suite.Once(() => PublishAsync("blazor", "My.Tools"));
    private static readonly Sites OnNet10 = new((folder, name) => Server.RunAsync(folder, name));

    private protected virtual Sites Running => OnNet10;

    private Lazy<Task<Server>> WebApp => Running.WebApp;

    private Lazy<Task<Server>> Blazor => Running.Blazor;

    [Theory]
    [InlineData("webapp", "")]
    [InlineData("webapp", "Palette")]
    [InlineData("blazor", "")]
    [InlineData("blazor", "counter")]
    public async Task A_page_has_no_violation_in_either_theme_at_two_widths(string template, string path)
    {
        var server = await (template == "webapp" ? WebApp : Blazor).Value;
        await using var tab = await OpenAsync($"{server.Url}/{path}");
        await tab.UntilAsync("!document.querySelector('button:disabled')");
        foreach (var (theme, surface) in new[] { ("Dark", "rgb(20, 20, 31)"), ("Light", "rgb(248, 248, 251)") })
        {
            await tab.Page.GetByText(theme, new() { Exact = true }).ClickAsync();
            Assert.Equal(surface, await tab.StyleAsync("body", "background-color"));
            foreach (var width in new[] { 360, 1280 })
            {
                await tab.Page.SetViewportSizeAsync(width, 720);
                await PhotographAsync(tab.Page, $"{GetType().Name}-{template}-{path}-{theme}-{width}.png");
                Assert.Equal(width, await tab.Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
                Assert.Empty((await tab.Page.RunAxe()).Violations.Select(found => $"{found.Id} {found.Nodes[0].Html}"));
            }
        }

        Assert.Empty(tab.Problems);
        Assert.DoesNotContain("warn:", server.Printed());
    }

    [Theory]
    [InlineData("webapp")]
    [InlineData("blazor")]
    public async Task The_policy_is_strict_on_the_error_page_too(string template)
    {
        var server = await (template == "webapp" ? WebApp : Blazor).Value;
        using var response = await server.Client.GetAsync("/Error");
        Assert.Contains("Something went wrong</h1>", await response.Content.ReadAsStringAsync());

        var policy = Assert.Single(response.Headers.GetValues("Content-Security-Policy"));
        Assert.StartsWith("default-src 'self'", policy);

        // Blazor's own components write style attributes.
        Assert.DoesNotContain("unsafe", template == "blazor" ? policy.Replace(StyleAttributes, "") : policy);
    }

    [Fact]
    public async Task A_site_shows_its_name_as_it_was_given()
    {
        Assert.Contains("<title>Home - my-shop</title>", await (await WebApp.Value).HtmlAsync("/"));
        Assert.Contains("<title>Home - My.Tools</title>", await (await Blazor.Value).HtmlAsync("/"));
    }

    [Fact]
    public async Task The_counter_s_bar_follows_it_after_navigation_and_the_theme_stays()
    {
        await using var tab = await OpenAsync((await Blazor.Value).Url);
        await tab.Page.GetByText("Dark", new() { Exact = true }).ClickAsync();
        await tab.Page.GetByText("Try the counter").ClickAsync();
        await tab.Page.GetByText("Add one").ClickAsync();
        await tab.UntilAsync("Math.round(100 * bar.offsetWidth / bar.parentElement.offsetWidth) == 40");

        Assert.Equal("rgb(20, 20, 31)", await tab.StyleAsync("body", "background-color"));
        Assert.Equal("Dark", await tab.Page.InnerTextAsync("[aria-pressed=true]"));
        Assert.Empty(tab.Problems);
    }

    [Fact]
    public async Task The_framework_s_components_work_under_the_policy()
    {
        await using var tab = await OpenAsync((await Blazor.Value).Url + "/framework");
        await tab.UntilAsync("!document.querySelector('input:disabled') && rows.scrollHeight > 19000");
        await tab.UntilAsync("(rows.scrollTop = rows.scrollHeight) && rows.innerText.includes('Row 1000')");

        var picture = new FilePayload
        {
            Name = "a.png",
            MimeType = "image/png",
            Buffer = await tab.Page.ScreenshotAsync(),
        };
        await tab.Page.SetInputFilesAsync("input", picture);
        await tab.UntilAsync("document.querySelector('output').innerText == 'image/jpeg'");
        Assert.Empty(tab.Problems);
    }

    [Fact]
    public async Task A_lost_circuit_is_shown_without_breaking_the_policy()
    {
        await using var tab = await OpenAsync((await Blazor.Value).Url + "/counter");
        await tab.UntilAsync("!document.querySelector('button:disabled')");
        Assert.Equal("none", await tab.StyleAsync("#components-reconnect-modal", "display"));

        await tab.Page.RouteAsync("**/_blazor/**", route => route.AbortAsync());
        await tab.Page.EvaluateAsync("Blazor._internal.forceCloseConnection()");
        await tab.Page.GetByText("The connection was lost.").WaitForAsync();
        Assert.DoesNotContain(tab.Problems, problem => problem.Contains("Policy"));
    }

    private protected virtual Task<Tab> OpenAsync(string url) => Tab.OpenAsync(url);

    private static async Task PhotographAsync(IPage page, string name)
    {
        if (Environment.GetEnvironmentVariable("STYLE_SCREENSHOTS") is { } folder)
        {
            await page.ScreenshotAsync(new() { Path = Path.Combine(folder, name), FullPage = true });
        }
    }

    // A hive of its own leaves the machine's templates alone.
    private static async Task<string> InstallAsync()
    {
        var hive = await Workshop.PathAsync("hive");
        var package = await Workshop.PackageAsync("StyleMiddleware.Templates");
        await Command.DotnetAsync(await Workshop.PathAsync(""), "new", "install", package, "--debug:custom-hive", hive);
        return hive;
    }

    private static async Task<string> PublishAsync(string template, string name)
    {
        string[] arguments = ["new", $"atomic-{template}", "-o", name, "--debug:custom-hive", await Hive.Value];
        await Command.DotnetAsync(await Workshop.PathAsync(""), arguments);
        var site = await Workshop.PathAsync(name);
        if (template == "blazor")
        {
            Workshop.Write(site, "Components/Pages/Framework.razor", FrameworkPage);
        }

        return await Workshop.PublishAsync(site);
    }

    /// <summary>The two published sites, on one runtime.</summary>
    private protected sealed class Sites(Func<string, string, Task<Server>> run)
    {
        public Lazy<Task<Server>> WebApp { get; } =
            Suite.Once(async () => await run(await PublishedWebApp.Value, "my-shop"));

        public Lazy<Task<Server>> Blazor { get; } =
            Suite.Once(async () => await run(await PublishedBlazor.Value, "My.Tools"));
    }
}
