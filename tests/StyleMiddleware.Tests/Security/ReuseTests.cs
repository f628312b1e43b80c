using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace StyleMiddleware.Tests.Security;

/// <summary>A policy and the markup that it allows stay together through every cache.</summary>
public class ReuseTests
{
    private const string Future = "Expires: Thu, 01 Jan 2099 00:00:00 GMT";

    private static readonly Lazy<Task<Server>> Obedient = Suite.Once(() => Server.StartAsync(null, app => app.Use(
                (context, next) =>
                {
                    Headers.Set(context, context.Request.Query["headers"].ToString());
                    return next(context);
                }
            )));

    [Theory]
    [InlineData("", false)]
    [InlineData(Future, true)]
    [InlineData("Expires: -1", false)]
    [InlineData(Future + "|Cache-Control: max-age=0", false)]
    [InlineData("Cache-Control: max-age=600, no-cache=\"Set-Cookie, X\"", true)]
    [InlineData("Cache-Control: max-age=600, no-cache", false)]
    [InlineData("Cache-Control: PRIVATE,,MAX-AGE=\"600\"; odd", true)]
    [InlineData("Cache-Control: max-age=0, stale-while-revalidate=60", true)]
    [InlineData("Cache-Control: private, no-cache|ETag: \"1\"", true)]
    [InlineData("Last-Modified: Thu, 01 Jan 2015 00:00:00 GMT", true)]
    [InlineData("Cache-Control: no-store, max-age=600|ETag: \"1\"", false)]
    [InlineData("Cache-Control: no-store|CDN-Cache-Control: max-age=600", true)]
    public async Task A_page_has_hashes_if_any_cache_may_show_it_again(string headers, bool hasHashes)
    {
        var response = await (await Obedient.Value).Client.GetAsync($"/Mvc?headers={Uri.EscapeDataString(headers)}");
        var all = Assert.Single(response.Policies()) + await response.Content.ReadAsStringAsync();
        Assert.Equal((hasHashes, !hasHashes), (all.Contains("'sha256-"), Server.NoncesOf(all).Length > 0));
    }

    [Theory]
    [InlineData("Cache-Control: max-age=600", true)]
    [InlineData("Cache-Control: max-age=600", false)]
    [InlineData(Future + "|ETag: \"1\"", true)]
    public async Task A_page_that_is_made_reusable_as_it_starts_is_not_reused(string headers, bool isFirst)
    {
        await using var server = await Server.StartAsync(isFirst, Headers.Late(headers));
        await using var tab = await Tab.OpenAsync();
        var nonces = new HashSet<string>();
        foreach (var page in new[] { "/Mvc", "/Themes", "/Mvc" })
        {
            await tab.GoAsync(server.Url + page);
            Assert.True(nonces.Add(await tab.Page.EvaluateAsync<string>("document.querySelector('style').nonce")));
        }

        await tab.AssertExpectationsAsync();
        Assert.Contains("kept out of the cache", Assert.Single(server.Logs.Ours));
    }

    [Fact]
    public async Task Markup_without_tags_stays_reusable_and_loses_its_nonce()
    {
        await using var server = await Server.StartAsync(isFirst: true, Headers.Late("Cache-Control: max-age=600"));
        var response = await server.Client.GetAsync("/text-fragment");
        Assert.Equal("max-age=600", response.Headers.CacheControl.ToString());
        Assert.DoesNotContain("nonce", Assert.Single(response.Policies()));
    }

    [Fact]
    public async Task Code_that_asks_for_the_nonce_gets_it_on_a_page_that_only_has_a_validator()
    {
        var server = await Obedient.Value;
        var path = "/Delivery/Own?headers=" + Uri.EscapeDataString("ETag: \"1\"");
        var response = await server.Client.GetAsync(path);
        var nonce = Assert.Single(Server.NoncesOf(Assert.Single(response.Policies())));
        Assert.Contains($"title=\"{nonce}\"", await response.Content.ReadAsStringAsync());
        Assert.Null(response.Headers.ETag);
        await Tab.AssertStyledAsync(server.Url + path);
    }

