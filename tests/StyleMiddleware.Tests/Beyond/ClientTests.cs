using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using StyleMiddleware.Tests.Security;

namespace StyleMiddleware.Tests.Beyond;

/// <summary>Markup that real clients fetch and restore, under a strict policy and with no set-up.</summary>
public class ClientTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Turbo_s_visits_frames_streams_and_restored_pages_are_styled(bool blockSheet)
    {
        await using var tab = await Clients.OpenAsync("turbo", blockSheet: blockSheet);
        await tab.Page.EvaluateAsync("window.isFirstPage = true");
        await tab.Page.ClickAsync("#next");
        await tab.ShowsAsync(102);
        await tab.Page.ClickAsync("#framed");
        await tab.UntilAsync("document.querySelector('#frame [data-expect]')");
        await tab.Page.ClickAsync("#stream");
        await tab.UntilAsync("document.querySelector('#target [data-expect]')");

        await tab.Page.ClickAsync("#next");
        await tab.ShowsAsync(103);
        await Suite.EventuallyAsync(async () => await tab.CountAddedAsync() <= 2);
        await tab.Page.GoBackAsync();
        await tab.UntilAsync("document.querySelector('#target [data-expect]')");
        await tab.AssertEveryFrameStyledAsync();
        Assert.True(await tab.Page.EvaluateAsync<bool>("!!window.isFirstPage"));
    }

    [Theory]
    [InlineData("htmx2")]
    [InlineData("htmx4")]
    [InlineData("turbo")]
    public async Task Pages_from_before_a_reload_are_styled_when_the_visitor_goes_back(string client)
    {
        await using var tab = await Clients.OpenAsync(client);
        foreach (var width in new[] { 102, 103 })
        {
            await tab.Page.ClickAsync("#next");
            await tab.ShowsAsync(width);
        }

        await tab.Page.ReloadAsync();
        foreach (var width in new[] { 102, 101 })
        {
            await tab.Page.EvaluateAsync("history.back()");
            await tab.ShowsAsync(width);
            await tab.AssertEveryFrameStyledAsync();
        }
    }

    [Theory]
    [InlineData("jquery", "await new Promise(done => $('#target').load(url, done))")]
    [InlineData("", "target.innerHTML = await (await fetch(url)).text()")]
    [InlineData(
        "",
        "const response = await fetch(url); if (response.body) target.innerHTML = await response.clone().text()"
    )]
    [InlineData("", "target.innerHTML = await new Response((await fetch(url)).body).text()")]
    [InlineData("", "target.innerHTML = await (await (await fetch(url)).blob()).text()")]
    [InlineData("", "target.append(...(await xhr('document')).response.body.childNodes)")]
    [InlineData("", "target.innerHTML = (await xhr('')).responseText")]
    public async Task Whatever_reads_a_response_gets_it_styled_and_unchanged(string client, string read)
    {
        await using var tab = await Clients.OpenAsync(client, blockSheet: true);
        var html = await tab.Page.EvaluateAsync<string>(
            $$"""
            async url => {
                const xhr = responseType => new Promise(done => {
                    const request = Object.assign(new XMLHttpRequest(), { responseType, onload: () => done(request) });
                    request.open('GET', url);
                    request.send();
                });
                {{read}};
                return target.innerHTML.trim();
            }
            """,
            "/Clients/Part?width=5"
        );
        Assert.Equal(
            $"<div class=\"{S.ChildOrder(5)}\"><p class=\"{S.Width(5)}\" data-expect=\"width: 5px; order: 5\">é</p></div>",
            html
        );
        await tab.AssertEveryFrameStyledAsync();
    }

    [Fact]
    public async Task A_streamed_response_is_not_held_up_and_each_part_follows_its_rules()
    {
        var gate = new TaskCompletionSource();
        await using var server = await Server.StartAsync(isFirst: false, app => app.MapGet("/parts", async context =>
            {
                context.Response.ContentType = "text/html";
                await context.Response.WriteAsync("<p>None</p>");
                await context.Response.WriteAsync($"<p class=\"{S.Width(1)}\" data-expect=\"width: 1px\"></p>");
                await gate.Task;
                await context.Response.WriteAsync($"<p class=\"{S.Width(2)}\" data-expect=\"width: 2px\"></p>");
            }));
        await using var tab = await Clients.OpenAsync(server: server);
        var reading = tab.Page.EvaluateAsync(
            """
            async () => {
                for await (const part of (await fetch('/parts')).body.pipeThrough(new TextDecoderStream())) target.innerHTML += part;
            }
            """
        );
        await tab.UntilAsync("target.children.length == 2");
        gate.SetResult();
        await reading;
        Assert.DoesNotContain("<!--", await tab.Page.InnerHTMLAsync("#target"));
        await tab.AssertEveryFrameStyledAsync();
    }

    [Theory]
    [InlineData("<!--atomic-styles [\"body{order:3}\"]-->")]
    [InlineData("<!--0123456789abcdef0123456789abcdef [\"body{order:3}\"]-->")]
    public async Task Injected_markup_gains_nothing_and_stays_as_it_was(string markup)
    {
        await using var tab = await Clients.OpenAsync();
        var html = await tab.Page.EvaluateAsync<string>(
            """
            async url => {
                const response = await fetch(url, { headers: url.includes('htmx') ? { 'HX-Request': 'true' } : {} });
                const html = await response.clone().text();
                atomicStyles.adopt(response, html);
                return target.innerHTML = html;
            }
            """,
            "/Delivery/Fragment?htmx&injected=" + Uri.EscapeDataString(markup)
        );
        Assert.EndsWith(markup, html.TrimEnd());
        await tab.Page.EvaluateAsync(
            "url => fetch(url).then(response => response.text())",
            "/Delivery/Fragment?injected=" + Uri.EscapeDataString(markup)
        );
        Assert.Equal("0", await tab.StyleAsync("body", "order"));
    }

    [Fact]
    public async Task A_response_that_was_read_before_our_script_ran_can_be_adopted()
    {
        await using var tab = await Tab.OpenAsync();
        await tab.Page.AddInitScriptAsync("window.earlyText = Response.prototype.text");
        await tab.GoAsync((await Server.Usual.Value).Url + "/Clients");
        await tab.Page.EvaluateAsync(
            """
            async () => {
                const response = await fetch('/Clients/Part?width=6');
                target.innerHTML = await earlyText.call(response);
                atomicStyles.adopt(response, target.innerHTML);
            }
            """
        );
        await tab.AssertExpectationsAsync();
    }

    [Fact]
    public async Task Under_a_policy_without_inline_styles_the_sheet_styles_a_fragment_with_no_violation()
    {
        await using var server = await Server.StartAsync(
            isFirst: false,
            app =>
                app.MapGet("/plain", () =>
                    Results.Content($"<p class=\"{S.Two}\" data-expect=\"order: 2\"></p>", "text/html")
                ),
            "AtomicStyles:Delivery=Link",
            "AtomicStyles:Csp:Policy=default-src 'self'"
        );
        await using var tab = await Tab.OpenAsync(server.Url + "/Delivery/Summary");
        await tab.Page.EvaluateAsync("async () => { document.body.innerHTML = await (await fetch('/plain')).text() }");
        await tab.AssertExpectationsAsync();
    }

    [Fact]
    public async Task Rules_that_nothing_uses_are_let_go_and_return_with_their_markup()
    {
        await using var tab = await Clients.OpenAsync();
        await tab.Page.EvaluateAsync(
            """
            async () => {
                for (let width = 201; width <= 350; width++) {
                    target.innerHTML = await (await fetch('/Clients/Part?width=' + width)).text();
                    window.first ??= target.innerHTML;
                }
            }
            """
        );
        await Suite.EventuallyAsync(async () => await tab.CountAddedAsync() == 2);
        await tab.Page.EvaluateAsync("target.innerHTML = first");
        await tab.AssertEveryFrameStyledAsync();
    }

    [Theory]
    [InlineData("htmx2")]
    [InlineData("htmx4")]
    public async Task Htmx_shows_text_as_it_was_sent(string htmx)
    {
        await using var server = await Server.StartAsync(isFirst: false, app =>
            app.MapGet("/answer", () => Results.Content("42", "text/html"))
        );
        await using var tab = await Clients.OpenAsync(htmx, server);
        await tab.Page.EvaluateAsync("htmx.ajax('GET', '/answer', { target: '#target', swap: 'textContent' })");
        await tab.UntilAsync("target.textContent");
        Assert.Equal("42", await tab.Page.TextContentAsync("#target"));

        server.Client.DefaultRequestHeaders.Add("HX-Request", "true");
        Assert.Equal("42", await server.HtmlAsync("/answer"));
    }

    [Theory]
    [InlineData("htmx2", "")]
    [InlineData("htmx2", "ETag: \"1\"")]
    [InlineData("htmx4", "ETag: \"1\"")]
    public async Task Htmx_s_fragment_is_styled_with_an_etag_and_without_its_trigger(string htmx, string headers)
    {
        await using var server = await Server.StartAsync(isFirst: true, Headers.Early(headers));
        await using var tab = await Clients.OpenAsync(htmx, server);
        await tab.Page.EvaluateAsync(
            """
            const source = document.body.appendChild(document.createElement('button'));
            htmx.ajax('GET', '/Delivery/Fragment', { source, target: '#target' });
            setTimeout(() => source.remove());
            """
        );
        await tab.UntilAsync("target.children.length");
        await tab.AssertEveryFrameStyledAsync();
    }
}
