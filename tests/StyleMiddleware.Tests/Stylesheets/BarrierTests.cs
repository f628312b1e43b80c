using System.Security.Cryptography;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Playwright;
using static StyleMiddleware.Tests.Stylesheets.OwnSite;

namespace StyleMiddleware.Tests.Stylesheets;

/// <summary>Paint does not wait for a site's stylesheets, and all else does.</summary>
public class BarrierTests
{
    private const string Probe = "<p class=a data-expect='order: 2'>Words</p>";

    private static readonly (string, string)[] TwoFiles =
    [
        ("a.css", ".a{order:1}.b{order:1}details[open] i{order:4}"),
        ("b.css", ".a{order:2}.b{order:2}"),
    ];

    [Theory]
    [MemberData(nameof(Engines.All), MemberType = typeof(Engines))]
    public async Task Scripts_and_frames_of_seeded_pages_see_what_they_do_without_the_setting(Engine engine)
    {
        const string Visit = """
            async paths => {
                const seen = [];
                for (const path of paths) {
                    const page = await visit(path);
                    seen.push(page.report());
                    page.frameElement.remove();
                }
                return seen;
            }
            """;
        var pages = Enumerable
            .Range(100 * (int)engine, 14)
            .Select(seed => new SeededPage(seed, engine == Engine.WebKit))
            .ToList();
        var folder = Folder([.. pages.SelectMany(page => page.Files)]);
        var paths = pages.ConvertAll(page => page.Path);
        await using var plain = await StartAsync(folder, app => SeededPage.Serve(app, pages));
        await using var critical = await StartAsync(folder, app => SeededPage.Serve(app, pages), Critical);

        var expected = await Engines.RunAsync<Seen[]>(engine, Visit, paths, plain.Url);
        var actual = await Engines.RunAsync<Seen[]>(engine, Visit, paths, critical.Url);
        foreach (var (wanted, got) in expected.Zip(actual))
        {
            Assert.Equal(wanted.Scripts.Order(), got.Scripts.Order());
            Assert.Equal(wanted.Markup, got.Markup);
            Assert.Empty(got.Frames.Except(wanted.Last));
        }

        Assert.InRange(actual.Count(page => page.HasEarlyFrame), 4, pages.Count);
    }

    [Theory]
    [MemberData(nameof(Engines.All), MemberType = typeof(Engines))]
    public async Task A_page_paints_before_its_files_have_come_unless_it_is_to_jump_to_a_fragment(Engine engine)
    {
        const string Visit = """
            async () => {
                const open = async path => {
                    visit(path);
                    const frame = [...document.querySelectorAll('iframe')].at(-1);
                    await until(() => frame.contentDocument?.querySelector('atomic-barrier link'));
                    const page = frame.contentWindow;
                    await new Promise(resume => page.requestAnimationFrame(() => page.requestAnimationFrame(resume)));
                    return page;
                };
                const state = page => `${page.getComputedStyle(page.document.documentElement).opacity} ${page.ran}`;
                const top = await open('/page.html');
                const hasPainted = await until(() => !PerformanceObserver.supportedEntryTypes.includes('paint') || /WebKit\/6/.test(navigator.userAgent)
                    || top.performance.getEntriesByName('first-contentful-paint').length);
                const jumping = await open('/page.html?other#end');
                const before = [state(top), state(jumping), top.getComputedStyle(top.document.querySelector('p')).order];
                await fetch('/open');
                await until(() => top.ran && jumping.ran);
                return [...before, state(top), state(jumping)];
            }
            """;
        var gate = new TaskCompletionSource();
        var text = string.Concat(Enumerable.Repeat("Some words. ", 50));
        var page = Page(
            Link("a.css") + Link("b.css"),
            $"{Probe}<main>{text}</main><p id=end></p><script src=run.js></script>"
        );
        void Hold(WebApplication app)
        {
            SlowCss(app, _ => gate.Task);
            app.MapGet("/open", () => gate.TrySetResult());
        }

        await using var server = await StartAsync(
            Folder([.. TwoFiles, ("page.html", page), ("run.js", "ran = true")]),
            Hold,
            Critical,
            Strict
        );
        Assert.Equal(
            ["1 undefined", "0 undefined", "2", "1 true", "1 true"],
            await Engines.RunAsync<string[]>(engine, Visit, site: server.Url)
        );
    }

