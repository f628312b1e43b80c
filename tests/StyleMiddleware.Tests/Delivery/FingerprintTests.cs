using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using StyleMiddleware.Tests.Beyond;

namespace StyleMiddleware.Tests.Delivery;

public class FingerprintTests
{
    private const string Fingerprinted = @"img/dot\.\w+\.svg";

    private static readonly StyleSet Picture = S.Picture(new Uri("~/img/dot.svg#part", UriKind.Relative));

    [Theory]
    [InlineData("", "")]
    [InlineData("/shop", "")]
    [InlineData("/shop", "https://cdn.example")]
    public async Task A_url_of_a_static_asset_is_the_fingerprinted_one_that_a_view_has(string pathBase, string cdn)
    {
        await using var server = await StartAsync($"AtomicStyles:CdnOrigin={cdn}");
        var view = await server.HtmlAsync($"{pathBase}/Features/Forms");
        var inView = Regex.Match(view, $"id=\"realImage\" src=\"({pathBase}/{Fingerprinted})\"").Groups[1].Value;
        Assert.Contains($"id=\"styledImage\" src=\"{inView}\" srcset=\"{pathBase}/img/dot.svg?large 2x\"", view);

        var page = await server.HtmlAsync($"{pathBase}/Features/ConstantChains");
        var sheet = await server.Client.GetStringAsync(Server.SheetOf(page)[cdn.Length..]);
        foreach (var css in new[] { Server.StylesOf(page)[0], sheet })
        {
            Assert.Contains($"background-image:url(\"{cdn}{inView}\")", css);
            Assert.Contains($"--logo:url(\"{cdn}{inView}\")", css);
        }

        Assert.Contains($"url(\"{cdn}{pathBase}/img/dot.svg?tilde\")", sheet);
        Assert.Contains($"{cdn}{inView}#part", await server.HtmlAsync($"{pathBase}/picture"));

        using var file = await server.Client.GetAsync(inView);
        Assert.Equal("image/svg+xml", file.Content.Headers.ContentType.MediaType);
        Assert.Equal(cdn.Length > 0, file.Headers.Contains("Access-Control-Allow-Origin"));
    }

    [Fact]
    public async Task The_sheet_s_name_follows_the_fingerprints_and_class_names_do_not()
    {
        await using var mapped = await StartAsync();
        await using var plain = await Server.StartAsync("AtomicStyles:Themes:default:logo=url(~/img/dot.svg)");
        var (first, second) = (
            await mapped.HtmlAsync("/Features/ConstantChains"),
            await plain.HtmlAsync("/Features/ConstantChains")
        );
        Assert.NotEqual(Server.SheetOf(first), Server.SheetOf(second));
        Assert.Equal(first.Split("<body")[1], second.Split("<body")[1]);
        Assert.DoesNotMatch(Fingerprinted, second);
    }

    [Fact]
    public async Task A_message_has_the_fingerprint_and_a_mail_which_outlives_it_does_not()
    {
        await using var server = await StartAsync();
        Assert.Matches(Fingerprinted, string.Concat(server.Services.GetAtomicRules($"<p class=\"{Picture}\">")));
        foreach (var renderer in Enum.GetValues<Renderer>())
        {
            Assert.Contains("/img/dot.svg\")", await Mails.RenderAsync(renderer, server.Services, 31, "dark", null));
        }
    }

    private static Task<Server> StartAsync(params string[] settings) =>
        Server.StartWithAsync(
            app =>
            {
                app.UsePathBase("/shop").UseRouting().UseAtomicStyles();
                app.MapStaticAssets();
                app.MapRazorPages().WithStaticAssets();
                app.MapGet("/picture", () => Results.Content($"<p class=\"{Picture}\"></p>", "text/html"));
            },
            ["AtomicStyles:Csp:Policy=", "AtomicStyles:Themes:default:logo=url(~/img/dot.svg)", .. settings]
        );
}
