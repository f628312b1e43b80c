using System.Collections.Concurrent;
using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace StyleMiddleware.Tests.Security;

/// <summary>A new policy reaches those who have a page already.</summary>
public class ChangedPolicyTests
{
    private const string Page = "<!DOCTYPE html><script>window.ran = true</script>";
    private const string Loose = "default-src 'self' 'unsafe-inline'";

    [Theory]
    [InlineData("", true)]
    [InlineData(Loose, true)]
    [InlineData(Loose, false)]
    public async Task A_returning_visitor_gets_the_tighter_policy_and_then_304s_again(string before, bool hasTag)
    {
        var statuses = new ConcurrentQueue<int>();
        await using var server = await Server.StartAsync(
            isFirst: false,
            app => app.MapGet("/tagged", async (HttpContext context) =>
                {
                    context.Response.Headers.CacheControl = "no-cache";
                    context.Response.OnStarting(() =>
                    {
                        statuses.Enqueue(context.Response.StatusCode);
                        return Task.CompletedTask;
                    });
                    await Stored("text/html", hasTag).ExecuteAsync(context);
                }),
            $"AtomicStyles:Csp:Policy={before}"
        );
        await using var tab = await Tab.OpenAsync();
        async Task<bool> RunsAsync()
        {
            await tab.GoAsync(server.Url + "/tagged");
            return await tab.Page.EvaluateAsync<bool>("!!window.ran");
        }

        Assert.True(await RunsAsync() && await RunsAsync());
        Set(server, "Policy", Headers.Strict);
        Assert.False(await RunsAsync() || await RunsAsync());
        Assert.Equal([200, 304, 200, 304], statuses);
    }

    [Fact]
    public async Task What_is_no_page_keeps_its_tag_and_its_304s()
    {
        await using var server = await Server.StartAsync(isFirst: false, app =>
            app.MapGet("/file", () => Stored("application/pdf", hasTag: true))
        );
        Assert.Equal("\"v1\"", (await server.Client.GetAsync("/file")).Headers.ETag.Tag);
        server.Client.DefaultRequestHeaders.Add("If-None-Match", "\"v1\"");
        Assert.Equal(HttpStatusCode.NotModified, (await server.Client.GetAsync("/file")).StatusCode);

        // The first navigation shows that it is none.
        server.Client.DefaultRequestHeaders.Add("Accept", "text/html");
        await server.Client.GetAsync("/file");
        Assert.Equal(HttpStatusCode.NotModified, (await server.Client.GetAsync("/file")).StatusCode);
    }

    [Fact]
    public async Task A_page_s_tag_still_serves_as_a_precondition()
    {
        await using var server = await Server.StartAsync(isFirst: false, app =>
            app.MapGet("/tagged", () => Stored("text/html", hasTag: true))
        );
        var tag = (await server.Client.GetAsync("/tagged")).Headers.ETag;
        Assert.Matches("^\"v1\\.csp-[0-9a-f]{8}\"$", tag.Tag);
        server.Client.DefaultRequestHeaders.IfMatch.Add(tag);
        Assert.Equal(HttpStatusCode.OK, (await server.Client.GetAsync("/tagged")).StatusCode);
    }

    [Theory]
    [InlineData(Headers.Strict, "Policy")]
    [InlineData("", "Trial")]
    public async Task A_page_in_the_output_cache_is_not_broken_by_the_next_step(string trial, string next)
    {
        await using var server = await Server.StartAsync($"AtomicStyles:Csp:Policy={Loose}");
        Set(server, "Trial", trial);
        var stored = await server.HtmlAsync("/Delivery/OutputCached");
        Set(server, "Trial", "");
        Set(server, next, Headers.Strict);
        Assert.Equal(stored, await server.HtmlAsync("/Delivery/OutputCached"));
        await Tab.AssertStyledAsync(server.Url + "/Delivery/OutputCached");
    }

    private static IResult Stored(string type, bool hasTag) =>
        Results.Bytes(
            System.Text.Encoding.UTF8.GetBytes(Page),
            type,
            lastModified: DateTimeOffset.UnixEpoch,
            entityTag: hasTag ? new("\"v1\"") : null
        );

    // A new source is read at once, as a changed file is.
    private static void Set(Server server, string name, string policy) =>
        ((IConfigurationBuilder)server.Services.GetRequiredService<IConfiguration>()).AddInMemoryCollection([
            new($"AtomicStyles:Csp:{name}", policy),
        ]);
}
