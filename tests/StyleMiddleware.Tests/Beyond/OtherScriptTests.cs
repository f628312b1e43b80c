using System.Collections.Concurrent;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using WebMarkupMin.AspNetCoreLatest;

namespace StyleMiddleware.Tests.Beyond;

/// <summary>Other people's scripts, caches and middleware, which know nothing of us.</summary>
public class OtherScriptTests
{
    private const string EveryWay = """
        async (url, { fetch, XMLHttpRequest, Response }) => {
            const xhr = responseType => new Promise(done => {
                const request = Object.assign(new XMLHttpRequest(), { responseType, onload: () => done(request.response) });
                request.open('GET', url);
                request.send();
            });
            const list = bytes => new Uint8Array(bytes).join();
            const ownBuffer = async reader => {
                const { value, done } = await reader.read(new Uint8Array(3));
                return done ? [] : [...value, ...await ownBuffer(reader)];
            };
            return [
                await (await fetch(url)).text(), await xhr('text'),
                list(await (await fetch(url)).arrayBuffer()), list(await (await fetch(url)).bytes()),
                list(await (await (await fetch(url)).blob()).arrayBuffer()), (await (await fetch(url)).blob()).type,
                list(await new Response((await fetch(url)).body).arrayBuffer()),
                list(await ownBuffer((await fetch(url)).body.getReader({ mode: 'byob' }))),
                list(await xhr('arraybuffer')), list(await (await xhr('blob')).arrayBuffer()),
                (await xhr('document')).documentElement.outerHTML,
            ];
        }
        """;

    [Theory]
    [InlineData("text/html", "3C703EE9")]
    [InlineData("text/html; charset=iso-8859-1", "3C703EE9")]
    [InlineData("text/html; charset=utf-8", "EFBBBF3C703EC3A9FF")]
    public async Task Every_way_of_reading_a_response_gives_what_it_does_without_us(string type, string hex)
    {
        await using var server = await Server.StartAsync(isFirst: false, app => app.MapGet("/bytes", context =>
            {
                _ = context.Request.Query.ContainsKey("styled") ? S.Label("é").ToString() : null;
                context.Response.ContentType = type;
                return context.Response.Body.WriteAsync(Convert.FromHexString(hex)).AsTask();
            }));
        await using var tab = await Clients.OpenAsync(server: server);
        Task<string[]> ReadAsync(string path, string window) =>
            tab.Page.EvaluateAsync<string[]>($"url => ({EveryWay})(url, {window})", server.Url + path);
        var without = await ReadAsync(
            "/bytes",
            "document.body.appendChild(document.createElement('iframe')).contentWindow"
        );
        Assert.Equal(without, await ReadAsync("/bytes", "window"));
        Assert.Equal(without, await ReadAsync("/bytes?styled", "window"));
        await tab.Page.EvaluateAsync($"target.className = '{S.Label("é")}'");
        Assert.Equal("\"é\"", await tab.StyleAsync("#target", "content", "::before"));
    }

    [Theory]
    [InlineData("X-Turbo-Request-Id", true)]
    [InlineData("HX-Request", true)]
    [InlineData("Atomic-Styles", false)]
    public async Task A_page_is_whole_unless_our_script_asks_and_is_then_private(string header, bool isWhole)
    {
        var request = new HttpRequestMessage(HttpMethod.Get, "/Mvc") { Headers = { { header, "1" } } };
        var response = await (await Server.Usual.Value).Client.SendAsync(request);
        Assert.Equal(isWhole, (await response.Content.ReadAsStringAsync()).Contains("<style data-atomic=\"critical\""));
        Assert.Equal(
            !isWhole,
            response.Headers.CacheControl?.Private == true && response.Headers.Vary.Contains("Atomic-Styles")
        );
    }

    [Fact]
    public async Task With_first_visit_a_page_that_a_script_keeps_is_styled_offline()
    {
        await using var server = await Server.StartAsync(
            "AtomicStyles:Delivery=FirstVisit",
            "AtomicStyles:Csp:Policy="
        );
        await using var tab = await Tab.OpenAsync(server.Url + "/Mvc");
        var html = await tab.Page.EvaluateAsync<string>("async () => (await fetch('/Features/Attributes')).text()");
        await using var offline = await Tab.OpenAsync();
        await offline.Page.SetContentAsync(html);
        await offline.AssertExpectationsAsync();
    }

