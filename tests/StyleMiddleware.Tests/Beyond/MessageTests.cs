using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.SignalR;

namespace StyleMiddleware.Tests.Beyond;

/// <summary>The manual's recipe for markup inside JSON, or over SignalR.</summary>
public class MessageTests
{
    private static readonly string Recipe = Manual.Blocks("docs/beyond-the-page.md", "js")[0];

    [Theory]
    [InlineData("", "show(await (await fetch('/shop/message')).json())")]
    [InlineData(
        "signalr",
        """
            const hub = new signalR.HubConnectionBuilder().withUrl('/shop/hub').build();
            await hub.start();
            show(await hub.invoke('Next'))
            """
    )]
    public async Task Markup_sent_with_its_rules_is_styled(string client, string receive)
    {
        await using var server = await Server.StartAsync(
            isFirst: false,
            app =>
            {
                app.MapGet("/message", (HttpContext context) => Create(context.RequestServices, 301));
                app.MapHub<MessageHub>("/hub");
            },
            "Pipeline=shop routing styles",
            "AtomicStyles:Layer=app"
        );
        await using var tab = await Clients.OpenAsync(client, server, blockSheet: true);
        await tab.Page.EvaluateAsync($"async () => {{ {Recipe}\n{receive} }}");
        Assert.Equal($"url(\"{server.Url}/img/dot.svg\")", await tab.StyleAsync("#target p", "background-image"));
        await tab.AssertEveryFrameStyledAsync();
    }

    private static object Create(IServiceProvider services, int width)
    {
        StyleSet style = [S.Two, S.Width(width), S.Picture(new Uri("img/dot.svg", UriKind.Relative))];
        var html = $"<p class=\"{style}\" data-expect=\"order: 2; width: {width}px\"></p>";
        return new { html, rules = services.GetAtomicRules(html) };
    }

    private sealed class MessageHub(IServiceProvider services) : Hub
    {
        public object Next() => Create(services, 302);
    }
}
