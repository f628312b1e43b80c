using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using StyleMiddleware.Delivery;

namespace StyleMiddleware.Tests.Delivery;

public class CachedMarkupTests
{
    // What the first release stored. Never regenerate it: it stands for what is in users' caches.
    private const string Format1 =
        "<!--atomic-styles:1 AQQBAAAAAgAmAAAQAAAAAAAAAAAAB3BhZGRpbmcBAAQxMXB4AAAAAAEAAAEAABAAAAAAAAIAAAlhbmltYXRpb24BABJqNjcyNzJhciAxcyBwYXVzZWQAAQAACGo2NzI3MmFyACZAa2V5ZnJhbWVzIGo2NzI3MmFye2Zyb217b3BhY2l0eTouNzV9fQAAAAEAAAEAABAAAAAAAAIAAAVvcmRlcgEAATIAAAAAAQAAAQAAEAAAAAAAAgAABXdpZHRoAQADN3B4AAAAAQEB 71e898086994907866d47beed9608dee body j'sha256-AAAA'--><script nonce=\"71e898086994907866d47beed9608dee\"></script>";

    [Fact]
    public async Task Markup_stored_in_format_1_keeps_its_rules_and_gets_this_response_s_nonce()
    {
        var (html, response, _) = await ReplayAsync(Format1);
        Assert.StartsWith(
            $"<script nonce=\"{Server.NoncesOf(response.Headers.GetValues("Content-Security-Policy").Single())[0]}\"></script><!--atomic-styles [",
            html
        );
        Assert.All(new[] { "{width:7px}", "{padding:11px}", "{from{opacity:.75}}" }, rule =>
            Assert.Contains(rule, html)
        );
    }

    [Theory]
    [InlineData("<p>From before the library was added</p>", null)]
    [InlineData("<!--atomic-styles:2 new form--><p>", "later version")]
    [InlineData("<!--atomic-styles:1 AQUF  body--><p>", "damaged")]
    public async Task Markup_whose_record_cannot_be_read_is_still_shown(string stored, string warning)
    {
        var (html, _, warnings) = await ReplayAsync(stored);
        Assert.StartsWith("<p>", html);
        Assert.Equal(warning is null ? 0 : 1, warnings.Count(text => text.Contains(warning ?? "")));
    }

    private static async Task<(string Html, HttpResponseMessage Response, string[] Warnings)> ReplayAsync(string stored)
    {
        await using var server = await Server.StartAsync(null, app =>
            app.MapGet("/replay", (HttpContext context) =>
                Results.Content(CachedMarkup.Replay(Page.Require(context), stored), "text/html")
            )
        );
        server.Client.DefaultRequestHeaders.Add("HX-Request", "true");
        var response = await server.Client.GetAsync("/replay");
        return (await response.Content.ReadAsStringAsync(), response, server.Logs.Ours);
    }
}
