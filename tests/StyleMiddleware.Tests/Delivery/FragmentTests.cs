namespace StyleMiddleware.Tests.Delivery;

public class FragmentTests
{
    public static MatrixTheoryData<string, string, bool> Fetches =>
        new(
            ["htmx2", "htmx4"],
            ["/Delivery/Fragment", "/text-fragment", "/Features/Dynamic&select=div"],
            [false, true]
        );

    [Theory]
    [MemberData(nameof(Fetches))]
    public async Task What_htmx_fetches_is_styled_under_the_page_s_policy(string htmx, string from, bool blockSheet)
    {
        await using var tab = await FetchAsync(await Server.Usual.Value, htmx, from, blockSheet);
        await tab.AssertExpectationsAsync();
    }

    [Theory]
    [InlineData("htmx2")]
    [InlineData("htmx4")]
    public async Task A_page_that_htmx_fetches_for_the_back_button_is_styled(string htmx)
    {
        await using var tab = await FetchAsync(await Server.Usual.Value, htmx, "/Delivery/Fragment");
        await tab.Page.EvaluateAsync(
            "history.replaceState({ htmx: true }, '', '/Features/Dynamic'); history.pushState({ htmx: true }, '', '/later'); history.back()"
        );
        await tab.UntilAsync("!document.querySelector('#target')");
        await tab.AssertExpectationsAsync();
    }

    [Theory]
    [InlineData("files routing styles output-cache compression")]
    [InlineData("compression files routing output-cache styles")]
    public async Task A_cached_fragment_keeps_its_styles(string pipeline)
    {
        await using var server = await Server.StartAsync($"Pipeline={pipeline}");
        var titles = new List<string>();
        for (var request = 0; request < 2; request++)
        {
            await using var tab = await FetchAsync(server, "htmx2", "/Delivery/CachedFragment");
            await tab.AssertExpectationsAsync();
            titles.Add(await tab.Page.GetAttributeAsync("#target > div", "title"));
        }

        Assert.Equal(titles[0], titles[1]);
    }

    [Theory]
    [InlineData("<style>body{order:3}</style>")]
    [InlineData("<style data-atomic=late>body{order:3}</style>")]
    [InlineData("<!--atomic-styles [\"body{order:3}\"]-->")]
    [InlineData("<!--atomic-styles [\"body{order:3}\"]--><!--")]
    public async Task Injected_markup_gets_no_way_round_the_policy(string markup)
    {
        await using var tab = await FetchAsync(
            await Server.Usual.Value,
            "htmx2",
            Uri.EscapeDataString("/Delivery/Fragment?injected=" + Uri.EscapeDataString(markup))
        );
        await tab.Page.ClickAsync("button");
        Assert.Equal(
            ("0", "92px"),
            (await tab.StyleAsync("body", "order"), await tab.StyleAsync("#target p", "width"))
        );
    }

    [Fact]
    public async Task A_comment_that_no_header_vouches_for_is_ignored()
    {
        await using var tab = await Tab.OpenAsync($"{(await Server.Usual.Value).Url}/Mvc");
        await tab.Page.EvaluateAsync(
            "async () => atomicStyles.adopt(await fetch('/json'), '<!--atomic-styles [\"body{order:3}\"]-->')"
        );
        Assert.Equal("0", await tab.StyleAsync("body", "order"));
    }

    [Theory]
    [InlineData("const response = await fetch(url), html = await response.text(); atomicStyles.adopt(response, html);")]
    [InlineData("const xhr = await get(), html = xhr.responseText; atomicStyles.adopt(xhr, html);")]
    [InlineData(
        "const xhr = await get(), html = xhr.responseText; atomicStyles.adopt({ getResponseHeader: name => xhr.getResponseHeader(name) }, html, url);"
    )]
    public async Task A_page_allowed_by_hashes_can_adopt_what_any_client_brings(string client)
    {
        await using var tab = await Tab.OpenAsync($"{(await Server.Usual.Value).Url}/Delivery/OutputCached");
        await tab.Page.EvaluateAsync(
            $$"""
            async path => {
                const url = location.origin + path;
                // A new frame has no script of ours, so its requests are read with their comments.
                const { fetch, XMLHttpRequest } = document.body.appendChild(document.createElement('iframe')).contentWindow;
                const get = () => new Promise(done => { const xhr = new XMLHttpRequest(); xhr.open('GET', url); xhr.onload = () => done(xhr); xhr.send(); });
                {{client}}
                document.body.insertAdjacentHTML('beforeend', html);
            }
            """,
            "/Delivery/Fragment"
        );
        await tab.AssertExpectationsAsync();
    }

    [Theory]
    [InlineData("Development", 1)]
    [InlineData("Production", 0)]
    public async Task A_dynamic_value_that_no_page_can_carry_is_reported_in_development(
        string environment,
        int warnings
    )
    {
        await using var server = await Server.StartAsync($"environment={environment}");
        await server.HtmlAsync("/events");
        Assert.Equal(warnings, server.Logs.Ours.Count(text => text.Contains("cannot reach the browser")));
    }

    [Fact]
    public async Task A_page_that_has_the_sheet_is_sent_only_what_the_sheet_lacks()
    {
        await using var tab = await FetchAsync(await Server.Usual.Value, "htmx2", "/Delivery/Fragment");
        var response = await tab.Page.RunAndWaitForResponseAsync(() => tab.Page.ClickAsync("button"), "**/Fragment");
        Assert.Matches(
            "<!--atomic-styles \\[\"\",\"\\.\\w+\\{width:92px\\}\",\"[^{]*\\{content:[^{]*\\]-->$",
            await response.TextAsync()
        );
    }

    private static async Task<Tab> FetchAsync(Server server, string htmx, string from, bool blockSheet = false)
    {
        var script = Repository.PathOf($"tests/node_modules/{htmx}/dist/htmx.js");
        Suite.Require(File.Exists(script) ? script : null, "htmx ('npm install' in tests)");
        var tab = await Tab.OpenAsync(blockSheet: blockSheet);
        await tab.Page.RouteAsync("**/htmx.js", route => route.FulfillAsync(new() { Path = script }));
        await tab.GoAsync($"{server.Url}/Delivery/Htmx?from={from}", !blockSheet);
        await tab.Page.ClickAsync("button");
        await tab.UntilAsync("document.querySelector('#target [data-expect]')");
        return tab;
    }
}
