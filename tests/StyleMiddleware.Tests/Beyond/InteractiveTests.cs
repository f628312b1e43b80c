using System.Globalization;

namespace StyleMiddleware.Tests.Beyond;

/// <summary>Interactive Blazor under a strict policy.</summary>
public class InteractiveTests
{
    internal static readonly Lazy<Task<Server>> Site = Suite.Once(StartAsync);

    [Theory]
    [InlineData("mode=Server", false)]
    [InlineData("mode=Server", true)]
    [InlineData("mode=Server&prerender=False", false)]
    [InlineData("mode=Server&outlet=last", false)]
    [InlineData("mode=WebAssembly", true)]
    [InlineData("mode=WebAssembly&prerender=False", false)]
    public async Task Each_frame_is_styled_through_clicks_and_enhanced_navigation(string query, bool blockSheet)
    {
        await using var tab = await OpenAsync(query, blockSheet);
        await ClickAsync(tab, to: 101);
        await tab.Page.EvaluateAsync("query => Blazor.navigateTo(`/?${query}&page=second`)", query);
        await tab.UntilAsync("document.querySelector('#static').title == 'second'");
        await ClickAsync(tab, to: 102);
        await tab.AssertEveryFrameStyledAsync();
    }

    [Theory]
    [InlineData("mode=Server")]
    [InlineData("mode=WebAssembly&prerender=False")]
    public async Task A_static_page_can_give_an_interactive_component_a_style_or_a_chain(string query)
    {
        await using var tab = await OpenAsync(query + "&show=given");
        await tab.UntilAsync("window.given");
        await tab.AssertEveryFrameStyledAsync();
    }

    [Fact]
    public async Task Auto_is_styled_on_the_server_and_then_in_webassembly()
    {
        await using var tab = await OpenAsync("mode=Auto");
        Assert.Equal("Server", await tab.Page.GetAttributeAsync("#ready", "title"));
        await ClickAsync(tab, to: 101);
        await tab.AssertEveryFrameStyledAsync();

        await tab.UntilAsync("Object.keys(localStorage).some(key => key.startsWith('blazor-resource-hash'))");
        await tab.Page.ReloadAsync();
        Assert.Equal("WebAssembly", await tab.Page.GetAttributeAsync("#ready", "title"));
        await ClickAsync(tab, to: 101);
        await tab.AssertEveryFrameStyledAsync();
    }

    [Fact]
    public async Task What_renders_while_the_connection_is_down_is_styled_when_it_is_back()
    {
        await using var tab = await OpenAsync("mode=Server");
        await tab.Page.ClickAsync("#offline");
        await tab.UntilAsync("document.querySelector('#offline').disabled");
        await tab.Page.EvaluateAsync("Blazor._internal.forceCloseConnection()");
        await tab.UntilAsync("wide.dataset.expect == 'width: 101px'");
        await ClickAsync(tab, to: 102);
        await tab.AssertEveryFrameStyledAsync();
    }

    [Fact]
    public async Task Circuits_share_nothing()
    {
        await using var first = await OpenAsync("mode=Server");
        await using var second = await OpenAsync("mode=Server");
        await first.Page.FillAsync("input", "777");
        await first.UntilAsync("wide.dataset.expect == 'width: 877px'");
        await ClickAsync(second, to: 101);
        await ClickAsync(first, to: 878);

        const string Css =
            "[...document.styleSheets].flatMap(sheet => [...sheet.cssRules]).map(rule => rule.cssText).join()";
        Assert.DoesNotContain("877px", await second.Page.EvaluateAsync<string>(Css));
        Assert.DoesNotContain("101px", await first.Page.EvaluateAsync<string>(Css));
    }

    [Fact]
    public async Task Injected_markup_cannot_pass_for_an_outlet()
    {
        const string Forged = """<meta id="forged" data-atomic-rules='key ["","body{order:3}"]'>""";
        await using var tab = await OpenAsync("mode=Server&injected=" + Uri.EscapeDataString(Forged));
        await ClickAsync(tab, to: 101);
        Assert.Equal(1, await tab.Page.Locator("#forged").CountAsync());
        Assert.Equal("0", await tab.StyleAsync("body", "order"));
    }

