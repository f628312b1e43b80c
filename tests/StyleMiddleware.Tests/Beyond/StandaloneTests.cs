using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace StyleMiddleware.Tests.Beyond;

public class StandaloneTests
{
    private static readonly Lazy<Task<Server>> Site = Suite.Once(() => Server.StartAsync(isFirst: false, app =>
        {
            app.MapGet("/preview", async (HttpContext context, Renderer renderer) =>
                Results.Content(
                    await Mails.RenderAsync(renderer, context.RequestServices, 401, "dark", context),
                    "text/html"
                )
            );
            app.Use(
                async (context, next) =>
                {
                    if (Enum.TryParse<Renderer>(context.Request.Query["mail"], out var renderer))
                    {
                        var own = context.Request.Query.ContainsKey("own") ? context : null;
                        Assert.Contains(
                            "width:31px",
                            await Mails.RenderAsync(renderer, context.RequestServices, 31, "dark", own)
                        );
                    }

                    await next(context);
                }
            );
        }));

    [Theory]
    [InlineData(Renderer.View, null)]
    [InlineData(Renderer.Component, null)]
    [InlineData(Renderer.View, "dark")]
    [InlineData(Renderer.Component, "dark")]
    public async Task A_document_rendered_by_a_hosted_service_has_its_styles_and_nothing_else(
        Renderer renderer,
        string theme
    )
    {
        var html = await RenderInWorkerAsync(renderer, theme);
        Assert.DoesNotMatch("<link|<script|nonce|text-indent|@layer", html);
        Assert.Contains("url(\"https://cdn.example/img/dot.svg\")", Server.StylesOf(html)[^1]);
        Assert.Equal(theme is null, html.Contains("var(--color"));

        await using var tab = await ShowAsync(html);
        await tab.AssertExpectationsAsync();
        Assert.Equal(theme is null ? "rgb(1, 1, 1)" : "rgb(254, 254, 254)", await tab.StyleAsync("h1", "color"));
    }

    [Theory]
    [InlineData(Renderer.View)]
    [InlineData(Renderer.Component)]
    public async Task A_mail_through_premailer_looks_the_same_without_its_style_element(Renderer renderer)
    {
        var html = await RenderInWorkerAsync(renderer, "dark");
        var inlined = PreMailer.Net.PreMailer.MoveCssInline(html, removeStyleElements: true).Html;
        Assert.DoesNotMatch(@"<style|var\(", inlined);

        await using var before = await ShowAsync(html);
        await using var after = await ShowAsync(inlined);
        Assert.Equal(await before.SnapshotAsync(), await after.SnapshotAsync());
    }

    [Fact]
    public async Task Documents_rendered_at_once_hold_only_their_own_values()
    {
        var services = (await Site.Value).Services;
        await Parallel.ForAsync(0, 40, async (index, _) =>
        {
            var width = 1000 + (index * 10);
            var css = Assert.Single(
                Server.StylesOf(await Mails.RenderAsync((Renderer)(index % 2), services, width, null))
            );
            Assert.Equal(
                [$"{width / 10}"],
                Regex.Matches(css, @"width:(1\d\d)\dpx").Select(match => match.Groups[1].Value).Distinct()
            );
        });
    }

    [Theory]
    [InlineData("mail=View")]
    [InlineData("mail=View&own")]
    [InlineData("mail=Component")]
    public async Task Rendering_a_mail_leaves_the_page_as_it_would_be(string query)
    {
        var server = await Site.Value;
        async Task<string> PageAsync(string path) => Regex.Replace(await server.HtmlAsync(path), "[0-9a-f]{32}", "");
        Assert.Equal(await PageAsync("/Mvc"), await PageAsync("/Mvc?" + query));
    }

    [Theory]
    [InlineData(Renderer.View)]
    [InlineData(Renderer.Component)]
    public async Task A_standalone_document_can_be_shown_under_the_policy(Renderer renderer)
    {
        await using var tab = await Tab.OpenAsync($"{(await Site.Value).Url}/preview?renderer={renderer}");
        await tab.AssertExpectationsAsync();
    }

    [Fact]
    public async Task An_unknown_theme_is_named()
    {
        var services = (await Site.Value).Services;
        var error = await Assert.ThrowsAsync<ArgumentException>(() =>
            Mails.RenderAsync(Renderer.View, services, 1, "drak")
        );
        Assert.Contains("Did you mean 'dark'?", error.Message);
    }

    [Fact]
    public async Task A_preview_with_an_unknown_theme_fails_for_that_reason_before_it_has_sent_anything()
    {
        await using var server = await Server.StartAsync("environment=Development", "Pipeline=routing styles");
        using var response = await server.Client.GetAsync("/Delivery/Preview?theme=drak");
        Assert.Equal(500, (int)response.StatusCode);
        Assert.Contains("There is no theme 'drak'", await response.Content.ReadAsStringAsync());
        Assert.Contains("{order:1}", await server.HtmlAsync("/Delivery/Preview?theme=dark"));
    }

    [Fact]
    public async Task A_component_needs_no_more_than_logging()
    {
        await using var services = new ServiceCollection().AddLogging().BuildServiceProvider();
        Assert.Contains("{width:5px}", await Mails.RenderAsync(Renderer.Component, services, 5, null));
    }

    private static async Task<Tab> ShowAsync(string html)
    {
        var tab = await Tab.OpenAsync();
        await tab.Page.RouteAsync("https://cdn.example/**", route => route.AbortAsync());
        await tab.Page.SetContentAsync(html);
        return tab;
    }

    // This app never calls UseAtomicStyles.
    private static async Task<string> RenderInWorkerAsync(Renderer renderer, string theme)
    {
        var builder = Server.Builder(
            new Logs(),
            ["urls=http://127.0.0.1:0", "AtomicStyles:CdnOrigin=https://cdn.example", "AtomicStyles:Layer=app"]
        );
        var mail = new TaskCompletionSource<Task<string>>();
        builder.Services.AddHostedService(services => new Job(() =>
            mail.SetResult(Mails.RenderAsync(renderer, services, 201, theme))
        ));
        await using var app = builder.Build();
        await app.StartAsync();
        var html = await await mail.Task;
        await app.StopAsync();
        return html;
    }

    private sealed class Job(Action run) : BackgroundService
    {
        protected override Task ExecuteAsync(CancellationToken stoppingToken) => Task.Run(run, stoppingToken);
    }
}
