using System.Buffers;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace StyleMiddleware.Tests.Security;

/// <summary>Which responses get which policy.</summary>
public class HeaderTests
{
    [Theory]
    [InlineData("script-src 'self' 'unsafe-inline' https:")]
    [InlineData("script-src 'self' 'nonce-theirs'")]
    public async Task A_host_s_policy_that_resembles_ours_does_not_displace_it(string theirs)
    {
        await using var server = await Server.StartAsync(
            isFirst: true,
            Headers.Early($"{Headers.Csp}: {theirs}"),
            "AtomicStyles:Csp:Policy=script-src 'self' {inline}"
        );
        foreach (var page in new[] { "/Mvc", "/Delivery/OutputCached", "/Delivery/OutputCached" })
        {
            var policies = (await server.Client.GetAsync(page)).Policies();
            Assert.Equal(theirs, policies[0]);
            Assert.Matches("^script-src 'self' '(nonce-[0-9a-f]{32}|sha256-.*)'$", Assert.Single(policies[1..]));
        }
    }

    [Fact]
    public async Task Middleware_that_overwrites_our_policy_is_reported_once()
    {
        await using var server = await Server.StartAsync(isFirst: true, Headers.Late($"{Headers.Csp}: img-src 'self'"));
        await Task.WhenAll(server.HtmlAsync("/Mvc"), server.HtmlAsync("/Mvc"));
        Assert.Contains("/Mvc had its Content-Security-Policy replaced", Assert.Single(server.Logs.Ours));
    }

    [Theory]
    [InlineData("routing styles")]
    [InlineData("styles routing")]
    [InlineData("styles")]
    public async Task A_short_circuited_endpoint_is_styled_under_the_policy(string pipeline)
    {
        await using var server = await Server.StartAsync(
            isFirst: false,
            app =>
            {
                app.MapRazorPages().ShortCircuit();
                app.MapGet("/short", () => Results.Content("<p>", "text/html")).ShortCircuit();
            },
            $"Pipeline={pipeline}"
        );
        Assert.Single((await server.Client.GetAsync("/short")).Policies());
        Assert.Single((await server.Client.GetAsync("/Features/Dynamic")).Policies());
        await Tab.AssertStyledAsync(server.Url + "/Features/Dynamic");
    }

    [Theory]
    [InlineData("routing output-cache styles", true)]
    [InlineData("routing output-cache styles", false)]
    [InlineData("routing styles output-cache", true)]
    public async Task Html_written_to_the_pipe_has_its_policy_on_a_cache_hit(string pipeline, bool flushes)
    {
        await using var server = await Server.StartAsync(
            isFirst: false,
            app =>
                app.MapGet("/pipe", async context =>
                    {
                        var writer = context.Response.BodyWriter;
                        context.Response.ContentType = "text/html";
                        writer.Write(System.Text.Encoding.UTF8.GetBytes($"<p>{Guid.NewGuid()}"));
                        if (flushes)
                        {
                            await writer.FlushAsync();
                        }
                    })
                    .CacheOutput(),
            $"Pipeline={pipeline}"
        );
        var miss = await server.HtmlAsync("/pipe");
        var hit = await server.Client.GetAsync("/pipe");
        Assert.StartsWith("<p>", miss);
        Assert.Equal(miss, await hit.Content.ReadAsStringAsync());
        Assert.Contains("'sha256-", Assert.Single(hit.Policies()));
    }

    [Fact]
    public async Task An_empty_flush_of_the_pipe_sends_the_headers()
    {
        var gate = new TaskCompletionSource();
        await using var server = await Server.StartAsync(isFirst: false, app => app.MapGet("/waiting", async context =>
            {
                context.Response.ContentType = "text/html";
                await context.Response.BodyWriter.FlushAsync();
                await gate.Task;
            }));
        using var response = await server.Client.GetAsync("/waiting", HttpCompletionOption.ResponseHeadersRead);
        gate.SetResult();
        Assert.Single(response.Policies());
    }

    [Theory]
    [InlineData("/Mvc", "img-src 'self' data:")]
    [InlineData("/features/DYNAMIC", "img-src longer")]
    [InlineData("/Features/Global", "img-src shorter")]
    [InlineData("/shop/Features/Global", "img-src shorter")]
    [InlineData("/Themes", "img-src 'self' data:")]
    [InlineData("/Delivery/Own", null)]
    [InlineData("/board/deep", "img-src branch")]
    public async Task The_longest_whole_path_chooses_the_policy(string path, string end)
    {
        await using var server = await Server.StartAsync(
            isFirst: false,
            app =>
                app.Map("/board", branch =>
                    branch.Run(context => Results.Content("<p>", "text/html").ExecuteAsync(context))
                ),
            "Pipeline=styles shop routing",
            "AtomicStyles:Csp:Paths:/Features=img-src shorter",
            "AtomicStyles:Csp:Paths:/Features/Dynamic/=style-src {inline}; img-src longer",
            "AtomicStyles:Csp:Paths:/Theme=img-src half-a-segment",
            "AtomicStyles:Csp:Paths:/board=img-src branch",
            "AtomicStyles:Csp:Paths:/Delivery="
        );
        Assert.Equal(end, (await server.Client.GetAsync(path)).Policies().SingleOrDefault()?.Split("; ")[^1]);
    }

    [Theory]
    [InlineData("AtomicStyles:Csp:Paths:/swagger=", false)]
    [InlineData("AtomicStyles:Csp:Paths:/other=", true)]
    public async Task Swagger_ui_breaks_no_policy_once_its_path_has_its_own(string setting, bool isViolated)
    {
        await using var server = await Server.StartAsync(
            isFirst: false,
            app =>
            {
                app.UseSwaggerUI(options => options.SwaggerEndpoint("/api.json", "API"));
                app.MapGet("/api.json", () => new
                    {
                        openapi = "3.0.0",
                        info = new { title = "Tides", version = "1" },
                        paths = new { },
                    });
            },
            setting
        );
        await using var tab = await Tab.OpenAsync(server.Url + "/swagger/index.html");
        await tab.UntilAsync("document.querySelector('.title')?.textContent.includes('Tides')");
        await Suite.EventuallyAsync(() => Task.FromResult(isViolated != tab.Problems.IsEmpty));
        Assert.Single((await server.Client.GetAsync("/Mvc")).Policies());
    }
}