    [Theory]
    [MemberData(nameof(Engines.All), MemberType = typeof(Engines))]
    public async Task A_fallback_takes_the_place_of_a_cdn_that_is_down_and_only_then(Engine engine)
    {
        const string Visit = """
            async path => {
                const seen = [];
                for (const file of ['down', 'up']) {
                    const page = await visit(path + file);
                    seen.push(page.seen, [...page.document.querySelectorAll('link, meta')].map(tag => `${tag.parentNode.tagName} ${tag.getAttribute('href') ?? tag.name}`).join());
                }
                return seen;
            }
            """;
        var css = await File.ReadAllBytesAsync(Repository.PathOf("tests/Sites/TestSite/wwwroot/fallback.css"));
        await using var cdn = await Loopback.StartAsync(context =>
        {
            context.Response.Headers.AccessControlAllowOrigin = "*";
            context.Response.StatusCode = context.Request.Path == "/up" ? 200 : 503;
            context.Response.ContentType = "text/css";
            return context.Response.Body.WriteAsync(context.Request.Path == "/up" ? css : []).AsTask();
        });
        var hash = Uri.EscapeDataString(Convert.ToBase64String(SHA384.HashData(css)));
        var path = $"/Delivery/Cdn?hash={hash}&href={cdn.Urls.Single()}/";
        await using var plain = await Server.StartAsync("AtomicStyles:Csp:Policy=");
        await using var critical = await Server.StartAsync("AtomicStyles:Csp:Policy=", Critical);

        Assert.Contains("data-waits", (await critical.HtmlAsync(path + "down")).Split("/down")[0].Split("<link")[^1]);
        var expected = await Engines.RunAsync<string[]>(engine, Visit, path, plain.Url);
        Assert.Equal(["8 9", "8 9"], [expected[0], expected[2]]);
        Assert.Equal(expected, await Engines.RunAsync<string[]>(engine, Visit, path, critical.Url));
    }

    [Theory]
    [MemberData(nameof(Engines.All), MemberType = typeof(Engines))]
    public async Task Under_a_proxy_s_policy_that_refuses_our_script_the_page_ends_up_styled(Engine engine)
    {
        const string Visit = """
            async () => {
                const page = await visit('/page.html');
                page.document.body.className = 'b';
                const styleOf = selector => page.getComputedStyle(page.document.querySelector(selector));
                return `${!!page.document.querySelector('atomic-barrier')} ${styleOf('p').order} ${styleOf('body').order} ${styleOf('body').flexGrow}`;
            }
            """;
        var page = Page(Link("a.css") + Link("late.css") + Link("b.css") + "<style>.a{order:3}</style>", Probe);
        await using var server = await StartAsync(
            Folder([.. TwoFiles, ("late.css", ".b{flex-grow:5}"), ("page.html", page)]),
            Critical,
            "AtomicStyles:Stylesheets:Late=/late.css"
        );
        await using var proxy = await Loopback.StartAsync(async context =>
        {
            using var answer = await server.Client.GetAsync(context.Request.Path.Value);
            context.Response.Headers.ContentSecurityPolicy = "script-src 'none'";
            await context.SendAsync(
                answer.Content.Headers.ContentType?.MediaType,
                await answer.Content.ReadAsStringAsync()
            );
        });
        Assert.Equal("true 3 2 5", await Engines.RunAsync<string>(engine, Visit, site: proxy.Urls.Single()));
    }

    [Fact]
    public async Task A_visitor_can_use_the_page_while_its_files_load_first_and_nothing_waits_for_a_late_one()
    {
        var head = Link("font.css") + Link("a.css") + Link("b.css");
        var body = Probe + "<details><summary>More</summary><i>Answer</i></details><script>ran = true</script>";
        var (files, font) = (new TaskCompletionSource(), new TaskCompletionSource());
        await using var server = await StartAsync(
            Folder([.. TwoFiles, ("font.css", ".a{flex-grow:5}"), ("page.html", Page(head, body))]),
            app => SlowCss(app, request => request.Path == "/font.css" ? font.Task : files.Task),
            Critical,
            "AtomicStyles:Stylesheets:Late=/font.css"
        );
        await using var tab = await Tab.OpenAsync();
        var priorities = await WatchPrioritiesAsync(tab);
        await tab.Page.GotoAsync(server.Url + "/page.html", new() { WaitUntil = WaitUntilState.Commit });
        await tab.Page.ClickAsync("summary");
        Assert.Equal("4", await tab.StyleAsync("i", "order"));

        files.SetResult();
        await tab.UntilAsync("window.ran && document.readyState == 'interactive'");
        font.SetResult();
        await tab.UntilAsync("getComputedStyle(document.querySelector('p')).flexGrow == 5");
        Assert.Equal(
            head,
            await tab.Page.EvaluateAsync<string>(
                "[...document.querySelectorAll('link, style')].map(tag => tag.outerHTML).join('')"
            )
        );
        Assert.Matches(
            "^(Very)?High$",
            Assert.Single(priorities, entry => entry.Url.EndsWith("/b.css", StringComparison.Ordinal)).Priority
        );
    }

