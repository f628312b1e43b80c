using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using StyleMiddleware.Heads;

namespace StyleMiddleware.Tests.Delivery;

public class CachedMarkupTests
{
    // What the first release stored. Never regenerate it: it stands for what is in users' caches.
    private const string Format1 =
        "<!--atomic-styles:1 AQQBAAAAAgAmAAAQAAAAAAAAAAAAB3BhZGRpbmcBAAQxMXB4AAAAAAEAAAEAABAAAAAAAAIAAAlhbmltYXRpb24BABJqNjcyNzJhciAxcyBwYXVzZWQAAQAACGo2NzI3MmFyACZAa2V5ZnJhbWVzIGo2NzI3MmFye2Zyb217b3BhY2l0eTouNzV9fQAAAAEAAAEAABAAAAAAAAIAAAVvcmRlcgEAATIAAAAAAQAAAQAAEAAAAAAAAgAABXdpZHRoAQADN3B4AAAAAQEB 71e898086994907866d47beed9608dee body j'sha256-AAAA'--><script nonce=\"71e898086994907866d47beed9608dee\"></script>";

    // Frozen likewise.
    private const string Format2 =
        "<!--atomic-styles:2 AQEBAAAAAgAmAAAQAAAAAAAAAAAABXdpZHRoAQAFMi41cHgAAAABAAEADHZjazJvaWd0XzJwNQ==  body-->"
        + "<p class=\"vck2oigt_2p5\">";

    [Fact]
    public async Task Markup_stored_in_format_2_keeps_the_names_of_its_rules()
    {
        var (html, _, warnings) = await ReplayAsync(Format2);
        Assert.StartsWith("<p class=\"vck2oigt_2p5\">", html);
        Assert.Contains(".vck2oigt_2p5{width:2.5px}", html);
        Assert.Empty(warnings);
    }

    [Fact]
    public void Only_markup_with_a_dynamic_number_needs_format_2()
    {
        static string Store(StyleSet style) =>
            new MarkupRecord { Requirements = { style.RequiredCss } }.Store("", holdsHead: false);

        Assert.StartsWith("<!--atomic-styles:1 ", Store([S.One, S.Value("text")]));
        Assert.StartsWith("<!--atomic-styles:2 ", Store([S.One, S.Width(2.5)]));
    }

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
    [InlineData("<!--atomic-styles:3 new form--><p>", "later version")]
    [InlineData("<!--atomic-styles:10 AQAA  body--><p>", "later version")]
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
                Results.Content(CachedMarkup.Replay(Pages.Page.Require(context).Head, stored), "text/html")
            )
        );
        server.Client.DefaultRequestHeaders.Add("HX-Request", "true");
        var response = await server.Client.GetAsync("/replay");
        return (await response.Content.ReadAsStringAsync(), response, server.Logs.Ours);
    }
}