    [Theory]
    [InlineData(true, "")]
    [InlineData(false, "")]
    [InlineData(false, "Content-Security-Policy: img-src 'self'")]
    public async Task A_page_that_the_browser_revalidates_keeps_its_styles_and_its_policy(bool isFirst, string more)
    {
        var statuses = new ConcurrentQueue<int>();
        await using var server = await Server.StartAsync(
            isFirst,
            app =>
                app.MapWhen(IsRevalidation, branch => branch.Run(context =>
                        {
                            Headers.Set(context, "Content-Type: text/html|" + more);
                            statuses.Enqueue(context.Response.StatusCode = 304);
                            return Task.CompletedTask;
                        }))
                    .Use(
                        (context, next) =>
                        {
                            Headers.Set(
                                context,
                                context.Request.Path == "/Mvc"
                                    ? "ETag: \"1\"|Cache-Control: private, no-cache|" + more
                                    : ""
                            );
                            return next(context);
                        }
                    ),
            "Pipeline=files routing styles"
        );
        await using var tab = await Tab.OpenAsync(server.Url + "/Mvc");
        await tab.GoAsync(server.Url + "/Mvc");
        await tab.Page.EvaluateAsync("fetch('/Mvc', { method: 'HEAD' })");
        await tab.GoAsync(server.Url + "/Mvc");

        Assert.InRange(statuses.Count, 2, 3);
        await tab.AssertExpectationsAsync();
        Assert.False(await RunsUnmarkedScriptAsync(tab));
    }

    [Theory]
    [InlineData("Delivery/ResponseCached", true)]
    [InlineData("Delivery/ResponseCached", false)]
    [InlineData("Delivery/Own", true)]
    [InlineData("Delivery/Own", false)]
    public async Task Middleware_that_tags_a_finished_response_cannot_part_it_from_its_policy(string page, bool isFirst)
    {
        await using var server = await Server.StartAsync(isFirst, app => app.Use(TagAfterRenderingAsync));
        await using var tab = await Tab.OpenAsync($"{server.Url}/{page}");
        await tab.Page.ReloadAsync();
        await tab.AssertExpectationsAsync();
        Assert.False(await RunsUnmarkedScriptAsync(tab));
    }

    [Fact]
    public async Task Head_gives_a_reusable_page_s_own_policy_or_none()
    {
        var client = (await Obedient.Value).Client;
        var query = "?headers=" + Uri.EscapeDataString("ETag: \"1\"");
        var head = await client.SendAsync(new(HttpMethod.Head, "/Mvc" + query));
        Assert.Equal(Assert.Single((await client.GetAsync("/Mvc" + query)).Policies()), Assert.Single(head.Policies()));

        await using var server = await Server.StartAsync(isFirst: false, app =>
            app.MapMethods("/unrendered", ["HEAD"], (HttpContext context) =>
                Headers.Set(context, "ETag: \"1\"|Content-Type: text/html")
            )
        );
        Assert.Empty((await server.Client.SendAsync(new(HttpMethod.Head, "/unrendered"))).Policies());
    }

    [Theory]
    [InlineData(40, true)]
    [InlineData(320, false)]
    public async Task Past_the_limit_of_hashes_a_page_gets_a_nonce_and_is_not_cached(int scripts, bool isCached)
    {
        await using var server = await Server.StartAsync();
        var path = $"/Delivery/Scripts?count={scripts}";
        var first = await server.Client.GetAsync(path);
        var policy = Assert.Single(first.Policies());
        Assert.InRange(policy.Length, 1000, 3000);
        Assert.Equal(isCached, await first.Content.ReadAsStringAsync() == await server.HtmlAsync(path));
        Assert.Equal(isCached ? 0 : 1, Server.NoncesOf(policy).Length);
        Assert.Equal(isCached ? 0 : 1, server.Logs.Ours.Count(text => text.Contains("limit of 50")));
        await Tab.AssertStyledAsync(server.Url + path);
    }

    private static bool IsRevalidation(HttpContext context) => context.Request.Headers.IfNoneMatch == "\"1\"";

    private static Task<bool> RunsUnmarkedScriptAsync(Tab tab) =>
        tab.Page.EvaluateAsync<bool>(
            "document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran = 1' })), !!window.ran"
        );

    // The tag is the same for each rendering, as one made from a version or a row's time stamp is.
    private static async Task TagAfterRenderingAsync(HttpContext context, RequestDelegate next)
    {
        var wire = context.Response.Body;
        using var buffer = new MemoryStream();
        context.Response.Body = buffer;
        await next(context);
        context.Response.Body = wire;
        context.Response.Headers.ETag = "W/\"1\"";
        if (context.Request.Headers.IfNoneMatch == "W/\"1\"")
        {
            context.Response.StatusCode = 304;
            return;
        }

        await wire.WriteAsync(buffer.ToArray());
    }
}
