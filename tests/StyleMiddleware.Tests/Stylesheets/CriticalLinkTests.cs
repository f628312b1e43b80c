using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using static StyleMiddleware.Tests.Stylesheets.OwnSite;

namespace StyleMiddleware.Tests.Stylesheets;

public class CriticalLinkTests
{
    private const string Awkward = """
        @charset "utf-8";
        @layer first, second;
        @import "parts/in layer.css" layer(imported) supports(display: grid) (min-width: 500px);
        @import url(parts/plain.css);
        @layer late { .absent { top: 0 } }
        @layer early { .a { order: 1 } }
        @layer late { .a { order: 2 } }
        @import "parts/ignored.css";
        /* } */ .a , .absent{ z-index : 3 ; background: url( ../img/a.png ), url("//cdn.invalid/b.png"), url(#c) }
        .a { list-style-image: image-set("c.png" 1x); --gap:  1px  /* kept */ 2px; quotes: "</style>" '\'  é' }
        .a, .absent::-nobody-knows { flex-grow: 9 }
        .a, #absent { & > b { order: 4 } } .a > b.b { order: 5 }
        .absent { b:not(&) { flex-shrink: 6 } }
        tbody td { order: 7 } .early, [data-set-early] { z-index: 8 } .kept { order: 9 } .w-1\/2 { width: 50% }
        @media (min-width: 500px) { @supports (top: 0) { .a { animation: spin 1s paused } } }
        @keyframes unused { to { top: 1px } }
        .a { content: "never closed
        ; flex-basis: 1px; top: 2px }
        ; .a { left: 3px }
        .b { right: 4px
        """;

    private const string Body = """
        <script>document.body.className = 'early'; document.documentElement.dataset.setEarly = 1</script>
        <p class="a w-1/2"><b class="b">x</b></p><table><td></table>
        """;

    private static readonly string Simple = Page(Link("a.css"), "<p class=a>x");

    [Fact]
    public async Task Awkward_css_means_in_the_block_what_it_does_in_its_file()
    {
        var folder = Folder(
            (
                "page.html",
                Page(
                    "<base href=\"/shop/css/\"><script src=/keep.js></script>"
                        + Link("a.css?v=1&amp;w=2")
                        + Link("b.css", " media='(width < 500px)'")
                        + Link("frames.css"),
                    Body
                )
            ),
            ("css/a.css", Awkward),
            ("css/b.css", ".a { bottom: 5px }"),
            ("css/frames.css", "@keyframes spin { from { opacity: .5 } }"),
            ("css/parts/in layer.css", ".a { order: 0 !important; cursor: url(d.png), auto } .b { top: 1px"),
            ("css/parts/plain.css", ".b { left: 1px } /* never closed"),
            ("css/parts/ignored.css", ".b { bottom: 1px }"),
            ("keep.js", "document.documentElement.className = 'kept'")
        );
        await using var plain = await StartAsync(folder, app => app.UsePathBase("/shop"));
        await using var critical = await StartAsync(
            folder,
            app => app.UsePathBase("/shop"),
            Critical,
            "AtomicStyles:Stylesheets:Keep:0=kept"
        );
        await Comparison.AssertSameAsync(plain.Url + "/shop/page.html", critical.Url + "/shop/page.html");
        var blocks = Server.StylesOf(await critical.HtmlAsync("/shop/page.html"));
        Assert.DoesNotMatch(@"unused|\.absent\{top|\.absent\{z-index", blocks[0]);
        Assert.Equal("@keyframes spin{from{opacity:.5}}", blocks[2]);
    }

    [Theory]
    [InlineData("utf-8", "")]
    [InlineData("utf-16", "")]
    [InlineData("utf-16BE", "@charset \"utf-8\";")]
    [InlineData("iso-8859-1", "@charset \"iso-8859-1\";")]
    public async Task A_file_is_read_as_people_save_it_and_again_when_it_is_edited(string encoding, string start)
    {
        var folder = Folder(("page.html", Simple));
        await using var server = await StartAsync(folder, Critical);
        foreach (var text in new[] { "café", "thé à l'eau" })
        {
            Workshop.Write(
                folder,
                "a.css",
                $"{start}\r\n.a {{\r\n\tcontent: \"{text}\";\r\n}}\r\n",
                Encoding.GetEncoding(encoding)
            );
            Assert.Equal([$".a{{content:\"{text}\"}}"], Server.StylesOf(await server.HtmlAsync("/page.html")));
        }
    }