    [Fact]
    public async Task Our_own_sheet_does_not_come_after_a_page_s_images()
    {
        await using var tab = await Tab.OpenAsync();
        var priorities = await WatchPrioritiesAsync(tab);
        await tab.GoAsync((await Server.Usual.Value).Url + "/Mvc");
        Assert.Matches("^(Very)?High$", priorities.First(entry => Tab.Sheet.IsMatch(entry.Url)).Priority);
    }

    [Fact]
    public async Task Without_scripts_a_file_applies_in_its_order_and_only_to_its_medium()
    {
        var page = Page(Link("a.css", " media=screen") + "<style>.a{order:3}</style>", Probe + "<b></b>");
        await using var server = await StartAsync(Folder([.. TwoFiles, ("page.html", page)]), Critical);
        await using var tab = await Tab.OpenAsync(
            server.Url + "/page.html",
            options: new() { JavaScriptEnabled = false }
        );
        await tab.Page.EvaluateAsync("document.querySelector('b').className = 'b'");
        Assert.Equal(["3", "1"], [await tab.StyleAsync("p", "order"), await tab.StyleAsync("b", "order")]);
        await tab.Page.EmulateMediaAsync(new() { Media = Media.Print });
        Assert.Equal("0", await tab.StyleAsync("b", "order"));
    }

    [Theory]
    [InlineData("next.html")]
    [InlineData("next.cached")]
    public async Task A_turbo_visit_before_the_first_file_has_come_keeps_the_order(string next)
    {
        var turbo = Repository.PathOf("tests/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js");
        Suite.Require(File.Exists(turbo) ? turbo : null, "Turbo ('npm install' in tests)");
        var head = "<script src=turbo.js></script>" + Link("a.css") + Link("b.css");
        var gate = new TaskCompletionSource();
        await using var server = await StartAsync(
            Folder([
                .. TwoFiles,
                ("turbo.js", await File.ReadAllTextAsync(turbo)),
                ("page.html", Page(head, Probe)),
                ("next.html", Page(head, "<p class=b id=next>Next</p>")),
            ]),
            app => SlowCss(app, request => request.Path == "/a.css" ? gate.Task : Task.CompletedTask),
            Critical
        );
        await using var tab = await Tab.OpenAsync();
        await tab.Page.GotoAsync(server.Url + "/page.html", new() { WaitUntil = WaitUntilState.Commit });
        await tab.UntilAsync("document.querySelector('atomic-barrier')");
        await tab.Page.RunAndWaitForResponseAsync(
            () => tab.Page.EvaluateAsync($"Turbo.visit('/{next}')"),
            $"**/{next}"
        );
        gate.SetResult();
        await tab.UntilAsync(
            "document.querySelector('#next') && !document.querySelector('atomic-barrier, [data-atomic=site]')"
        );
        Assert.Equal("2", await tab.StyleAsync("#next", "order"));
        Assert.Equal(2, await tab.Page.Locator("link").CountAsync());
    }

    [Theory]
    [InlineData("mode=Server&prerender=False")]
    [InlineData("mode=Server&link=inside")]
    public async Task An_interactive_component_is_styled_and_keeps_its_own_nodes(string query)
    {
        await using var server = await Server.RunBuiltAsync("tests/Sites/InteractiveSite", Critical);
        var html = await server.HtmlAsync($"/?own=true&{query}");
        Assert.Single(Server.StylesOf(html), css => css.Contains("body{order:1}"));
        Assert.DoesNotMatch(
            @"<!--Blazor:\{""type(?:(?!<!--Blazor:).)*(data-waits|data-early)(?:(?!<!--Blazor:).)*<!--Blazor:\{""prerenderId",
            html.ReplaceLineEndings("")
        );

        await using var tab = await Tab.OpenAsync();
        await tab.WatchFramesAsync();
        await tab.GoAsync($"{server.Url}/?own=true&{query}");
        await tab.UntilAsync("document.querySelector('#headed')?.textContent == 'Server'");
        await tab.AssertEveryFrameStyledAsync();
    }

    private static async Task<List<(string Url, string Priority)>> WatchPrioritiesAsync(Tab tab)
    {
        var priorities = new List<(string, string)>();
        var tools = await tab.Page.Context.NewCDPSessionAsync(tab.Page);
        tools.Event("Network.requestWillBeSent").OnEvent += (_, sent) =>
        {
            var request = sent.Value.GetProperty("request");
            priorities.Add(
                (request.GetProperty("url").GetString(), request.GetProperty("initialPriority").GetString())
            );
        };
        await tools.SendAsync("Network.enable");
        return priorities;
    }

    private sealed record Seen(string[] Scripts, string[] Frames, string[] Last, string Markup, bool HasEarlyFrame);
}
