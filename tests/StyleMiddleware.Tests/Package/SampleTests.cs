using Deque.AxeCore.Playwright;

namespace StyleMiddleware.Tests.Package;

public class SampleTests
{
    private protected static readonly string Configuration = new DirectoryInfo(AppContext.BaseDirectory).Parent.Name;

    // As the README starts it. It was built with these tests.
    internal static readonly Lazy<Task<Server>> OnNet10 = Suite.Once(async () =>
    {
        Suite.SkipIfQuick();
        var port = Command.FreePort();
        string[] run = ["run", "--project", "samples/RazorPagesSite", "--no-build", "-c", Configuration];
        var command = await new Command(
            Repository.Root,
            "dotnet",
            [.. run, "--", $"--urls=http://127.0.0.1:{port}"]
        ).ListeningAsync(port);
        return new Server($"http://127.0.0.1:{port}", () =>
        {
            command.Dispose();
            return default;
        });
    });

    private protected virtual Lazy<Task<Server>> Sample => OnNet10;

    [Theory]
    [InlineData("/", 1280)]
    [InlineData("/", 360)]
    [InlineData("/Alerts", 360)]
    [InlineData("/Brands", 360)]
    [InlineData("/Harbours", 360)]
    [InlineData("/Stations", 360)]
    public async Task Axe_finds_no_violation_in_any_theme(string path, int width)
    {
        var url = (await Sample.Value).Url;
        await using var tab = await Tab.OpenAsync(
            options: new()
            {
                ViewportSize = new() { Width = width, Height = 800 },
                ReducedMotion = Microsoft.Playwright.ReducedMotion.Reduce,
            }
        );
        var requests = new System.Collections.Concurrent.ConcurrentBag<string>();
        tab.Page.Request += (_, request) => requests.Add(request.Url);
        await tab.GoAsync(url + path);
        if (path == "/Alerts")
        {
            await tab.Page.ClickAsync("form button");
            await tab.Page.GetByText("Enter an e-mail address.").WaitForAsync();
        }

        Assert.Empty(tab.Problems);
        Assert.All(requests, request => Assert.StartsWith(url, request));
        Assert.Equal(width, await tab.Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));

        // The rows are all alike, and axe takes minutes over a thousand.
        Assert.Equal(path == "/Stations" ? 1000 : 0, await tab.Page.Locator("tbody tr").CountAsync());
        await tab.Page.EvaluateAsync(
            "document.querySelectorAll('tbody tr:nth-child(n + 20)').forEach(row => row.remove())"
        );
        foreach (var theme in new[] { "Light", "Dark", "Sand" })
        {
            await tab.Page.GetByText(theme, new() { Exact = true }).ClickAsync();
            Assert.Empty(
                (await tab.Page.RunAxe()).Violations.Select(violation =>
                    $"{theme}: {violation.Id} {violation.Nodes[0].Html}"
                )
            );
        }
    }

    [Fact]
    public async Task Its_htmx_form_swaps_in_styled_bars()
    {
        Suite.Require(Command.Find("npm"), "npm, for the sample's htmx");
        await using var tab = await Tab.OpenAsync((await Sample.Value).Url);
        await tab.Page.GetByText("Station 204").ClickAsync();
        await tab.UntilAsync("forecast.textContent.includes('station 204')");
        Assert.DoesNotContain("station=", tab.Page.Url);
        var heights = await tab.Page.EvaluateAsync<double[]>(
            "[...forecast.querySelectorAll('[role=img] > *')].map(bar => bar.offsetHeight)"
        );
        Assert.InRange(heights.Distinct().Count(), 5, 100);
        Assert.All(heights, height => Assert.InRange(height, 2, 144));
        Assert.Empty(tab.Problems);
    }

    [Fact]
    public async Task Its_mail_preview_is_standalone_and_breaks_no_policy()
    {
        var server = await Sample.Value;
        await using var tab = await Tab.OpenAsync(server.Url + "/Mail?theme=dark");
        Assert.Equal("rgb(12, 21, 27)", await tab.StyleAsync("body", "background-color"));
        Assert.DoesNotMatch(@"var\(|<link|<script", await server.HtmlAsync("/Mail"));
        Assert.Empty(tab.Problems);
    }

    [Fact]
    public async Task The_blazor_sample_s_swatch_follows_its_slider()
    {
        Suite.SkipIfQuick();
        await using var server = await RunBlazorSampleAsync();
        await using var tab = await OpenBlazorAsync(server.Url);
        await tab.Page.GetByLabel("Corners").FillAsync("40");
        await tab.UntilAsync("getComputedStyle(document.querySelector('[role=img]')).borderRadius == '40px'");
        Assert.Empty(tab.Problems);
        Assert.Empty((await tab.Page.RunAxe()).Violations.Select(violation => violation.Id));
    }

    private protected virtual Task<Tab> OpenBlazorAsync(string url) => Tab.OpenAsync(url);

    private protected virtual Task<Server> RunBlazorSampleAsync() =>
        Server.RunBuiltAsync("samples/BlazorSite", "environment=Development");
}