    [Fact]
    public async Task Without_the_outlet_the_log_names_it_once()
    {
        await using var server = await StartAsync();
        await using var witness = await StartAsync();

        // The warning comes a while after a circuit's first use. Once a later circuit has warned, the second would have.
        foreach (var site in new[] { server, server, witness })
        {
            await using var tab = await Tab.OpenAsync(site.Url + "/?outlet=none");
            await ClickAsync(tab, to: 101);
            await Suite.EventuallyAsync(() => Task.FromResult(site.Printed().Contains("AtomicStylesOutlet")));
        }

        Assert.Equal(2, server.Printed().Split("AtomicStylesOutlet").Length);
        Assert.DoesNotContain("AtomicStylesOutlet", (await Site.Value).Printed());
    }

    [Fact]
    public async Task Ten_thousand_values_leave_the_browser_s_rules_and_the_server_s_memory_bounded()
    {
        var server = await Site.Value;
        async Task<long> MemoryAsync() =>
            long.Parse(await server.Client.GetStringAsync("/memory"), CultureInfo.InvariantCulture);

        await using var tab = await OpenAsync("mode=Server");
        var before = await MemoryAsync();
        var mostRules = await SlideAsync(tab, from: 1000, count: 10_000);
        await tab.AssertEveryFrameStyledAsync();
        Assert.InRange(mostRules, 1, 400);
        await Suite.EventuallyAsync(async () => await tab.CountAddedAsync() <= 2);

        // All but a little of this is the cache of dynamic values, which the process shares.
        Assert.InRange(await MemoryAsync() - before, long.MinValue, 20 << 20);

        // A value that the circuit has just sent, and the browser has since let go, comes back.
        await SlideAsync(tab, from: 10_990, count: 1);
        await tab.AssertEveryFrameStyledAsync();
    }

    [Fact]
    public async Task A_fused_class_that_was_hidden_during_a_flood_of_values_is_styled_when_it_returns()
    {
        await using var tab = await OpenAsync("mode=Server");
        await ClickAsync(tab, to: 101);
        await SlideAsync(tab, from: 1000, count: 3000);
        await Suite.EventuallyAsync(async () => await tab.CountAddedAsync() <= 2);
        await SlideAsync(tab, from: 5, count: 1);
        await tab.AssertEveryFrameStyledAsync();
    }

    private static Task<int> SlideAsync(Tab tab, int from, int count) =>
        tab.Page.EvaluateAsync<int>(
            """
            async ([from, count]) => {
                const slider = document.querySelector('input');
                let most = 0;
                for (let value = from; value < from + count; value++) {
                    slider.value = value;
                    slider.dispatchEvent(new Event('input', { bubbles: true }));
                    if (value % 50 && value < from + count - 1) continue;
                    while (wide.dataset.expect != `width: ${100 + value}px`) await new Promise(done => setTimeout(done, 1));
                    const zones = [...document.querySelectorAll('style[data-atomic=added]')];
                    most = Math.max(most, zones.reduce((sum, style) => sum + style.sheet.cssRules.length, 0));
                }
                return most;
            }
            """,
            new[] { from, count }
        );

    private static Task<Server> StartAsync()
    {
        Suite.SkipIfQuick();
        return Server.RunBuiltAsync("tests/Sites/InteractiveSite");
    }

    private static async Task<Tab> OpenAsync(string query, bool blockSheet = false)
    {
        var tab = await Tab.OpenAsync(blockSheet: blockSheet);
        await tab.WatchFramesAsync();
        await tab.GoAsync($"{(await Site.Value).Url}/?{query}", !blockSheet);
        await tab.Page.WaitForSelectorAsync("#ready");
        return tab;
    }

    private static async Task ClickAsync(Tab tab, int to)
    {
        await tab.Page.ClickAsync("#ready");
        await tab.UntilAsync($"wide.dataset.expect == 'width: {to}px'");
    }
}
