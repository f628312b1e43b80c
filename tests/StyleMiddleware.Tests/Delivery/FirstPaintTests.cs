using System.Text;
using Microsoft.Playwright;

namespace StyleMiddleware.Tests.Delivery;

public class FirstPaintTests
{
    public static MatrixTheoryData<string, bool> Pages =>
        new(["Lazy", "Cache", "Flush", "Chosen", "Own"], [false, true]);

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task Markup_is_styled_however_late_it_renders(string page, bool packaged) =>
        await Tab.AssertStyledAsync(
            $"{(await (packaged ? Workshop.Packaged : Server.Usual).Value).Url}/Delivery/{page}"
        );

    [Fact]
    public async Task Templates_and_cache_hits_have_their_rules_in_the_head()
    {
        var server = await Server.Usual.Value;
        Assert.Matches("width:51px.*width:52px.*</head>", await server.HtmlAsync("/Delivery/Lazy"));

        var (miss, hit) = (
            await server.HtmlAsync("/Delivery/Cache?width=5"),
            await server.HtmlAsync("/Delivery/Cache?width=5")
        );
        Assert.Equal(miss.Replace(Server.NoncesOf(miss).Single(), ""), hit.Replace(Server.NoncesOf(hit).Single(), ""));
        Assert.Matches("width:5px.*width:6px.*</head>", hit);
        Assert.Equal(2, hit.Split("<!--atomic-styles:").Length);
        Assert.Contains("<!--atomic-styles:1 forged  body-->", hit);
        await Tab.AssertStyledAsync($"{server.Url}/Delivery/Cache?width=5");
    }

    [Fact]
    public async Task Long_pages_that_are_rendered_at_once_each_keep_all_of_their_own_text()
    {
        var server = await Server.Usual.Value;
        var pages = await Task.WhenAll(
            Enumerable.Range(0, 12).Select(mark => server.HtmlAsync($"/Delivery/Long?mark=m{mark}"))
        );

        foreach (var (mark, html) in pages.Index())
        {
            var items = string.Concat(Enumerable.Range(0, 5000).Select(i => $"<b>m{mark} 😀 {i}</b>"));
            Assert.Contains($">{items}{new string('x', 70_000)}m{mark}</main>", html, StringComparison.Ordinal);
        }
    }

    [Fact]
    public async Task A_flushed_page_is_not_buffered_and_each_part_follows_its_styles()
    {
        var gate = Gates.All["flush"] = new TaskCompletionSource();
        using var reader = new StreamReader(
            await (await Server.Usual.Value).Client.GetStreamAsync("/Delivery/Flush?gate=flush")
        );
        var sent = new StringBuilder();
        while (!sent.ToString().Contains("data-expect"))
        {
            sent.Append(await reader.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(1)));
        }

