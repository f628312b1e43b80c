using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace StyleMiddleware.Tests.Delivery;

public class FirstVisitTests
{
    private const string Setting = "AtomicStyles:Delivery=FirstVisit";

    private static readonly Lazy<Task<Server>> Site = Suite.Once(() => Server.StartAsync(Setting));

    [Fact]
    public async Task A_visitor_arrives_to_critical_css_and_the_next_head_is_small_and_needs_nothing_new()
    {
        await using var tab = await Tab.OpenAsync((await Site.Value).Url + "/Themes");
        Assert.Equal(1, await tab.Page.Locator("style[data-atomic=critical]").CountAsync());

        var html = await FollowAsync(tab, "/Themes?next");
        Assert.InRange(Regex.Match(html, "(?s)<head>.*</head>").Length, 300, 1000);
        Assert.True(await tab.Page.EvaluateAsync<bool>("!!(window.atomicTheme && window.atomicStyles)"));
        Assert.Equal(
            "0,0,0",
            await tab.Page.EvaluateAsync<string>(
                "performance.getEntriesByType('resource').filter(file => file.name.includes('/_styles/')).map(file => file.transferSize).join()"
            )
        );
        Assert.Empty(tab.Problems);
    }

    [Fact]
    public async Task A_next_page_is_styled_in_its_first_frame_though_the_browser_lacks_the_sheet()
    {
        await using var tab = await Tab.OpenAsync((await Site.Value).Url + "/Mvc", blockSheet: true);
        var held = new TaskCompletionSource<IRoute>();
        await tab.Page.RouteAsync(Tab.Sheet, route => held.TrySetResult(route));
        await tab.WatchFramesAsync();
        var next = FollowAsync(tab, "/Features/Dynamic");
        var sheet = await held.Task;
        await tab.UntilAsync("document.querySelector('link[href*=\"/_styles/site\"]')");
        await sheet.ContinueAsync();

        Assert.DoesNotContain("critical", await next);
        const string Blocking = "url => performance.getEntriesByName(url)[0].renderBlockingStatus";
        Assert.Equal("blocking", await tab.Page.EvaluateAsync<string>(Blocking, sheet.Request.Url));
        await tab.AssertEveryFrameStyledAsync();
    }

    [Fact]
    public async Task Enhanced_navigation_stays_styled_in_each_frame()
    {
        await using var tab = await Tab.OpenAsync();
        await tab.WatchFramesAsync();
        await tab.GoAsync((await Site.Value).Url + "/Components");
        await tab.Page.EvaluateAsync(
            "document.body.append(Object.assign(document.createElement('i'), { id: 'old' })); Blazor.navigateTo('Components?next')"
        );
        await tab.UntilAsync("!document.querySelector('#old')");
        Assert.Equal(0, await tab.Page.Locator("style[data-atomic=critical]").CountAsync());
        await tab.AssertEveryFrameStyledAsync();
    }

    [Theory]
    [InlineData("/Mvc", "Sec-Fetch-Site", "same-origin", false)]
    [InlineData("/Mvc", "Sec-Fetch-Site", "cross-site", true)]
    [InlineData("/Mvc", "Referer", "{site}/Themes", false)]
    [InlineData("/Mvc", "Referer", "{site}0/Themes", true)]
    [InlineData("/Delivery/OutputCached", "Sec-Fetch-Site", "same-origin", true)]
    [InlineData("/Delivery/ResponseCached", "Sec-Fetch-Site", "same-origin", true)]
    public async Task Only_a_visitor_from_this_site_gets_the_link_and_never_in_a_cached_page(
        string path,
        string header,
        string value,
        bool isCritical
    )
    {
        var server = await Site.Value;
        var request = new HttpRequestMessage(HttpMethod.Get, path);
        request.Headers.TryAddWithoutValidation(header, value.Replace("{site}", server.Url));
        var html = await (await server.Client.SendAsync(request)).Content.ReadAsStringAsync();
        Assert.Equal(isCritical, html.Contains("<style data-atomic=\"critical\""));
    }

    private static async Task<string> FollowAsync(Tab tab, string path)
    {
        var response = await tab.Page.RunAndWaitForResponseAsync(
            () => tab.Page.EvaluateAsync("path => { location.href = path }", path),
            response => response.Request.IsNavigationRequest
        );
        await tab.Page.WaitForURLAsync(
            url => url.EndsWith(path, StringComparison.Ordinal),
            new() { WaitUntil = WaitUntilState.Load }
        );
        return await response.TextAsync();
    }
}
