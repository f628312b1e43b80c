using Microsoft.AspNetCore.Http;
using Microsoft.Playwright;

namespace StyleMiddleware.Tests.Themes;

public class ThemeTests
{
    private const string Light = "rgb(1, 1, 1) | color(srgb 0 0 0.196078) | 8px | 1px | normal";
    private const string Dark = "rgb(254, 254, 254) | color(srgb 0.5 0 0) | 8px | 3px | dark";
    private const string Round = "rgb(1, 1, 1) | color(srgb 0 0 0.196078) | 20px | 1px | normal";

    [Theory]
    [InlineData(ColorScheme.Light, Light, false)]
    [InlineData(ColorScheme.Dark, Dark, false)]
    [InlineData(ColorScheme.Dark, Dark, true)]
    public async Task A_theme_looks_the_same_wherever_it_is_nested(ColorScheme system, string top, bool blockSheet)
    {
        await using var tab = await Tab.OpenAsync(await UrlAsync(), blockSheet, new() { ColorScheme = system });
        Assert.Equal(
            [top, Dark, Round, Dark, Light],
            await LooksAsync(tab.Page, "top", "dark", "round-in-dark", "dark-in-round", "default-in-dark")
        );
        Assert.Empty(tab.Problems);
    }

    [Fact]
    public async Task The_switcher_sets_stores_and_gives_back_a_theme()
    {
        await using var tab = await Tab.OpenAsync(await UrlAsync(), options: new() { ColorScheme = ColorScheme.Dark });
        var page = tab.Page;
        await page.EvaluateAsync(
            "window.changes = []; document.addEventListener('atomic-theme-change', event => changes.push(String(event.detail.theme)))"
        );
        await page.EvaluateAsync("atomicTheme.set('default')");
        Assert.Equal([Light], await LooksAsync(page, "top"));
        await page.EvaluateAsync("atomicTheme.system()");
        Assert.Equal([Dark], await LooksAsync(page, "top"));
        await page.ClickAsync("button");
        Assert.Equal("true", await page.GetAttributeAsync("button", "aria-pressed"));
        Assert.Equal(["default", "null", "dark"], await page.EvaluateAsync<string[]>("changes"));
        Assert.Contains(
            "There is no theme",
            (await Assert.ThrowsAsync<PlaywrightException>(() => page.EvaluateAsync("atomicTheme.set('nope')"))).Message
        );
        Assert.Equal("dark", await page.EvaluateAsync<string>("atomicTheme.get()"));
    }

    // The key and its values are what browsers have stored, so they are written here by hand.
    [Theory]
    [InlineData("/Themes", "round", "20px")]
    [InlineData("/Delivery/OutputCached", "round", "20px")]
    [InlineData("/Components", "round", "20px")]
    [InlineData("/Themes", "", "8px")]
    [InlineData("/Themes", "since-removed", "8px")]
    public async Task The_first_frame_after_a_reload_has_the_stored_theme(string path, string stored, string radius)
    {
        await using var tab = await Tab.OpenAsync((await Server.Usual.Value).Url + path);
        await tab.Page.EvaluateAsync("value => localStorage.setItem('atomic-theme', value)", stored);
        await tab.Page.AddInitScriptAsync(
            """
            window.seen = new Set();
            const look = () => document.body && seen.add(getComputedStyle(document.body).getPropertyValue('--radius'));
            new MutationObserver(look).observe(document, { childList: true, subtree: true });
            (function frame() { look(); requestAnimationFrame(frame); })();
            """
        );
        await tab.Page.ReloadAsync();
        Assert.Equal([radius], await tab.Page.EvaluateAsync<string[]>("[...seen]"));
        Assert.Empty(tab.Problems);
    }

    [Fact]
    public async Task Other_tabs_follow()
    {
        await using var tab = await Tab.OpenAsync(await UrlAsync());
        var other = await tab.Page.Context.NewPageAsync();
        await other.GotoAsync(await UrlAsync());
        await other.EvaluateAsync("atomicTheme.set('round')");
        await tab.UntilAsync("atomicTheme.get() == 'round'");
        Assert.Equal([Round], await LooksAsync(tab.Page, "top"));
    }

