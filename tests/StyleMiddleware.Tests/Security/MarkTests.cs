using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace StyleMiddleware.Tests.Security;

/// <summary>Where <c>csp-nonce</c> does not allow a tag, and what is said of it.</summary>
public class MarkTests
{
    [Theory]
    [InlineData("")]
    [InlineData("Cache-Control: max-age=60")]
    public async Task A_mark_that_says_false_is_none(string headers)
    {
        await using var server = await Server.StartAsync(isFirst: true, Headers.Early(headers));
        await using var tab = await Tab.OpenAsync(server.Url + "/Delivery/Marked");
        Assert.True(await tab.Page.EvaluateAsync<bool>("window.marked && !window.unmarked"));
        var nonces = await tab.Page.EvaluateAsync<string[]>(
            "[...document.querySelectorAll('[src]')].map(s => s.nonce)"
        );
        Assert.Equal(["", ""], nonces);
        Assert.DoesNotContain("csp-nonce", await server.HtmlAsync("/Delivery/Marked"));
    }

    [Theory]
    [InlineData(
        "Own",
        "{inline} 'strict-dynamic'",
        true,
        "/app.js, which AtomicStyles:Csp:Policy refuses. Beside 'strict-dynamic'"
    )]
    [InlineData("Marked?cdn", "'self' {inline}", true, "Add https://cdn.example to style-src")]
    [InlineData("Own", "{inline} 'strict-dynamic'", false, null)]
    [InlineData("Own", "'self' {inline}", true, null)]
    public async Task The_log_names_a_marked_file_that_a_cached_page_cannot_load(
        string page,
        string scripts,
        bool isCached,
        string fix
    )
    {
        await using var server = await Server.StartAsync(
            isFirst: true,
            Headers.Early(isCached ? "Cache-Control: max-age=60" : ""),
            $"AtomicStyles:Csp:Policy=style-src 'self' {{inline}}; script-src {scripts}"
        );
        await server.HtmlAsync($"/Delivery/{page}");
        await server.HtmlAsync($"/Delivery/{page}");
        Assert.Equal(fix is null ? 0 : 1, server.Logs.Ours.Length);
        Assert.All(server.Logs.Ours, text => Assert.Contains(fix, text));
    }

    [Theory]
    [InlineData("jquery/dist/jquery.js", "$('main').load('/Delivery/Marked')")]
    [InlineData("htmx2/dist/htmx.js", "htmx.ajax('GET', '/Delivery/Marked', 'main')")]
    public async Task A_script_in_fetched_markup_is_refused_and_the_log_names_a_recipe_that_works(
        string library,
        string fetch
    )
    {
        var path = Repository.PathOf("tests/node_modules/" + library);
        Suite.Require(File.Exists(path) ? path : null, $"{library} ('npm install' in tests)");
        var script = $"{File.ReadAllText(path)};\n{Manual.Blocks("docs/security.md", "js")[1]}";
        await using var server = await Server.StartAsync(isFirst: false, app =>
        {
            app.MapGet("/host", () =>
                Results.Content("<!DOCTYPE html><main></main><script src=/site.js></script>", "text/html")
            );
            app.MapGet("/site.js", () => Results.Content(script, "text/javascript; charset=utf-8"));
        });
        await using var tab = await Tab.OpenAsync(server.Url + "/host");
        await tab.Page.EvaluateAsync($"void {fetch}");
        await tab.Page.ClickAsync("[data-greet]");

        Assert.Equal("Hello", await tab.Page.TextContentAsync("[data-greet]"));
        Assert.False(await tab.Page.EvaluateAsync<bool>("!!window.marked"));
        Assert.Contains("security.md#scripts-in-fetched-markup", Assert.Single(server.Logs.Ours));
    }
}