    [Theory]
    [InlineData("inner(url, { ...options, headers: new Headers(options.headers) })")]
    [InlineData("inner(new Request(url, options))")]
    public async Task Enhanced_navigation_is_styled_through_a_script_that_wraps_fetch(string call)
    {
        await using var tab = await Tab.OpenAsync((await Server.Usual.Value).Url + "/Components");
        await tab.Page.EvaluateAsync(
            $"() => {{ const inner = fetch; window.fetch = (url, options) => {call}; Blazor.navigateTo('Streamed'); }}"
        );
        await tab.UntilAsync("document.querySelector('#Streamed')");
        await tab.AssertExpectationsAsync();
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Behind_a_minifier_a_fragment_is_styled_with_the_manual_s_setting_and_warns_without(
        bool followsManual
    )
    {
        var builder = Server.Builder(new Logs(), ["urls=http://127.0.0.1:0"]);
        var pattern = Regex
            .Match(
                File.ReadAllText(Repository.PathOf("docs/beyond-the-page.md")),
                "`PreservableHtmlCommentList`[^`]*`(.*?)`"
            )
            .Groups[1]
            .Value;
        builder
            .Services.AddWebMarkupMin()
            .AddHtmlMinification(options =>
                options.MinificationSettings.PreservableHtmlCommentList = followsManual ? pattern : ""
            );
        await using var app = builder.Build();
        app.UseWhen(context => context.Request.Path == "/Clients/Part", branch => branch.UseWebMarkupMin());
        Startup.UsePipeline(app, null);
        await app.StartAsync();

        await using var tab = await Tab.OpenAsync(app.Urls.Single() + "/Clients");
        var messages = new ConcurrentQueue<string>();
        tab.Page.Console += (_, message) => messages.Enqueue(message.Text);
        await tab.Page.EvaluateAsync(
            "async () => { target.innerHTML = await (await fetch('/Clients/Part?width=5')).text() }"
        );
        Assert.Equal(followsManual, await tab.StyleAsync("#target p", "width") == "5px");
        Assert.Equal(!followsManual, messages.Any(text => text.Contains("minifier")));
    }

    [Fact]
    public async Task A_print_tool_that_copies_the_style_elements_gets_a_fragment_s_rules()
    {
        await using var tab = await Clients.OpenAsync(server: await Server.Usual.Value);
        var width = await tab.Page.EvaluateAsync<string>(
            """
            async () => {
                target.innerHTML = await (await fetch('/Clients/Part?width=5')).text();
                const frame = document.body.appendChild(document.createElement('iframe')).contentWindow;
                frame.document.body.append(...[...document.querySelectorAll('style, link'), target].map(node => node.cloneNode(true)));
                return frame.getComputedStyle(frame.document.querySelector('p')).width;
            }
            """
        );
        Assert.Equal("5px", width);
    }

    [Fact]
    public async Task The_manual_s_recipe_styles_a_shadow_root()
    {
        await using var tab = await Clients.OpenAsync();
        var width = await tab.Page.EvaluateAsync<string>(
            $$"""
            async () => {
                const root = target.attachShadow({ mode: 'open' });
                root.innerHTML = await (await fetch('/Clients/Part?width=5')).text();
                {{Manual.Blocks("docs/beyond-the-page.md", "js")[1]}}
                return getComputedStyle(root.querySelector('p')).width;
            }
            """
        );
        Assert.Equal("5px", width);
        Assert.Empty(tab.Problems);
    }

    [Fact]
    public async Task Markup_from_the_app_s_own_cache_is_styled_on_a_hit_by_the_manual_s_recipe()
    {
        var url = (await Server.Usual.Value).Url + "/Delivery/OwnCache";
        await Tab.AssertStyledAsync(url);
        var view = File.ReadAllText(Repository.PathOf("tests/Sites/TestSite/Pages/Delivery/OwnCache.cshtml"));
        Assert.Contains(
            Regex.Match(view, "<script.*</script>").Value,
            File.ReadAllText(Repository.PathOf("docs/beyond-the-page.md"))
        );
    }

    [Fact]
    public async Task Under_the_manual_s_policy_for_turbo_a_frame_s_unmarked_script_does_not_run()
    {
        await using var tab = await Clients.OpenAsync("turbo");
        Assert.Empty(tab.Problems);
        var injected = Uri.EscapeDataString("<script>window.hasRun = true</script>");
        await tab.Page.EvaluateAsync($"frame.src = '/Clients/Part?frame&injected={injected}'");
        await tab.UntilAsync("document.querySelector('#frame script')");
        Assert.False(await tab.Page.EvaluateAsync<bool>("!!window.hasRun"));
    }

    [Fact]
    public async Task An_endpoint_with_the_short_circuit_attribute_of_net_11_gets_the_policy()
    {
        // As in .NET 11, routing runs the endpoint itself, and the attribute is its only mark.
        await using var server = await Server.StartWithAsync(app =>
        {
            app.UseRouting().Use((context, next) => (context.GetEndpoint()?.RequestDelegate ?? next)(context));
            app.UseAtomicStyles();
            app.MapGet("/short", [ShortCircuit] () => Results.Content("<p>", "text/html", Encoding.UTF8));
        });
        Assert.True((await server.Client.GetAsync("/short")).Headers.Contains("Content-Security-Policy"));
    }

    [AttributeUsage(AttributeTargets.Method)]
    private sealed class ShortCircuitAttribute : Attribute;
}
