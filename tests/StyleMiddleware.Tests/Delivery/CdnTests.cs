using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace StyleMiddleware.Tests.Delivery;

public class CdnTests
{
    [Theory]
    [InlineData("styles files routing", true)]
    [InlineData("files routing styles", false)]
    public async Task A_mask_loads_from_a_cdn_that_passes_our_header_on(string pipeline, bool loads)
    {
        // The same server under another name is a CDN that changes nothing.
        var port = Command.FreePort();
        await using var server = await Server.StartAsync(
            isFirst: true,
            app => app.Urls.Add($"http://127.0.0.1:{port}"),
            $"Pipeline={pipeline}",
            $"AtomicStyles:CdnOrigin=http://localhost:{port}",
            "AtomicStyles:Csp:Policy="
        );
        await using var tab = await Tab.OpenAsync(server.Url + "/Mvc");
        var outcome = new TaskCompletionSource<bool>();
        void Note(Microsoft.Playwright.IRequest request)
        {
            if (request.Url == $"http://localhost:{port}/img/dot.svg?mask")
            {
                outcome.TrySetResult(request.Failure is null);
            }
        }

        tab.Page.RequestFinished += (_, request) => Note(request);
        tab.Page.RequestFailed += (_, request) => Note(request);
        await tab.Page.EvaluateAsync($"document.body.className = '{S.Masked}'");
        Assert.Equal(loads, await outcome.Task.WaitAsync(TimeSpan.FromMinutes(1)));
        Assert.True(
            await tab.Page.EvaluateAsync<bool>(
                "fetch(document.querySelector('link[data-atomic]').href).then(response => response.ok)"
            )
        );
        Assert.False((await server.Client.GetAsync("/app.js")).Headers.Contains("Access-Control-Allow-Origin"));
    }

    [Fact]
    public async Task An_output_cache_in_front_does_not_fix_the_sheet_s_encoding()
    {
        await using var server = await Server.StartAsync(
            isFirst: true,
            app =>
                app.Services.GetRequiredService<IOptions<OutputCacheOptions>>()
                    .Value.AddBasePolicy(policy => policy.Cache()),
            "Pipeline=output-cache routing styles"
        );
        var sheet = server.Url + Server.SheetOf(await server.HtmlAsync("/Mvc"));
        Assert.NotNull((await server.Client.GetAsync("/Mvc")).Headers.Age);

        using var client = new HttpClient();
        foreach (var encoding in new[] { "br", "gzip" })
        {
            var response = await client.SendAsync(
                new(HttpMethod.Get, sheet) { Headers = { { "Accept-Encoding", encoding } } }
            );
            Assert.Equal(encoding, Assert.Single(response.Content.Headers.ContentEncoding));
        }
    }
}