    [Theory]
    [InlineData(null, "", "status 404")]
    [InlineData("@import 'https://fonts.invalid/a.css';", "", "another site")]
    [InlineData("@import 'gone.css';", "", "imports /gone.css")]
    [InlineData("many", "", "64 files")]
    [InlineData("::no-such { top: 0 } @import 'b.css';", "", "to the top")]
    [InlineData("@font-face { font-family: a; font-display: optional } .a { font-family: a }", "", "optional")]
    [InlineData("@namespace url(x);", "", "@namespace")]
    [InlineData(".a { top: calc(1px", "", "never closed")]
    [InlineData("large", "", "4 MiB")]
    [InlineData(".a { top: 0 }", "AtomicStyles:InlineLimit=3", "InlineLimit")]
    [InlineData(".a { top: 0 }", "AtomicStyles:Csp:Policy=style-src {inline}", "forbidden")]
    [InlineData(".a { top: 0 }", "AtomicStyles:Csp:Policy=style-src 'self' {inline}; script-src 'none'", "our script")]
    public async Task A_file_that_cannot_be_used_keeps_its_link_and_the_log_says_why_once(
        string css,
        string setting,
        string why
    )
    {
        var text = css switch
        {
            "large" => new string(' ', 5 << 20),
            "many" => string.Concat(Enumerable.Repeat("@import 'b.css';", 64)),
            _ => css,
        };
        var folder = Folder(("page.html", Simple), ("b.css", ""), (css is null ? "c.css" : "a.css", text));
        await using var server = await StartAsync(folder, Critical, setting == "" ? Critical : setting);
        Assert.Contains(why, await OnlyWarningAsync(server, Simple));
    }

    [Fact]
    public async Task Links_that_do_not_block_or_are_not_the_app_s_stay_as_they_are()
    {
        string[] attributes = [" disabled", " media=print", " title=Blue", " onload=go()", " type=text/less"];
        var head =
            string.Concat(attributes.Select(more => Link("a.css", more)))
            + Link("https://cdn.invalid/a.css")
            + Link("/LIB/a.css")
            + "<link rel=\"alternate stylesheet\" href=a.css>"
            + $"<noscript>{Link("a.css")}</noscript><template>{Link("a.css")}</template><!-- {Link("a.css")} -->";
        var page = Page(head, "x" + Link("a.css"));
        await using var server = await StartAsync(
            Folder(("page.html", page), ("a.css", "body{top:0}")),
            Critical,
            "AtomicStyles:Stylesheets:Except=/lib"
        );
        Assert.Equal(page, await server.HtmlAsync("/page.html"));
        Assert.Equal(
            ["'title'", "'onload'", "another site"],
            server.Logs.Ours.Select(entry => Regex.Match(entry, @"'\w+'|another site").Value)
        );
    }

    [Fact]
    public async Task A_file_is_inlined_only_while_it_has_its_link_s_hash()
    {
        var integrity = $" integrity=\"sha384-{Convert.ToBase64String(SHA384.HashData("body{top:0}"u8))}\"";
        var folder = Folder(("page.html", Page(Link("a.css", integrity), "x")), ("a.css", "body{top:0}"));
        await using var server = await StartAsync(folder, Critical);
        Assert.Single(await BlocksAsync(server));
        Workshop.Write(folder, "a.css", "body{top:1px}");
        Assert.Empty(Server.StylesOf(await server.HtmlAsync("/page.html")));
    }

    [Fact]
    public async Task A_page_that_flushes_early_is_not_held_and_keeps_its_links()
    {
        var gate = new TaskCompletionSource();
        var first = Simple.Split("<p")[0] + "\n";
        async Task StreamAsync(HttpContext context)
        {
            context.Response.ContentType = "text/html; charset=utf-8";
            await context.Response.Body.WriteAsync(Encoding.UTF8.GetBytes(first));
            await context.Response.Body.FlushAsync();
            await gate.Task;
        }

        await using var server = await StartAsync(
            Folder(("a.css", "body{top:0}")),
            app => app.MapGet("/stream", StreamAsync),
            Critical
        );
        using var reader = new StreamReader(await server.Client.GetStreamAsync("/stream"));
        Assert.Equal(first, await reader.ReadLineAsync() + "\n");
        Assert.Contains("flushed", Assert.Single(server.Logs.Ours));
        gate.SetResult();
    }

