using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace StyleMiddleware.Tests.Delivery;

/// <summary>The inline part of the page's script, and the file with the rest.</summary>
public class ScriptTests
{
    private const string Xhr =
        "await new Promise(done => { const r = new XMLHttpRequest(); r.open('GET', url); r.onload = () => done(r.responseText); r.send(); })";

    // This runs before our script, so it counts the requests that really leave, until all of their answer is there.
    private const string CountRequests = """
        window.unanswered = 0;
        const browserFetch = fetch, browserSend = XMLHttpRequest.prototype.send;
        window.fetch = window.earlyFetch = async (...request) => {
            unanswered++;
            const response = await browserFetch(...request);
            await response.clone().body.pipeTo(new WritableStream());
            unanswered--;
            return response;
        };
        XMLHttpRequest.prototype.send = function (body) {
            unanswered++;
            this.addEventListener('loadend', () => unanswered--);
            browserSend.call(this, body);
        };
        """;

    [Theory]
    [InlineData("/Mvc", 800)]
    [InlineData("/Themes", 1650)]
    [InlineData("/Components", 1650)]
    [InlineData("/Delivery/OutputCached", 1650)]
    [InlineData("/Mvc", 800 + 1900, true)]
    public async Task A_page_has_little_inline_script(string path, int most, bool hasBarrier = false)
    {
        await using var server = await Server.StartAsync($"AtomicStyles:Stylesheets:Critical={hasBarrier}");
        var scripts = Regex.Matches(
            await server.HtmlAsync(path),
            "<script[^>]* data-(?:early|sheet|themes)[^>]*>(.*?)</script>"
        );
        Assert.InRange(scripts.Sum(script => Encoding.UTF8.GetByteCount(script.Groups[1].Value)), most - 300, most);
    }

    [Theory]
    [InlineData("await (await fetch(url)).text()")]
    [InlineData("await new Response((await fetch(url)).body).text()")]
    [InlineData("await (await earlyFetch(url)).text()")]
    [InlineData(Xhr)]
    public async Task A_request_made_before_the_file_has_arrived_is_styled_and_has_no_comment(string read)
    {
        var (tab, loader) = await OpenWithoutFileAsync();
        await using var _ = tab;
        await tab.Page.EvaluateAsync(
            $"url => {{ (async () => target.innerHTML = {read})(); }}",
            "/Clients/Part?width=5"
        );
        await tab.UntilAsync("unanswered == 0");
        await loader.ContinueAsync();
        await tab.UntilAsync("target.children.length");
        Assert.DoesNotContain("<!--", await tab.Page.InnerHTMLAsync("#target"));
        await tab.AssertEveryFrameStyledAsync();
    }

    [Fact]
    public async Task If_the_file_never_comes_requests_go_on_and_the_sheet_applies()
    {
        var (tab, loader) = await OpenWithoutFileAsync();
        await using var _ = tab;
        var reading = tab.Page.EvaluateAsync<string>(
            $"async url => (await (await fetch(url)).text()) + {Xhr}",
            "/app.js"
        );
        await loader.AbortAsync();
        Assert.NotEmpty(await reading);
        await tab.Page.EvaluateAsync($"document.body.className = '{S.OnNoPage}'");
        await tab.UntilAsync("getComputedStyle(document.body).textIndent == '123px'");
    }

    [Fact]
    public async Task Rules_that_are_added_early_apply_and_a_synchronous_request_is_not_held()
    {
        var (tab, loader) = await OpenWithoutFileAsync();
        await using var _ = tab;
        const string Early =
            "() => { atomicStyles.add(['body{order:3}']); const r = new XMLHttpRequest(); r.open('GET', '/app.js', false); r.send(); return r.status; }";
        Assert.Equal(200, await tab.Page.EvaluateAsync<int>(Early));
        await loader.ContinueAsync();
        await tab.UntilAsync("getComputedStyle(document.body).order == '3'");
    }

