using System.Buffers;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using static StyleMiddleware.Tests.Stylesheets.OwnSite;

namespace StyleMiddleware.Tests.Responses;

/// <summary>What an endpoint sends is what a client gets, whatever we would like to add.</summary>
public class ResponseTests
{
    private const string Html = "text/html; charset=utf-8";

    private static readonly string Simple = Page(Link("/a.css"), "<p class=a>Some words</p>");

    private static readonly Lazy<Task<Server>> Site = Suite.Once(() =>
        StartAsync(Folder(("page.html", Simple), ("a.css", ".a{top:0}")), MapEndpoints, Critical)
    );

    private static readonly TaskCompletionSource FirstHasCome = new();

    [Fact]
    public async Task Writes_to_the_pipe_and_the_stream_keep_their_order() =>
        Assert.Equal("AB", await (await Site.Value).HtmlAsync("/order"));

    [Fact]
    public async Task A_page_that_turns_buffering_off_is_sent_at_once()
    {
        using var reader = new StreamReader(await (await Site.Value).Client.GetStreamAsync("/unbuffered"));
        Assert.Equal("<!DOCTYPE html>", await reader.ReadLineAsync());
        FirstHasCome.SetResult();
        Assert.EndsWith("last", await reader.ReadToEndAsync());
    }

    [Fact]
    public async Task A_page_to_be_saved_or_resumed_keeps_its_bytes()
    {
        var site = await Site.Value;
        Assert.NotEqual(Simple, await site.HtmlAsync("/page.html"));
        Assert.Equal(Simple, await site.HtmlAsync("/attachment"));

        using var request = new HttpRequestMessage(HttpMethod.Get, "/ranges") { Headers = { Range = new(30, null) } };
        var rest = await (await site.Client.SendAsync(request)).Content.ReadAsStringAsync();
        Assert.Equal((await site.HtmlAsync("/ranges"))[30..], rest);
    }

    [Fact]
    public async Task The_answer_to_head_gives_no_length_that_get_would_not()
    {
        var client = (await Site.Value).Client;
        async Task<bool> HasLengthAsync(string path) =>
            (await client.SendAsync(new(HttpMethod.Head, path))).Content.Headers.NonValidated.Contains(
                "Content-Length"
            );

        Assert.False(await HasLengthAsync("/content"));
        Assert.True(await HasLengthAsync("/ranges"));
    }

    [Theory]
    [InlineData("/Delivery/Encoded")]
    [InlineData("/Delivery/Encoded?cached")]
    public async Task A_page_in_another_encoding_shows_any_letter_of_its_css(string path)
    {
        await using var tab = await Tab.OpenAsync((await Server.Usual.Value).Url + path);
        Assert.Equal("windows-1252", await tab.Page.EvaluateAsync<string>("document.characterSet"));
        Assert.Equal("\"é→日😀\\\\é\"", await tab.StyleAsync("p", "content"));
        await tab.AssertExpectationsAsync();
    }

    [Theory]
    [InlineData("endpoints")]
    [InlineData("terminal")]
    public async Task The_middleware_works_after_what_ends_a_request(string end)
    {
        await using var server = await Server.StartWithAsync(
            app =>
            {
                app.UseStaticFiles().UseRouting();
                app.MapRazorPages();
                if (end == "endpoints")
                {
                    app.UseEndpoints(_ => { });
                }
                else
                {
                    app.Run(context => context.SendAsync("text/html", Simple));
                }

                app.UseAtomicStyles();
            },
            Critical
        );
        using var response = await server.Client.GetAsync("/Features/Isolated");
        var html = await response.Content.ReadAsStringAsync();
        Assert.Single(response.Headers.GetValues("Content-Security-Policy"));
        Assert.Equal(end == "endpoints", html.Contains("data-atomic=\"site\"") && html.Contains("/_styles/site."));
        Assert.Empty(server.Logs.Ours);
    }

    [Fact]
    public async Task A_place_that_no_request_can_reach_is_an_error_in_the_log()
    {
        await using var server = await Server.StartWithAsync(app => ((IApplicationBuilder)app).New().UseAtomicStyles());
        Assert.Contains("Move it before app.Run()", Assert.Single(server.Logs.Ours));
    }

    [Fact]
    public async Task Many_large_pages_at_once_are_all_served_from_a_small_heap()
    {
        Suite.SkipIfQuick();
        var output = Path.GetRelativePath(Repository.PathOf("tests/StyleMiddleware.Tests"), AppContext.BaseDirectory);
        var folder = Repository.PathOf("tests/Sites/TestSite");
        await using var server = await Server.RunAsync(
            Path.Combine(folder, output),
            "TestSite",
            [$"contentRoot={folder}", Critical],
            environment: ("DOTNET_GCHeapHardLimit", $"{200_000_000:x}")
        );
        foreach (var path in new[] { "/large", "/Delivery/Large" })
        {
            // Nothing is read until each has begun, so all are in the server at once.
            var responses = await Task.WhenAll(
                Enumerable
                    .Range(0, 48)
                    .Select(_ => server.Client.GetAsync(path, HttpCompletionOption.ResponseHeadersRead))
            );
            foreach (var response in responses)
            {
                var page = await response.EnsureSuccessStatusCode().Content.ReadAsByteArrayAsync();
                Assert.InRange(page.Length, 4_000_000, 4_100_000);
                response.Dispose();
            }
        }
    }

    private static void MapEndpoints(WebApplication app)
    {
        var bytes = Encoding.UTF8.GetBytes(Simple);
        string[] methods = ["GET", "HEAD"];
        app.MapGet("/attachment", () => Results.File(bytes, Html, "page.html"));
        app.MapMethods("/content", methods, () => Results.Content(Simple, Html));
        app.MapMethods("/ranges", methods, () => Results.Bytes(bytes, Html, null, true, null, new("\"1\"")));
        app.MapGet("/order", async context =>
        {
            context.Response.ContentType = Html;
            context.Response.BodyWriter.Write("A"u8);
            await context.Response.Body.WriteAsync("B"u8.ToArray());
        });
        app.MapGet("/unbuffered", async context =>
        {
            context.Response.ContentType = Html;
            context.Features.GetRequiredFeature<IHttpResponseBodyFeature>().DisableBuffering();
            await context.Response.Body.WriteAsync(Encoding.UTF8.GetBytes("<!DOCTYPE html>\n".PadRight(20_000)));
            await FirstHasCome.Task;
            await context.Response.Body.WriteAsync("last"u8.ToArray());
        });
    }
}
