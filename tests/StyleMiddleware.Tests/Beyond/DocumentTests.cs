using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.HtmlRendering.Infrastructure;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.AspNetCore.SignalR;
using Microsoft.Extensions.Logging.Abstractions;
using TestSite.Components;

namespace StyleMiddleware.Tests.Beyond;

/// <summary>Standalone documents that are rendered in the middle of something else.</summary>
public class DocumentTests
{
    [Fact]
    public async Task A_mail_rendered_from_a_click_is_a_standalone_document()
    {
        await using var server = await Server.StartAsync("Interactive=yes");
        await using var tab = await Tab.OpenAsync(server.Url + "/MailButton");
        await tab.Page.ClickAsync("#send");
        await tab.UntilAsync("document.querySelector('output').textContent");
        AssertStandalone(await tab.Page.TextContentAsync("output"), "width:0px");
    }

    [Theory]
    [InlineData(Renderer.Component)]
    [InlineData(Renderer.View)]
    public async Task So_is_one_rendered_in_a_hub(Renderer renderer)
    {
        await using var server = await Server.StartAsync(isFirst: false, app => app.MapHub<MailHub>("/hub"));
        await using var tab = await Clients.OpenAsync("signalr", server);
        const string Ask = """
            async renderer => {
                const hub = new signalR.HubConnectionBuilder().withUrl('/hub').build();
                await hub.start();
                return hub.invoke('Mail', renderer);
            }
            """;
        AssertStandalone(await tab.Page.EvaluateAsync<string>(Ask, (int)renderer), "width:55px");
    }

    [Fact]
    public async Task Each_mail_of_one_renderer_has_its_own_rules_though_its_head_is_in_a_child()
    {
        await using var renderer = new HtmlRenderer((await Server.Usual.Value).Services, NullLoggerFactory.Instance);
        var mails = await renderer.Dispatcher.InvokeAsync(async () =>
        {
            Task<Microsoft.AspNetCore.Components.Web.HtmlRendering.HtmlRootComponent> RenderAsync(int width) =>
                renderer.RenderComponentAsync<Letter>(
                    ParameterView.FromDictionary(new Dictionary<string, object> { ["Width"] = width })
                );
            return new[] { await RenderAsync(10), await RenderAsync(20), await RenderAsync(30) }
                .Select(mail => mail.ToHtmlString())
                .ToList();
        });
        Assert.Equal(
            ["10 11", "20 21", "30 31"],
            mails.Select(mail =>
                string.Join(' ', Regex.Matches(mail, @"(?<=\{width:)\d+").Select(match => match.Value).Order())
            )
        );
    }

    [Fact]
    public async Task A_renderer_with_its_own_dispatcher_is_named_in_the_log()
    {
        await using var server = await Server.StartAsync();
        await using var renderer = new OwnRenderer(server.Services);
        await renderer.BeginRenderingComponent(typeof(Letter), ParameterView.Empty).QuiescenceTask;
        Assert.Contains("its own dispatcher", Assert.Single(server.Logs.Ours));
    }

    private static void AssertStandalone(string html, string rule)
    {
        Assert.DoesNotMatch("<link|<script|nonce|<!--", html);
        Assert.Contains(rule, Assert.Single(Server.StylesOf(html)));
    }

    private sealed class MailHub(IServiceProvider services) : Hub
    {
        public Task<string> Mail(Renderer renderer) =>
            Mails.RenderAsync(renderer, services, 55, null, Context.GetHttpContext());
    }

    // It stands in for Blazor Hybrid, whose dispatcher is that of the window.
    private sealed class OwnRenderer(IServiceProvider services)
        : StaticHtmlRenderer(services, NullLoggerFactory.Instance)
    {
        public override Dispatcher Dispatcher { get; } = new InlineDispatcher();
    }

    private sealed class InlineDispatcher : Dispatcher
    {
        public override bool CheckAccess() => true;

        public override Task InvokeAsync(Action workItem) => Task.Run(workItem);

        public override Task InvokeAsync(Func<Task> workItem) => workItem();

        public override Task<TResult> InvokeAsync<TResult>(Func<TResult> workItem) => Task.FromResult(workItem());

        public override Task<TResult> InvokeAsync<TResult>(Func<Task<TResult>> workItem) => workItem();
    }
}