    [Fact]
    public async Task Where_the_policy_allows_no_file_of_ours_all_of_it_is_inline()
    {
        await using var server = await Server.StartAsync(
            "AtomicStyles:Csp:Policy=default-src 'self'; style-src 'self' {inline}; script-src {inline}"
        );
        Assert.DoesNotContain("<script src", await server.HtmlAsync("/Delivery/OutputCached"));
        await using var tab = await Tab.OpenAsync(server.Url + "/Delivery/OutputCached");
        await tab.Page.EvaluateAsync(
            "async () => { document.body.innerHTML = await (await fetch('/Clients/Part')).text() }"
        );
        await tab.AssertExpectationsAsync();
    }

    // Never regenerate this: it stands for what visitors' browsers hold.
    [Fact]
    public async Task Kept_rules_of_format_1_return_with_their_markup()
    {
        const string Format1 =
            """[[".copied01{order:1;z-index:1}",0],[".ordered1{order:2}",1],[".vck2oigt_2p5{width:2.5px}",2]]""";
        await using var tab = await Tab.OpenAsync((await Server.Usual.Value).Url + "/Clients");
        await tab.Page.EvaluateAsync("stored => sessionStorage.setItem('atomic-styles:1', stored)", Format1);
        await tab.Page.ReloadAsync();
        await tab.Page.EvaluateAsync(
            """target.innerHTML = '<p class="vck2oigt_2p5 ordered1 copied01" data-expect="order: 2; z-index: 1; width: 2.5px"></p>'"""
        );
        await tab.AssertExpectationsAsync();
    }

    // Frozen likewise.
    [Fact]
    public async Task Kept_tokens_of_format_1_return_with_their_page()
    {
        var url = (await Server.Usual.Value).Url;
        await using var tab = await Tab.OpenAsync(url + "/Clients");
        await tab.Page.EvaluateAsync(
            "stored => sessionStorage.setItem('atomic-tokens:1', stored)",
            $$"""[["{{url}}/b",":root{--radius:3px}"]]"""
        );
        await tab.Page.ReloadAsync();
        await tab.Page.EvaluateAsync("history.pushState({}, '', '/b#top'); target.innerHTML = '<p></p>'");
        Assert.Equal("3px", await tab.StyleAsync("body", "--radius"));
    }

    [Fact]
    public async Task A_page_that_the_release_cached_works_with_today_s_files()
    {
        var url = (await Server.Usual.Value).Url;
        const string Page = """
            <script src="/_styles/theme.0123.js" data-themes="[&quot;default&quot;,&quot;dark&quot;]"></script>
            <link rel="stylesheet" href="/_styles/site.0123.css" media="print" class="s0123" data-atomic="sheet">
            <script src="/_styles/loader.0123.js" defer data-sheet="0123"></script><script src="/_styles/navigation.0123.js" defer></script>
            <button data-set-theme="dark">Dark</button>
            """;
        await using var tab = await Tab.OpenAsync();
        await tab.Page.RouteAsync("**/old", route =>
            route.FulfillAsync(new() { Body = Page, ContentType = "text/html" })
        );
        await tab.GoAsync(url + "/old");
        await tab.Page.ClickAsync("button");
        Assert.Equal("#fefefe", await tab.StyleAsync("body", "--color-text"));
        Assert.Empty(tab.Problems);
    }

    private static async Task<(Tab Tab, IRoute Loader)> OpenWithoutFileAsync()
    {
        var tab = await Tab.OpenAsync();
        var held = new TaskCompletionSource<IRoute>();
        await tab.Page.RouteAsync("**/_styles/loader.*", route => held.TrySetResult(route));
        await tab.Page.AddInitScriptAsync(CountRequests);
        await tab.WatchFramesAsync();
        await tab.Page.GotoAsync(
            (await Server.Usual.Value).Url + "/Clients",
            new() { WaitUntil = WaitUntilState.DOMContentLoaded }
        );
        return (tab, await held.Task);
    }
}