    [Fact]
    public async Task A_component_that_streams_is_not_held_until_it_has_ended()
    {
        // That page waits until its response has started.
        await using var server = await Server.StartAsync(Critical);
        Assert.Contains("<blazor-ssr>", await server.HtmlAsync("/Streamed"));
    }

    [Fact]
    public async Task A_policy_that_other_middleware_adds_at_the_last_moment_leaves_the_links_alone()
    {
        static Task AddPolicy(HttpContext context, RequestDelegate next)
        {
            context.Response.OnStarting(() =>
                Task.FromResult(context.Response.Headers.ContentSecurityPolicy = "default-src 'self'")
            );
            return next(context);
        }

        await using var server = await StartAsync(
            Folder(("page.html", Simple), ("a.css", ".a{top:0}")),
            app => app.Use(AddPolicy),
            Critical
        );
        Assert.Contains("a policy forbids", await OnlyWarningAsync(server, Simple));
    }

    [Fact]
    public async Task No_frame_is_unstyled_while_a_late_file_takes_over_from_its_block_in_a_cached_page()
    {
        var page = Page(Link("a.css"), "<p class=a data-expect='order: 1'>x</p>");
        await using var server = await StartAsync(
            Folder(("page.html", page), ("a.css", ".a{order:1}.b{order:2}")),
            Critical,
            Strict
        );
        await BlocksAsync(server);
        Assert.Equal(await server.HtmlAsync("/page.cached"), await server.HtmlAsync("/page.cached"));
        await using var tab = await Tab.OpenAsync();
        var held = new TaskCompletionSource<Microsoft.Playwright.IRoute>();
        await tab.Page.RouteAsync("**/a.css", route => held.TrySetResult(route), new() { Times = 1 });
        await tab.WatchFramesAsync();
        await tab.Page.GotoAsync(
            server.Url + "/page.cached",
            new() { WaitUntil = Microsoft.Playwright.WaitUntilState.Commit }
        );
        await tab.UntilAsync("performance.getEntriesByName('first-contentful-paint').length");
        await (await held.Task).ContinueAsync();
        await tab.UntilAsync("!document.querySelector('style')");
        await tab.AssertEveryFrameStyledAsync();

        await using var unscripted = await Tab.OpenAsync(
            server.Url + "/page.html",
            options: new() { JavaScriptEnabled = false }
        );
        await unscripted.Page.EvaluateAsync("document.body.className = 'b'");
        Assert.Equal("2", await unscripted.StyleAsync("body", "order"));
    }

    [Theory]
    [InlineData("Critical")]
    [InlineData("FirstVisit")]
    [InlineData("Link")]
    [InlineData("Inline")]
    public async Task It_works_beside_our_own_styles_in_each_mode(string delivery)
    {
        await using var server = await Server.StartAsync(Critical, "AtomicStyles:Delivery=" + delivery);
        foreach (var path in new[] { "/Features/Isolated", "/Delivery/OutputCached", "/Delivery/Cache" })
        {
            await using var tab = await Tab.OpenAsync();
            var held = new TaskCompletionSource<Microsoft.Playwright.IRoute>();
            await tab.Page.RouteAsync("**/TestSite.styles.css", route => held.TrySetResult(route), new() { Times = 1 });
            await tab.Page.GotoAsync(
                server.Url + path,
                new() { WaitUntil = Microsoft.Playwright.WaitUntilState.Commit }
            );
            await tab.UntilAsync("document.querySelector('atomic-barrier')");
            var (selector, property, value) = path.Contains("Cache")
                ? ("#cached", "padding-top", "9px")
                : ("p", "z-index", "41");
            Assert.Equal(value, await tab.StyleAsync(selector, property));
            await (await held.Task).ContinueAsync();
            await tab.UntilAsync("document.readyState == 'complete' && !document.querySelector('[data-atomic=site]')");
            await tab.AssertExpectationsAsync();
        }

        server.Client.DefaultRequestHeaders.Add("Sec-Fetch-Site", "same-origin");
        Assert.Equal(
            delivery != "FirstVisit",
            (await server.HtmlAsync("/Features/Isolated")).Contains("data-atomic=\"site\"")
        );
    }
}