        gate.SetResult();
        Assert.Matches("</head>.*padding-top:9px}</style>.*<p class", sent.ToString());
        Assert.Matches("(?s)width:71px}</style>.*<div class", await reader.ReadToEndAsync());
    }

    [Fact]
    public async Task A_long_body_of_many_kinds_of_pieces_arrives_whole_and_in_order()
    {
        static string Item(int i) =>
            $"<b title=\"{i}\">&lt;&#xE9;&gt;</b>"
            + (i % 1000 == 0 ? new string('w', 600) + "<i>&lt;</i><img src=\"/img/dot.svg\">" : "");
        var expected = $"<main>{string.Concat(Enumerable.Range(0, 3000).Select(Item))}</main>";
        var server = await Server.Usual.Value;
        var pages = await Task.WhenAll(Enumerable.Range(0, 16).Select(_ => server.HtmlAsync("/Delivery/Pieces")));
        Assert.All(pages, html => Assert.Contains(expected, html));
    }

    [Fact]
    public async Task A_streamed_component_follows_its_styles() =>
        Assert.Matches(
            "(?s)</html>.*width:33px}</style><blazor-ssr>",
            await (await Server.Usual.Value).HtmlAsync("/Streamed")
        );

    [Fact]
    public async Task The_page_paints_while_the_sheet_is_still_on_its_way()
    {
        await using var tab = await Tab.OpenAsync();
        var held = new TaskCompletionSource<IRoute>();
        await tab.Page.RouteAsync(Tab.Sheet, route => held.TrySetResult(route));
        await tab.Page.GotoAsync(
            $"{(await Server.Usual.Value).Url}/Features/Elements",
            new() { WaitUntil = WaitUntilState.DOMContentLoaded }
        );
        await tab.UntilAsync("performance.getEntriesByName('first-contentful-paint').length");
        await tab.AssertExpectationsAsync();

        await tab.Page.EvaluateAsync($"document.body.className = '{S.OnNoPage}'");
        await (await held.Task).ContinueAsync();
        await tab.UntilAsync("getComputedStyle(document.body).textIndent == '123px'");
        Assert.True(
            await tab.Page.EvaluateAsync<bool>(
                "document.querySelector('style[data-atomic=critical]').nextElementSibling.matches('link')"
            )
        );
    }

    [Fact]
    public async Task The_sheet_applies_though_its_import_fails()
    {
        await using var tab = await Tab.OpenAsync();
        await tab.Page.RouteAsync("**/imported.css", route => route.AbortAsync());
        await tab.GoAsync($"{(await Server.Usual.Value).Url}/Mvc");
        await tab.Page.EvaluateAsync($"document.body.className = '{S.OnNoPage}'");
        Assert.Equal("123px", await tab.StyleAsync("body", "text-indent"));
    }

    [Fact]
    public async Task The_sheet_loads_without_scripts()
    {
        await using var tab = await Tab.OpenAsync(
            $"{(await Server.Usual.Value).Url}/Delivery/Chosen",
            options: new() { JavaScriptEnabled = false }
        );
        await tab.Page.EvaluateAsync($"document.body.className = '{S.OnNoPage}'");
        Assert.Equal("123px", await tab.StyleAsync("body", "text-indent"));
        await tab.AssertExpectationsAsync();
    }

    [Theory]
    [InlineData("Delivery=link", true)]
    [InlineData("InlineLimit=100", true)]
    [InlineData("Delivery=Inline", false)]
    public async Task Other_modes_block_on_a_link_or_inline_the_whole_sheet(string setting, bool links)
    {
        await using var server = await Server.StartAsync("AtomicStyles:" + setting);
        var html = await server.HtmlAsync("/Mvc");
        Assert.Equal(
            (links, !links, false),
            (Server.SheetOf(html).Length > 0, html.Contains("text-indent"), html.Contains("media=\"print\""))
        );
        Assert.Equal(!links, html.Contains("order:1}"));
        foreach (var page in new[] { "Features/Attributes", "Features/Dynamic", "Delivery/Flush", "Delivery/Cache" })
        {
            await using var tab = await Tab.OpenAsync($"{server.Url}/{page}");
            await tab.AssertExpectationsAsync();
        }
    }

    [Theory]
    [InlineData("errors files routing styles", "Delivery/Throw", 500)]
    [InlineData("styles errors files routing", "Delivery/Throw", 500)]
    [InlineData("errors files routing styles", "missing", 404)]
    [InlineData("styles errors files routing", "missing", 404)]
    public async Task An_error_page_has_one_style_block_and_one_policy(string pipeline, string path, int status)
    {
        await using var server = await Server.StartAsync($"Pipeline={pipeline}");
        var response = await server.Client.GetAsync(path);
        var html = await response.Content.ReadAsStringAsync();
        Assert.Equal(status, (int)response.StatusCode);
        Assert.DoesNotMatch("text-indent|666px", Assert.Single(Server.StylesOf(html)));
        Assert.Equal(
            Server.NoncesOf(html),
            Server.NoncesOf(Assert.Single(response.Headers.GetValues("Content-Security-Policy")))
        );
        await Tab.AssertStyledAsync($"{server.Url}/{path}");
    }

    [Theory]
    [InlineData("shop files routing styles", true)]
    [InlineData("shop files routing styles", false)]
    [InlineData("styles shop files routing", false)]
    public async Task Under_a_path_base_the_sheet_and_every_url_load(string pipeline, bool inlineOnly)
    {
        await using var server = await Server.StartAsync(
            $"Pipeline={pipeline}",
            $"AtomicStyles:Delivery={(inlineOnly ? "Critical" : "Link")}"
        );
        await using var tab = await Tab.OpenAsync(blockSheet: inlineOnly);
        var responses = new System.Collections.Concurrent.ConcurrentBag<string>();
        tab.Page.Response += (_, response) => responses.Add($"{response.Status} {new Uri(response.Url).PathAndQuery}");
        await tab.GoAsync($"{server.Url}/shop/Features/Urls", waitForSheet: !inlineOnly);

        string[] expected =
        [
            "200 /shop/imported.css",
            "200 /shop/img/dot.svg?tilde",
            "200 /shop/img/dot.svg?relative",
            "200 /shop/img/dot.svg?dynamic",
        ];
        await Suite.EventuallyAsync(
            () => Task.FromResult(expected.All(responses.Contains)),
            () => string.Join('\n', responses)
        );
        Assert.Equal(
            !inlineOnly,
            responses.Any(response => response.StartsWith("200 /shop/_styles/site.", StringComparison.Ordinal))
        );
        await tab.AssertExpectationsAsync();
    }

    [Fact]
    public async Task Under_a_fallback_authorization_policy_the_login_page_is_styled()
    {
        await using var server = await Server.StartAsync(
            "RequireLogin=yes",
            "Pipeline=styles",
            "AtomicStyles:Delivery=Link"
        );
        await using var tab = await Tab.OpenAsync($"{server.Url}/Mvc");
        Assert.Contains("/Delivery/Login", tab.Page.Url);
        await tab.AssertExpectationsAsync();
    }

    [Theory]
    [InlineData("routing", "Mvc", "app.UseAtomicStyles();")]
    [InlineData("routing", "Components", "app.UseAtomicStyles();")]
    [InlineData("routing styles", "Delivery/NoHead", "<atomic-styles />")]
    public async Task A_missing_step_is_named(string pipeline, string path, string fix)
    {
        await using var server = await Server.StartAsync($"Pipeline={pipeline}");
        Assert.Equal(500, (int)(await server.Client.GetAsync(path)).StatusCode);
        Assert.Contains(server.Logs, entry => entry.Text.Contains(fix));
    }
}