    [Fact]
    public async Task It_survives_blocked_storage_and_keeps_the_server_s_theme()
    {
        await using var tab = await Tab.OpenAsync();
        await tab.Page.AddInitScriptAsync(
            "Object.defineProperty(window, 'localStorage', { get() { throw new DOMException('Blocked', 'SecurityError'); } })"
        );
        await tab.GoAsync(await UrlAsync() + "?theme=round");
        Assert.Equal([Round], await LooksAsync(tab.Page, "top"));
        await tab.Page.ClickAsync("button");
        Assert.Equal([Dark], await LooksAsync(tab.Page, "top"));
        Assert.Empty(tab.Problems);
    }

    [Fact]
    public async Task Two_tenants_at_once_get_their_own_tokens_and_one_sheet()
    {
        await using var server = await Server.StartAsync(options => options.RequestTokens = TenantAsync, null);
        await Task.WhenAll(
            new[] { ("lime", "0 0.5 0"), ("blue", "0 0 0.5") }.Select(async tenant =>
            {
                await using var tab = await Tab.OpenAsync();
                for (var request = 0; request < 4; request++)
                {
                    await tab.GoAsync($"{server.Url}/Themes?accent={tenant.Item1}");
                    var own = $"rgb(1, 1, 1) | color(srgb {tenant.Item2}) | 8px | 1px | normal";
                    Assert.Equal(
                        [own, Dark.Replace("3px", "5px"), own.Replace("8px", "20px")],
                        await LooksAsync(tab.Page, "top", "dark", "round-in-dark")
                    );
                    Assert.Equal(
                        $"color-mix(in srgb, {tenant.Item1}, black)",
                        await tab.Page.GetAttributeAsync("meta[name=theme-color]", "content")
                    );
                }

                Assert.Empty(tab.Problems);
            })
        );
        Assert.Equal(await (await Server.Usual.Value).SheetAsync(), await server.SheetAsync("/Themes?accent=lime"));
    }

    [Theory]
    [InlineData("red}body{display:none")]
    [InlineData("url(/track)")]
    public async Task A_tenant_s_bad_token_is_left_out_with_a_warning(string accent)
    {
        await using var server = await Server.StartAsync(options => options.RequestTokens = TenantAsync, null);
        await using var tab = await Tab.OpenAsync($"{server.Url}/Themes?accent={Uri.EscapeDataString(accent)}");
        Assert.Equal([Light], await LooksAsync(tab.Page, "top"));
        Assert.Contains("'default:Color:Accent' was left out", Assert.Single(server.Logs.Ours));
    }

    [Fact]
    public async Task When_the_tenant_look_up_fails_the_error_page_still_renders()
    {
        await using var server = await Server.StartAsync(
            options => options.RequestTokens = _ => throw new TimeoutException(),
            null
        );
        await Tab.AssertStyledAsync($"{server.Url}/Mvc");
        Assert.Equal(500, (int)(await server.Client.GetAsync("/Mvc")).StatusCode);
    }

    private static async ValueTask<IEnumerable<KeyValuePair<string, string>>> TenantAsync(HttpContext context)
    {
        await Task.Yield();
        return new Dictionary<string, string>
        {
            ["default:Color:Accent"] = context.Request.Query["accent"],
            ["dark:glow"] = "5px",
        };
    }

    private static async Task<string> UrlAsync() => (await Server.Usual.Value).Url + "/Themes";

    private static Task<string[]> LooksAsync(IPage page, params string[] ids) =>
        page.EvaluateAsync<string[]>(
            "ids => ids.map(id => getComputedStyle(document.getElementById(id))).map(s => [s.color, s.backgroundColor, s.borderRadius, s.marginTop, s.colorScheme].join(' | '))",
            ids
        );
}
